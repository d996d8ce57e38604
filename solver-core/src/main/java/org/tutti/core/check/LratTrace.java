package org.tutti.core.check;

import static org.tutti.core.check.ClauseStore.NONE;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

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

  private final ClauseStore store;
  private final Variables variables;
  private final Assignment assignment;
  private final List<Step> steps = new ArrayList<>();
  private final BitSet usedKeys = new BitSet();

  /** By candidate, because LRAT wants them in the order of their numbers. */
  private final SortedMap<Integer, IntList> chains = new TreeMap<>();

  LratTrace(Database database) {
    store = database.store();
    variables = database.variables();
    assignment = database.assignment();
  }

  /** Takes the fixed literals and the reasons, conflict first, of a lemma or of one resolvent. */
  void addChain(int candidate, IntList units, IntList reasons) {
    IntList chain = new IntList();
    if (candidate != NONE) {
      chain.add(-candidate);
    }
    for (int index = 0; index < units.size(); index++) {
      chain.add(keyOfUnit(units.get(index)));
    }
    for (int index = reasons.size() - 1; index >= 0; index--) {
      chain.add(reasons.get(index));
    }
    chains.put(candidate, chain);
  }

  /** Closes the step of a lemma, or of the empty clause for {@link ClauseStore#NONE}. */
  void finishLemma(int lemma) {
    finish(lemma, 0);
  }

  void finishUnit(int fixedLiteral) {
    finish(keyOfUnit(fixedLiteral), fixedLiteral);
  }

  void write(int inputClauses, OutputStream output) throws IOException {
    int[] numbers = new int[store.end() / KEY_SPACING + 1];
    BitSet usedInput = new BitSet();
    for (int clause = store.first(); !store.isLemma(clause); clause = store.next(clause)) {
      if (usedKeys.get(clause)) {
        numbers[clause / KEY_SPACING] = store.origin(clause);
        usedInput.set(store.origin(clause));
      }
    }
    NumberWriter writer = new NumberWriter(output);
    // Unused input clauses must go before a RAT step would have to resolve with them.
    usedInput.flip(1, inputClauses + 1);
    writeDeletion(writer, inputClauses, usedInput.stream().toArray());
    int number = inputClauses;
    for (int index = steps.size() - 1; index >= 0; index--) {
      Step step = steps.get(index);
      writer.write(++number);
      writer.writeAll(literalsOf(step));
      writer.write(0);
      writer.writeAll(numbersOf(step.hints, numbers));
      writer.closeLine();
      if (step.key != NONE) {
        numbers[step.key / KEY_SPACING] = number;
        writeDeletion(writer, number, numbersOf(step.lastUses, numbers));
      }
    }
    writer.flush();
  }

  private void finish(int key, int unit) {
    IntList hints = new IntList();
    for (IntList chain : chains.values()) {
      for (int index = 0; index < chain.size(); index++) {
        hints.add(chain.get(index));
      }
    }
    chains.clear();
    IntList lastUses = new IntList();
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
