package org.tutti.checker;

import static org.tutti.checker.ClauseStore.NONE;
import static org.tutti.checker.DenseVariables.negate;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.tutti.formats.formula.Formula;

/**
 * Collects the hints of the needed lemmas, last lemma first, and writes them as LRAT.
 *
 * <p>Until it is written a clause goes by a key: its offset in the store. The unit that a longer
 * clause implies becomes a lemma of its own, so that its chain is written once. Its key lies in the
 * middle of its reason's header. A RAT candidate's key is negated.
 */
final class LratTrace {
  /** No two keys are closer than this. */
  private static final int KEY_SPACING = ClauseStore.LITERALS / 2;

  /** An LRAT addition, and the clauses that no later step uses. */
  private static final class Step {
    final int key;
    final int unit;
    final int[] hints;
    final int[] lastUses;

    Step(int key, int unit, int[] hints, int[] lastUses) {
      this.key = key;
      this.unit = unit;
      this.hints = hints;
      this.lastUses = lastUses;
    }
  }

  /** The hints of a lemma or of one resolvent. LRAT wants them in the order of their ranks. */
  private record Chain(long rank, IntArrayList hints) implements Comparable<Chain> {
    @Override
    public int compareTo(Chain other) {
      return Long.compare(rank, other.rank);
    }
  }

  private final ClauseStore store;
  private final DenseVariables variables;
  private final Assignment assignment;
  private final List<Step> steps = new ArrayList<>();
  private final BitSet usedKeys = new BitSet();
  private final List<Chain> chains = new ArrayList<>();

  /** The numbers of the input clauses that repeat a literal. */
  private final BitSet repeating = new BitSet();

  private final int inputClauses;

  LratTrace(Formula formula, CheckerParts parts) {
    inputClauses = formula.clauses();
    store = parts.store();
    variables = parts.variables();
    assignment = parts.assignment();
    findRepeating(formula);
  }

  private void findRepeating(Formula formula) {
    ClauseBuffer distinct = new ClauseBuffer(variables);
    int start = 0;
    for (int number = 1; number <= inputClauses; number++) {
      int next = distinct.read(formula, start);
      repeating.set(number, distinct.size() < next - start - 1);
      start = next;
    }
  }

  /** Takes the fixed literals and the reasons, conflict first, of a lemma or of one resolvent. */
  void addChain(int candidate, IntArrayList units, IntArrayList reasons) {
    IntArrayList chain = new IntArrayList(1 + units.size() + reasons.size());
    if (candidate != NONE) {
      chain.add(-candidate);
    }
    for (int index = 0; index < units.size(); index++) {
      chain.add(keyOfUnit(units.get(index)));
    }
    for (int index = reasons.size() - 1; index >= 0; index--) {
      chain.add(reasons.get(index));
    }
    chains.add(new Chain(rankOf(candidate), chain));
  }

  /** Orders clauses as their numbers will be: a restated input clause follows all the others. */
  private long rankOf(int clause) {
    boolean added =
        clause != NONE && (store.isLemma(clause) || repeating.get(store.origin(clause)));
    return added ? (long) store.end() + clause : clause;
  }

  /** Closes the step of a lemma, or of the empty clause for {@link ClauseStore#NONE}. */
  void finishLemma(int lemma) {
    finish(lemma, 0);
  }

  void finishUnit(int fixedLiteral) {
    finish(keyOfUnit(fixedLiteral), fixedLiteral);
  }

  void write(OutputStream output) throws IOException {
    int[] numbers = new int[store.end() / KEY_SPACING + 1];
    BitSet usedInput = new BitSet();
    BitSet named = new BitSet();
    for (int clause = store.first(); !store.isLemma(clause); clause = store.next(clause)) {
      noteLiterals(clause, named);
      if (usedKeys.get(clause)) {
        numbers[clause / KEY_SPACING] = store.origin(clause);
        usedInput.set(store.origin(clause));
      }
    }
    NumberWriter writer = new NumberWriter(output);
    // Unused input clauses must go before a RAT step would have to resolve with them.
    usedInput.flip(1, inputClauses + 1);
    writeDeletion(writer, inputClauses, usedInput.stream().toArray());
    int number = restateRepeating(writer, numbers);
    for (int index = steps.size() - 1; index >= 0; index--) {
      Step step = steps.get(index);
      if (step.hints.length == 0 && step.key != NONE && named.get(negate(store.pivot(step.key)))) {
        number = writeWithCandidate(writer, number, literalsOf(step));
      } else {
        writeLemma(writer, ++number, literalsOf(step), numbersOf(step.hints, numbers));
      }
      if (step.key != NONE && step.unit == 0) {
        noteLiterals(step.key, named);
      }
      if (step.key != NONE) {
        numbers[step.key / KEY_SPACING] = number;
        writeDeletion(writer, number, numbersOf(step.lastUses, numbers));
      }
    }
    writer.flush();
  }

