package org.tutti.core.branching;

import java.util.PriorityQueue;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import org.tutti.core.state.Literals;
import org.tutti.core.state.VariableHeap;

/** Lists a heap's variables from the best down, and leaves the heap as it is. */
final class HeapPreview implements IntSupplier {
  /** A place in the heap. A settled one has its true score, and its children are queued. */
  private record Entry(double score, int slot, boolean settled) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      int byScore = Double.compare(other.score, score);
      return byScore != 0 ? byScore : Integer.compare(slot, other.slot);
    }
  }

  private final VariableHeap heap;
  private final IntToDoubleFunction trueScores;
  private final PriorityQueue<Entry> frontier = new PriorityQueue<>();

  /** A variable's true score may be lower than the heap's, where a decay is still due. */
  HeapPreview(VariableHeap heap, IntToDoubleFunction trueScores) {
    this.heap = heap;
    this.trueScores = trueScores;
    enqueue(VariableHeap.TOP);
  }

  @Override
  public int getAsInt() {
    for (Entry next = frontier.poll(); next != null; next = frontier.poll()) {
      int variable = heap.at(next.slot());
      if (next.settled()) {
        return variable;
      }
      enqueue(2 * next.slot());
      enqueue(2 * next.slot() + 1);
      double score = trueScores.applyAsDouble(variable);
      if (score >= next.score()) {
        return variable;
      }
      frontier.add(new Entry(score, next.slot(), true));
    }
    return Literals.NONE;
  }

  private void enqueue(int slot) {
    if (slot <= heap.size()) {
      frontier.add(new Entry(heap.score(heap.at(slot)), slot, false));
    }
  }
}
