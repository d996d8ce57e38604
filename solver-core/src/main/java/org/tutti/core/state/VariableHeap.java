package org.tutti.core.state;

import java.util.Arrays;

/** A score for each variable, and a binary heap of some of them with the highest on top. */
public final class VariableHeap implements PerVariable {
  /** The first slot. The children of slot n are 2n and 2n + 1. */
  public static final int TOP = 1;

  private static final int OUTSIDE = 0;

  private double[] scores = new double[0];
  private int[] slots = new int[0];
  private int[] heap = new int[TOP];
  private int size;

  public double score(int variable) {
    return scores[variable];
  }

  public int size() {
    return size;
  }

  public int at(int slot) {
    return heap[slot];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public boolean contains(int variable) {
    return slots[variable] != OUTSIDE;
  }

  public int top() {
    assert size > 0;
    return heap[TOP];
  }

  public int pop() {
    int top = heap[TOP];
    int last = heap[size--];
    slots[top] = OUTSIDE;
    if (size > 0) {
      siftDown(last, TOP);
    }
    return top;
  }

  /** Adds a variable, unless the heap has it. */
  public void insert(int variable) {
    if (slots[variable] == OUTSIDE) {
      siftUp(variable, ++size);
    }
  }

  public void setScore(int variable, double score) {
    double old = scores[variable];
    scores[variable] = score;
    int slot = slots[variable];
    if (slot == OUTSIDE) {
      return;
    }
    if (score > old) {
      siftUp(variable, slot);
    } else {
      siftDown(variable, slot);
    }
  }

  /** Multiplies every score by a positive factor, which keeps their order. */
  public void scale(double factor) {
    for (int variable = 0; variable < scores.length; variable++) {
      scores[variable] *= factor;
    }
  }

  public void clear() {
    for (; size > 0; size--) {
      slots[heap[size]] = OUTSIDE;
    }
  }

  private void siftUp(int variable, int from) {
    double score = scores[variable];
    int slot = from;
    while (slot > TOP && scores[heap[slot >> 1]] < score) {
      place(heap[slot >> 1], slot);
      slot >>= 1;
    }
    place(variable, slot);
  }

  private void siftDown(int variable, int from) {
    double score = scores[variable];
    int slot = from;
    for (int child = 2 * slot; child <= size; child = 2 * slot) {
      if (child < size && scores[heap[child + 1]] > scores[heap[child]]) {
        child++;
      }
      if (scores[heap[child]] <= score) {
        break;
      }
      place(heap[child], slot);
      slot = child;
    }
    place(variable, slot);
  }

  private void place(int variable, int slot) {
    heap[slot] = variable;
    slots[variable] = slot;
  }

  @Override
  public void reserve(int capacity) {
    scores = Arrays.copyOf(scores, capacity);
    slots = Arrays.copyOf(slots, capacity);
    heap = Arrays.copyOf(heap, capacity + TOP);
  }

  /** Keeps the scores and empties the heap. */
  @Override
  public void renumber(Renumbering renumbering) {
    clear();
    renumbering.apply(scores);
  }
}
