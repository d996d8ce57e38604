package org.tutti.lab.calls;

import static org.tutti.lab.calls.TruthTable.assignment;
import static org.tutti.lab.calls.TruthTable.holds;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tutti.api.Constraint;
import org.tutti.api.Model;
import org.tutti.api.Optimum;
import org.tutti.api.Result;
import org.tutti.api.Rule;
import org.tutti.api.Solver;
import org.tutti.api.Status;
import org.tutti.api.StopReason;
import org.tutti.lab.calls.Draws.Cost;
import org.tutti.lab.calls.Draws.Statement;
import org.tutti.lab.tester.RetiringOwners;
import org.tutti.portfolio.encoding.IntArrays;

/** Every kind of call, on so few variables that a truth table can check each answer in full. */
final class TableSequence implements CallSequence {
  private final Setup setup;
  private final Random random;
  private final Draws draws;
  private final TruthTable table = new TruthTable();
  private final List<Rule> rules = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  private final Map<String, Long> counts = new TreeMap<>();
  private Solver solver;

  TableSequence(Setup setup) {
    this.setup = setup;
    random = new Random(setup.seed());
    draws = new Draws(random);
  }

  @Override
  public List<String> log() {
    return log;
  }

  @Override
  public Map<String, Long> counts() {
    return counts;
  }

  @Override
  public void run(Path proof) {
    try (Solver built =
        setup
            .builder()
            .onWarning(warning -> require(RetiringOwners.isPlanted(warning), warning))
            .build()) {
      solver = built;
      for (int steps = 2 + random.nextInt(8); steps > 0; steps--) {
        change();
      }
      for (int steps = 2 + random.nextInt(8); steps > 0; steps--) {
        if (random.nextInt(3) == 0) {
          change();
        }
        ask(draws.literals(random.nextInt(1 << random.nextInt(4))));
      }
      counts.putAll(solver.statistics().counters());
    }
  }

  private void change() {
    switch (random.nextInt(12)) {
      case 0, 1, 2 -> addClause();
      case 3, 4 -> addConstraint();
      case 5, 6, 7 -> addRule();
      case 8, 9 -> retract();
      case 10 -> addGate();
      default -> solver.addHints(logged("hint", draws.literals(random.nextInt(6))));
    }
  }

  private void ask(int[] assumptions) {
    logged("assume", assumptions);
    switch (random.nextInt(10)) {
      case 0 -> check(solver.solve(assumptions), assumptions);
      case 1 -> check(solver.sample(assumptions), assumptions);
      case 2 -> prefer(assumptions);
      case 3 -> explain(assumptions);
      case 4 -> findBackbone(assumptions);
      case 5 -> findImplicant(assumptions);
      case 6 -> enumerate(assumptions);
      default -> minimize(assumptions);
    }
  }

  private void addClause() {
    int[] clause = logged("add", draws.literals(2 + random.nextInt(3)));
    solver.addClause(clause);
    table.add(assignment -> TruthTable.count(assignment, clause) > 0);
  }

  private void addConstraint() {
    Statement statement = draws.statement();
    log.add("add " + statement.constraint());
    solver.add(statement.constraint());
    table.add(statement.meaning());
  }

  private void addRule() {
    Constraint[] constraints = new Constraint[random.nextInt(3)];
    IntPredicate meaning = assignment -> true;
    for (int index = 0; index < constraints.length; index++) {
      Statement statement = draws.statement();
      constraints[index] = statement.constraint();
      meaning = meaning.and(statement.meaning());
    }
    Rule rule = solver.addRule("r" + rules.size(), constraints);
    log.add(rule + ": " + Arrays.toString(constraints));
    rules.add(rule);
    table.add(rule, meaning);
  }

  private void retract() {
    if (!rules.isEmpty()) {
      Rule rule = rules.get(random.nextInt(rules.size()));
      log.add("retract " + rule);
      solver.retract(rule);
      table.retract(rule);
      count("checked_retractions");
    }
  }

