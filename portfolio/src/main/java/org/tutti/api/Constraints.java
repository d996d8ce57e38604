package org.tutti.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.encoding.ClauseSink;
import org.tutti.portfolio.encoding.Conditional;
import org.tutti.portfolio.encoding.IntArrays;
import org.tutti.portfolio.run.Portfolio;

/**
 * A solver's constraints beyond plain clauses, in inner numbers. The members get their encodings,
 * but a model is checked against the constraints themselves.
 */
final class Constraints {
  /** The clauses between two positions of the portfolio's formula. */
  private record Span(int from, int to) {}

  /** What a rule says. Its encoding's variables follow its selector, up to the last one. */
  private record Held(List<Conditional> parts, Span clauses, int lastVariable) {}

  private final Portfolio portfolio;
  private final Numbering numbering;
  private final Object identity = new Object();
  private final List<Conditional> permanent = new ArrayList<>();
  private final Map<Rule, Held> rules = new LinkedHashMap<>();

  /** The clauses that hold for good, but for those after the last that a rule has brought. */
  private final List<Span> lasting = new ArrayList<>();

  private int afterRules;
  private int[] selectors = {};
  private boolean rulesChanged;

  Constraints(Portfolio portfolio, Numbering numbering) {
    this.portfolio = portfolio;
    this.numbering = numbering;
  }

  void add(Constraint constraint) {
    List<Conditional> parts = inner(List.of(constraint));
    encode(parts);
    permanent.addAll(parts);
  }

  Rule addRule(String name, List<Constraint> constraints) {
    List<Conditional> parts = inner(constraints);
    Rule rule = new Rule(name, identity, numbering.newOwnVariable());
    Span clauses = forRule(() -> encode(parts, -rule.selector));
    rules.put(rule, new Held(parts, clauses, numbering.highestInner()));
    rulesChanged = true;
    return rule;
  }

  /** Fixes the rule's own variables too, so that the members can drop them with its clauses. */
  void retract(Rule rule) {
    if (!rule.owner.equals(identity)) {
      throw new IllegalArgumentException("the rule " + rule + " belongs to another solver");
    }
    Held held = rules.remove(rule);
    if (held != null) {
      IntStream own = IntStream.rangeClosed(rule.selector, held.lastVariable());
      forRule(() -> own.forEach(variable -> portfolio.addUnchecked(-variable)));
      rulesChanged = true;
    }
  }

  /** Returns what makes the rules hold, followed by further assumptions. Nobody may change it. */
  int[] selectorsAnd(int[] assumptions) {
    if (rulesChanged) {
      selectors = rules.keySet().stream().mapToInt(rule -> rule.selector).toArray();
      rulesChanged = false;
    }
    return selectors.length == 0 ? assumptions : IntArrays.joined(selectors, assumptions);
  }

  /** Returns the rules in a core, whose selectors come first. */
  List<Rule> rulesIn(int[] core) {
    List<Rule> found = new ArrayList<>();
    for (Rule rule : rules.keySet()) {
      if (found.size() < core.length && core[found.size()] == rule.selector) {
        found.add(rule);
      }
    }
    return List.copyOf(found);
  }

  /** Returns the portfolio's formula without what retracted rules have left in it. */
  Formula clausesInForce() {
    Formula all = portfolio.formula();
    if (afterRules == 0) {
      return all;
    }
    List<Span> spans = new ArrayList<>(lasting);
    spans.add(new Span(afterRules, all.length()));
    rules.values().forEach(held -> spans.add(held.clauses()));
    Formula.Builder inForce = new Formula.Builder();
    inForce.declareVariables(all.variables());
    spans.forEach(span -> all.forEachClause(span.from(), span.to(), inForce::addClause));
    return inForce.build();
  }

  /** Returns all that is in force. */
  List<Conditional> parts() {
    List<Conditional> parts = new ArrayList<>(permanent);
    rules.values().forEach(held -> parts.addAll(held.parts()));
    return parts;
  }

  /** Returns whether all hold where these literals are true. Several threads may ask at once. */
  boolean holdIn(IntPredicate holds) {
    for (Held held : rules.values()) {
      if (!holdIn(held.parts(), holds)) {
        return false;
      }
    }
    return holdIn(permanent, holds);
  }

  private static boolean holdIn(List<Conditional> parts, IntPredicate holds) {
    for (Conditional part : parts) {
      if (!part.holdsIn(holds)) {
        return false;
      }
    }
    return true;
  }

  private Span forRule(Runnable addClauses) {
    int from = portfolio.formula().length();
    if (from > afterRules) {
      lasting.add(new Span(afterRules, from));
    }
    afterRules = from;
    addClauses.run();
    afterRules = portfolio.formula().length();
    return new Span(from, afterRules);
  }

  private List<Conditional> inner(List<Constraint> constraints) {
    List<Conditional> parts = new ArrayList<>();
    for (Constraint constraint : constraints) {
      numbering.declare(constraint.highestVariable());
      for (Conditional part : constraint.parts()) {
        parts.add(part.renamed(numbering::inner));
      }
    }
    return parts;
  }

  private void encode(List<Conditional> parts, int... inEveryClause) {
    ClauseSink sink =
        new ClauseSink() {
          @Override
          public int newVariable() {
            return numbering.newOwnVariable();
          }

          @Override
          public void define(int... clause) {
            portfolio.addUnchecked(IntArrays.joined(clause, inEveryClause));
          }
        };
    for (Conditional part : parts) {
      part.encode(sink);
    }
  }
}
