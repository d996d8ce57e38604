package org.tutti.core.check;

import static org.tutti.core.check.ClauseStore.NONE;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * Collects the hints of the needed lemmas, last lemma first, and writes them as LRAT.
 *
 * <p>Until it is written a clause goes by a key: its offset in the store. The unit that a longer
 * clause implies becomes a lemma of its own, so that its chain is written once. Its key is the
 * offset after its reason's, where no clause can start. A RAT candidate's key is negated.
 */
final class LratTrace {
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
  private final SortedMap<Integer, IntArrayList> chains = new TreeMap<>();

  LratTrace(Database database) {
    store = database.store();
    variables = database.variables();
    assignment = database.assignment();
  }

  /** Takes the fixed literals and the reasons, conflict first, of a lemma or of one resolvent. */
  void addChain(int candidate, IntArrayList units, IntArrayList reasons) {
    IntArrayList chain = new IntArrayList(1 + units.size() + reasons.size());
    if (candidate != NONE) {
      chain.add(-candidate);
    }
    units.forEach(literal -> chain.add(keyOfUnit(literal)));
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
    IntIntHashMap numbers = new IntIntHashMap();
    BitSet usedInput = new BitSet();
    for (int clause = store.first(); !store.isLemma(clause); clause = store.next(clause)) {
      if (usedKeys.get(clause)) {
        numbers.put(clause, store.origin(clause));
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
      numbers.put(step.key, ++number);
      writer.write(number);
      writer.writeAll(literalsOf(step));
      writer.write(0);
      writer.writeAll(numbersOf(step.hints, numbers));
      writer.closeLine();
      if (index > 0) {
        writeDeletion(writer, number, numbersOf(step.lastUses, numbers));
      }
    }
    writer.flush();
  }

  private void finish(int key, int unit) {
    IntArrayList hints = new IntArrayList();
    for (IntArrayList chain : chains.values()) {
      hints.addAll(chain);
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
    return store.size(reason) == 1 ? reason : reason + 1;
  }

  private int[] literalsOf(Step step) {
    if (step.unit != 0) {
      return new int[] {variables.toDimacs(step.unit)};
    }
    return step.key == NONE ? new int[0] : store.toDimacs(step.key, variables);
  }

  private static int[] numbersOf(int[] keys, IntIntHashMap numbers) {
    int[] result = new int[keys.length];
    for (int index = 0; index < keys.length; index++) {
      result[index] = Integer.signum(keys[index]) * numbers.getOrThrow(Math.abs(keys[index]));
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
