package org.tutti.sat4j;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sat4j.specs.TimeoutException;
import org.tutti.api.Result;
import org.tutti.api.Rule;
import org.tutti.api.Solver;
import org.tutti.api.SolverBuilder;

/**
 * Keeps one of Tutti's solvers in step with a register.
 *
 * <p>Sat4j can remove any constraint, but a switch on each would slow every program that removes
 * none. So constraints go in for good, and removing one of those means a new solver. A program that
 * has removed one is likely to go on, so its next few constraints go in as rules, which can be
 * retracted.
 */
final class Backend {
  private static final int RULES_AFTER_A_REMOVAL = 16;
  private static final long TOLERATED_RULE_LITERALS = 10_000;

  private final SolverBuilder builder;
  private final DemandRegister register;
  private final IdentityHashMap<Demand, Rule> rules = new IdentityHashMap<>();
  private final Map<String, Long> formerCounters = new LinkedHashMap<>();
  private volatile Solver solver;
  private long loadedEnd;
  private boolean holdsRemoved;
  private int rulesToCome;
  private long lastingLiterals;
  private long ruleLiterals;
  private volatile boolean closed;

  Backend(SolverBuilder builder, DemandRegister register) {
    this.builder = builder;
    this.register = register;
    solver = builder.build();
  }

  /** Takes out a constraint that has left the register, and returns whether it had been loaded. */
  boolean remove(Demand demand) {
    rulesToCome = RULES_AFTER_A_REMOVAL;
    if (demand.serial >= loadedEnd) {
      return false;
    }
    Rule rule = rules.remove(demand);
    if (rule == null) {
      holdsRemoved = true;
    } else {
      solver.retract(rule);
    }
    return true;
  }

  /** Returns a solver with the register's constraints below a serial, which must never fall. */
  Solver upTo(long serialsEnd) {
    if (closed) {
      throw new IllegalStateException("the solver is closed");
    }
    // Retracted rules leave variables behind, and live ones cost an assumption in each call.
    if (holdsRemoved || ruleLiterals > 2 * lastingLiterals + TOLERATED_RULE_LITERALS) {
      renew();
    }
    if (loadedEnd < serialsEnd) {
      List<Demand> fresh = register.between(loadedEnd, serialsEnd);
      int lasting = Math.max(0, fresh.size() - rulesToCome);
      fresh.subList(0, lasting).forEach(this::addForGood);
      fresh.subList(lasting, fresh.size()).forEach(this::addAsRule);
      loadedEnd = serialsEnd;
    }
    return solver;
  }

  /** Solves with the constraints before one and with that one, which need not hold any more. */
  Result solveUpToAndWith(Demand last, int[] assumptions, Timeout timeout) throws TimeoutException {
    Solver earlier = upTo(last.serial);
    Rule rule = asRule(last);
    try {
      return timeout.spend(earlier, Timeout.NO_CAP, () -> earlier.solve(assumptions));
    } finally {
      earlier.retract(rule);
    }
  }

  void close() {
    closed = true;
    solver.close();
  }

  Map<String, Long> counters() {
    Map<String, Long> counters = new LinkedHashMap<>(formerCounters);
    solver.statistics().counters().forEach((name, count) -> counters.merge(name, count, Long::sum));
    return counters;
  }

  private void renew() {
    formerCounters.putAll(counters());
    solver.close();
    solver = builder.build();
    rules.clear();
    holdsRemoved = false;
    lastingLiterals = 0;
    ruleLiterals = 0;
    register.between(0, loadedEnd).forEach(this::addForGood);
  }

  private void addForGood(Demand demand) {
    int[] clause = demand.asClause();
    if (clause != null) {
      solver.addClause(clause);
    } else if (!demand.alwaysHolds()) {
      solver.add(demand.asConstraint());
    }
    lastingLiterals += demand.size();
  }

  private void addAsRule(Demand demand) {
    rules.put(demand, asRule(demand));
    rulesToCome--;
  }

  private Rule asRule(Demand demand) {
    ruleLiterals += demand.size() + 1;
    return solver.addRule("constraint " + demand.serial, demand.asConstraint());
  }
}