  private void addGate() {
    if (draws.variables() + 5 > TruthTable.VARIABLES) {
      return;
    }
    int kind = random.nextInt(4);
    int[] in = logged("gate " + kind, draws.literals(kind == 0 ? 3 : random.nextInt(5)));
    int output =
        switch (kind) {
          case 0 -> solver.ifThenElse(in[0], in[1], in[2]);
          case 1 -> solver.and(in);
          case 2 -> solver.or(in);
          default -> solver.xor(in);
        };
    require(output == draws.newVariable(), "a gate takes the next variable");
    IntPredicate value =
        switch (kind) {
          case 0 -> a -> holds(a, holds(a, in[0]) ? in[1] : in[2]);
          case 1 -> a -> TruthTable.count(a, in) == in.length;
          case 2 -> a -> TruthTable.count(a, in) > 0;
          default -> a -> TruthTable.count(a, in) % 2 == 1;
        };
    table.add(assignment -> holds(assignment, output) == value.test(assignment));
    count("checked_gates");
  }

  private void prefer(int[] assumptions) {
    int[] order = logged("prefer", draws.literals(random.nextInt(14)));
    Result result = solver.solvePreferring(order, assumptions);
    if (check(result, assumptions)) {
      BitSet best = table.models(assumptions);
      for (int literal : order) {
        BitSet wanted = TruthTable.cube(literal);
        if (best.intersects(wanted)) {
          best.and(wanted);
        }
      }
      require(best.get(assignment(result.model())), "no model comes earlier in the order");
      count("checked_preferences");
    }
  }

  private void explain(int[] assumptions) {
    Result result = solver.explain(assumptions);
    if (check(result, assumptions)) {
      return;
    }
    for (Rule spared : result.coreRules()) {
      List<Rule> rest = new ArrayList<>(result.coreRules());
      rest.remove(spared);
      require(!table.models(rest, result.core()).isEmpty(), "the core needs " + spared);
    }
    requireEachNeeded(result.core(), result.coreRules());
    int[] core = logged("minimal core", solver.minimalCore(assumptions));
    require(table.models(core).isEmpty(), "the minimal core fails");
    requireEachNeeded(core, List.copyOf(table.rules()));
    count("checked_explanations");
  }

  private void requireEachNeeded(int[] core, List<Rule> held) {
    for (int index = 0; index < core.length; index++) {
      require(!table.models(held, IntArrays.without(core, index)).isEmpty(), "the core is minimal");
    }
  }

  private void findBackbone(int[] assumptions) {
    boolean whole = random.nextBoolean();
    int[] variables = whole ? allVariables() : logged("backbone over", draws.projection());
    Optional<int[]> found =
        whole ? solver.backbone(assumptions) : solver.backboneOver(variables, assumptions);
    BitSet models = table.models(assumptions);
    require(found.isEmpty() == models.isEmpty(), "a backbone needs a model");
    int[] expected =
        Arrays.stream(variables)
            .flatMap(variable -> IntStream.of(variable, -variable))
            .filter(literal -> models.stream().allMatch(model -> holds(model, literal)))
            .toArray();
    require(found.isEmpty() || Arrays.equals(found.get(), expected), Arrays.toString(expected));
    count("checked_backbones");
  }

  private void findImplicant(int[] assumptions) {
    Result result = solver.sample(assumptions);
    if (check(result, assumptions)) {
      int[] implicant = logged("implicant", solver.primeImplicant(result.model()));
      require(Arrays.stream(implicant).allMatch(result.model()::holds), "it is part of the model");
      require(implies(implicant), "it implies the constraints");
      for (int index = 0; index < implicant.length; index++) {
        require(!implies(IntArrays.without(implicant, index)), "it needs " + implicant[index]);
      }
      count("checked_implicants");
    }
  }

  private boolean implies(int[] literals) {
    return table.models(literals).equals(TruthTable.cube(literals));
  }

  /** Changes come between the elements. What has been a model all along must be listed. */
  private void enumerate(int[] assumptions) {
    int[] projection = random.nextInt(4) == 0 ? allVariables() : draws.projection();
    int mask = TruthTable.mask(logged("models on", projection));
    BitSet now = table.models(assumptions);
    BitSet always = table.models(assumptions);
    BitSet listed = new BitSet();
    Iterator<Model> models = solver.models(projection, assumptions).iterator();
    while (models.hasNext()) {
      int found = assignment(models.next());
      require(now.stream().anyMatch(model -> (model & mask) == found), found + " is a model");
      require(!listed.get(found), found + " comes once");
      listed.set(found);
      if (random.nextInt(listed.cardinality() + 8) < 2) {
        change();
        check(solver.solve(), new int[0]);
        now = table.models(assumptions);
        always.and(now);
      }
    }
    require(always.stream().allMatch(model -> listed.get(model & mask)), "every model is listed");
    count("checked_streams");
  }

