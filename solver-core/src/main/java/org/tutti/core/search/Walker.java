package org.tutti.core.search;

import static org.tutti.core.state.Literals.not;

import java.util.SplittableRandom;
import org.tutti.core.collections.IntStack;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Assignment;
import org.tutti.core.state.ClauseDatabase;
import org.tutti.core.state.Context;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Effort;

/**
 * The probSAT local search (Balint, Schöning 2012) on the irredundant clauses. It starts from the
 * saved phases, and saves the assignment that left the fewest clauses false. The table of bases,
 * its use in every other walk, and the way a false clause is picked are Kissat's choices.
 */
public final class Walker {
  /** From clause size 0 on: the base of the penalty per broken clause that suits random k-SAT. */
  private static final double[] BASES = {2, 2, 2, 2.5, 2.85, 3.7, 5.1, 7.4};

  private static final int MAX_BREAKS = 63;

  private final Variables variables;
  private final Counters counters;
  private final Clock clock;
  private final SplittableRandom random;
  private final Phases phases;
  private final Effort effort;
  private final WalkFormula formula;
  private final double[] weightByBreaks = new double[MAX_BREAKS + 1];
  private final IntStack truth = new IntStack();
  private final IntStack trueCounts = new IntStack();
  private final IntStack falseClauses = new IntStack();
  private final IntStack falsePositions = new IntStack();
  private final IntStack flipsSinceBest = new IntStack();
  private boolean fitsBase;

  public Walker(Context context, Assignment assignment, ClauseDatabase database, Phases phases) {
    random = context.random();
    counters = context.counters();
    clock = context.clock();
    variables = assignment.variables();
    this.phases = phases;
    effort = new Effort(context.options(), clock, SolverOptions.WALK_EFFORT);
    formula =
        new WalkFormula(
            clock,
            variables,
            assignment.trail(),
            database.arena(),
            database.lists(),
            database.common());
  }

  /** Needs level 0, fully propagated. */
  void walk() {
    if (!formula.load()) {
      return;
    }
    chooseWeights();
    startFromPhases();
    effort.start();
    int fewest = falseClauses.size();
    for (int flips = 0; !falseClauses.isEmpty() && !effort.isSpent(); flips++) {
      int literal = pick(falseClauses.get(Integer.remainderUnsigned(flips, falseClauses.size())));
      flip(literal);
      if (flipsSinceBest.size() < variables.count()) {
        flipsSinceBest.push(literal);
      }
      if (falseClauses.size() < fewest) {
        fewest = falseClauses.size();
        saveBest();
      }
    }
    formula.release();
    IntStack.release(truth, trueCounts, falseClauses, falsePositions, flipsSinceBest);
  }

  /** Every other walk uses the base for the mean clause size, and the others a mild one. */
  private void chooseWeights() {
    fitsBase = !fitsBase;
    double size = fitsBase ? Math.min(formula.meanClauseSize(), BASES.length - 1) : 0;
    int below = Math.min((int) size, BASES.length - 2);
    double base = BASES[below] + (size - below) * (BASES[below + 1] - BASES[below]);
    weightByBreaks[0] = 1;
    for (int breaks = 1; breaks <= MAX_BREAKS; breaks++) {
      weightByBreaks[breaks] = weightByBreaks[breaks - 1] / base;
    }
  }

  private void startFromPhases() {
    truth.fill(variables.literalCount(), 0);
    trueCounts.fill(formula.clauseCount(), 0);
    falsePositions.fill(formula.clauseCount(), 0);
    int[] counts = trueCounts.items();
    for (int variable = 0; variable < variables.count(); variable++) {
      int literal = phases.savedLiteral(variable);
      truth.set(literal, 1);
      for (int at = formula.occurrencesStart(literal); at < formula.occurrencesEnd(literal); at++) {
        counts[formula.occurrences()[at]]++;
      }
    }
    falseClauses.clear();
    flipsSinceBest.clear();
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      if (counts[clause] == 0) {
        addFalse(clause);
      }
    }
  }

  /** Draws a literal of a false clause, the likelier the fewer clauses its flip would break. */
  private int pick(int clause) {
    int picked = 0;
    double total = 0;
    for (int position = formula.start(clause); position < formula.end(clause); position++) {
      int literal = formula.literal(position);
      double weight = weightByBreaks[Math.min(MAX_BREAKS, countBreaks(not(literal)))];
      total += weight;
      if (random.nextDouble() * total <= weight) {
        picked = literal;
      }
    }
    return picked;
  }

  private int countBreaks(int trueLiteral) {
    int[] occurrences = formula.occurrences();
    int[] counts = trueCounts.items();
    int start = formula.occurrencesStart(trueLiteral);
    int end = formula.occurrencesEnd(trueLiteral);
    int breaks = 0;
    for (int position = start; position < end; position++) {
      breaks += counts[occurrences[position]] == 1 ? 1 : 0;
    }
    clock.tick(1 + (end - start) / 4);
    return breaks;
  }

  private void flip(int literal) {
    counters.walkFlips++;
    truth.set(literal, 1);
    truth.set(not(literal), 0);
    int[] occurrences = formula.occurrences();
    int[] counts = trueCounts.items();
    int gainedEnd = formula.occurrencesEnd(literal);
    for (int position = formula.occurrencesStart(literal); position < gainedEnd; position++) {
      if (counts[occurrences[position]]++ == 0) {
        removeFalse(occurrences[position]);
      }
    }
    int lostEnd = formula.occurrencesEnd(not(literal));
    for (int position = formula.occurrencesStart(not(literal)); position < lostEnd; position++) {
      if (--counts[occurrences[position]] == 0) {
        addFalse(occurrences[position]);
      }
    }
    clock.tick(2 + (gainedEnd - formula.occurrencesStart(literal)) / 2);
  }

  private void addFalse(int clause) {
    falsePositions.set(clause, falseClauses.size());
    falseClauses.push(clause);
  }

  private void removeFalse(int clause) {
    int last = falseClauses.pop();
    if (last != clause) {
      falseClauses.set(falsePositions.get(clause), last);
      falsePositions.set(last, falsePositions.get(clause));
    }
  }

  /** Replays the flips since the last best, or copies all values if there were too many to note. */
  private void saveBest() {
    if (flipsSinceBest.size() < variables.count()) {
      phases.save(flipsSinceBest.items(), 0, flipsSinceBest.size());
    } else {
      for (int literal = 0; literal < truth.size(); literal++) {
        if (truth.get(literal) != 0) {
          phases.save(literal);
        }
      }
    }
    flipsSinceBest.clear();
  }
}