  /**
   * Replaces each needed clause that repeats a literal by one that does not, and returns the last
   * number given out. Other checkers count the repetitions, so such a clause is never unit to them.
   */
  private int restateRepeating(NumberWriter writer, int[] numbers) throws IOException {
    int number = inputClauses;
    for (int clause = store.first(); !store.isLemma(clause); clause = store.next(clause)) {
      int original = store.origin(clause);
      if (usedKeys.get(clause) && repeating.get(original)) {
        numbers[clause / KEY_SPACING] = ++number;
        writeLemma(writer, number, store.toDimacs(clause, variables), new int[] {original});
        writeDeletion(writer, number, new int[] {original});
      }
    }
    return number;
  }

  /**
   * Writes a lemma that is RAT because no clause is left to resolve with, and returns its number.
   * lrat-check refuses that if there ever was such a clause, so we make one that a new unit
   * settles.
   */
  private int writeWithCandidate(NumberWriter writer, int last, int[] lemma) throws IOException {
    int helper = variables.unusedDimacs();
    int unit = last + 1;
    int candidate = last + 2;
    int number = last + 3;
    writeLemma(writer, unit, new int[] {helper}, new int[0]);
    writeLemma(writer, candidate, new int[] {helper, -lemma[0]}, new int[] {unit});
    writeLemma(writer, number, lemma, new int[] {-candidate, unit});
    writeDeletion(writer, number, new int[] {unit, candidate});
    return number;
  }

  private void noteLiterals(int clause, BitSet literals) {
    for (int index = 0; index < store.size(clause); index++) {
      literals.set(store.literal(clause, index));
    }
  }

  private void finish(int key, int unit) {
    Collections.sort(chains);
    IntArrayList hints = new IntArrayList();
    for (Chain chain : chains) {
      hints.addAll(chain.hints());
    }
    chains.clear();
    IntArrayList lastUses = new IntArrayList();
    for (int index = 0; index < hints.size(); index++) {
      int used = Math.abs(hints.get(index));
      if (!usedKeys.get(used)) {
        usedKeys.set(used);
        lastUses.add(used);
      }
    }
    steps.add(new Step(key, unit, hints.toArray(), lastUses.toArray()));
  }

  private int keyOfUnit(int fixedLiteral) {
    int reason = assignment.reason(fixedLiteral);
    return store.size(reason) == 1 ? reason : reason + KEY_SPACING;
  }

  private int[] literalsOf(Step step) {
    if (step.unit != 0) {
      return new int[] {variables.toDimacs(step.unit)};
    }
    return step.key == NONE ? new int[0] : store.toDimacs(step.key, variables);
  }

  private static int[] numbersOf(int[] keys, int[] numbers) {
    int[] result = new int[keys.length];
    for (int index = 0; index < keys.length; index++) {
      result[index] = Integer.signum(keys[index]) * numbers[Math.abs(keys[index]) / KEY_SPACING];
    }
    return result;
  }

  private static void writeLemma(NumberWriter writer, int number, int[] literals, int[] hints)
      throws IOException {
    writer.write(number);
    writer.writeAll(literals);
    writer.write(0);
    writer.writeAll(hints);
    writer.closeLine();
  }

  private static void writeDeletion(NumberWriter writer, int lastNumber, int[] clauses)
      throws IOException {
    if (clauses.length > 0) {
      writer.write(lastNumber);
      writer.writeDeletionMark();
      writer.writeAll(clauses);
      writer.closeLine();
    }
  }
}