  private void minimize(int[] assumptions) {
    List<Cost> costs = new ArrayList<>();
    do {
      costs.add(draws.cost());
      log.add("minimize" + costs.get(costs.size() - 1).text());
    } while (random.nextInt(3) == 0);
    long[] least =
        table.models(assumptions).stream()
            .mapToObj(model -> values(costs, model))
            .min(Arrays::compare)
            .orElse(new long[0]);
    boolean limited = random.nextInt(8) == 0;
    int stopAt = !setup.repeatable() && random.nextInt(8) == 0 ? 1 + random.nextInt(3) : 0;
    if (limited) {
      solver.setConflictLimit(1 + random.nextInt(4));
    }
    List<Optimum> heard = new ArrayList<>();
    Thread caller = Thread.currentThread();
    Optimum optimum =
        solver.minimize(
            costs.stream().map(Cost::objective).toList(),
            better -> {
              require(Thread.currentThread().equals(caller), "the caller's thread hears");
              heard.add(better);
              if (heard.size() == stopAt) {
                solver.stop();
              }
            },
            assumptions);
    solver.clearLimits();
    log.add(optimum.toString());
    if (optimum.result().status() != Status.UNKNOWN && check(optimum.result(), assumptions)) {
      checkProgress(heard, optimum, costs, least);
    }
    if (optimum.isProven()) {
      require(Arrays.equals(checked(optimum, costs, least), least), Arrays.toString(least));
      count("checked_optima");
    } else if (optimum.result().status() != Status.UNSATISFIABLE) {
      StopReason reason = optimum.stopReason();
      require(reason == StopReason.STOPPED ? stopAt > 0 : limited, "there is a cause to stop");
      count("checked_stopped_optima");
    }
  }

  private void checkProgress(List<Optimum> heard, Optimum last, List<Cost> costs, long[] least) {
    long[] before = null;
    for (Optimum better : heard) {
      long[] values = checked(better, costs, least);
      require(before == null || Arrays.compare(values, before) < 0, "each report is better");
      before = values;
    }
    require(Arrays.equals(before, checked(last, costs, least)), "the last report is the result");
  }

  /** Checks the costs and bounds that it claims, and returns those costs. */
  private long[] checked(Optimum optimum, List<Cost> costs, long[] least) {
    Model model = optimum.result().model();
    require(table.models().get(assignment(model)), "a better model is a model");
    long[] values = values(costs, assignment(model));
    for (int index = 0; index < values.length; index++) {
      require(optimum.cost(index) == values[index], "the cost is the model's");
      require(costs.get(index).objective().costOf(model) == values[index], "costOf agrees");
      require(optimum.lowerBound(index) <= least[index], "the lower bound holds");
    }
    return values;
  }

  private static long[] values(List<Cost> costs, int assignment) {
    long[] values = new long[costs.size()];
    Arrays.setAll(values, index -> costs.get(index).meaning().applyAsLong(assignment));
    return values;
  }

  /** Checks a model or a core, and returns whether it was a model. */
  private boolean check(Result result, int[] assumptions) {
    log.add(result.toString());
    if (result.isSatisfiable()) {
      require(result.model().literals().length == draws.variables(), "it covers each variable");
      require(table.models(assumptions).get(assignment(result.model())), "it is a model");
      count("checked_models");
      return true;
    }
    require(IntArrays.afterPartOf(assumptions, result.core()).length == 0, "a core is assumed");
    require(table.rules().containsAll(result.coreRules()), "a core blames only rules that hold");
    require(table.models(result.coreRules(), result.core()).isEmpty(), "the core fails");
    count(result.coreRules().isEmpty() ? "checked_cores" : "checked_blamed_rules");
    return false;
  }

  private int[] allVariables() {
    return IntStream.rangeClosed(1, draws.variables()).toArray();
  }

  private int[] logged(String call, int[] literals) {
    log.add(call + " " + Arrays.toString(literals));
    return literals;
  }

  private void count(String event) {
    counts.merge(event, 1L, Long::sum);
  }

  private static void require(boolean condition, String expectation) {
    if (!condition) {
      throw new AssertionError("expected: " + expectation);
    }
  }
}
