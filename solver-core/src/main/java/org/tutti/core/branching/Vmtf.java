package org.tutti.core.branching;

import static org.tutti.core.state.Literals.NONE;
import static org.tutti.core.state.Literals.variable;

import java.util.Arrays;
import java.util.function.IntSupplier;
import org.tutti.core.collections.DistinctSorter;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.state.Lemma;
import org.tutti.core.state.PerVariable;
import org.tutti.core.state.Renumbering;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;

/**
 * Variable move-to-front (Biere, Fröhlich 2015): a queue in the order of the last bump.
 *
 * <p>Stamps rise toward the front, and every variable ahead of the cursor is assigned.
 */
public final class Vmtf implements Brancher, PerVariable {
  private final Trail trail;
  private final Variables variables;
  private final KeySorter sorter = new KeySorter();
  private final DistinctSorter byAge = new DistinctSorter();
  private final IntStack order = new IntStack();
  private int[] ahead = new int[0];
  private int[] behind = new int[0];
  private int[] stamps = new int[0];
  private int front = NONE;
  private int back = NONE;
  private int cursor = NONE;
  private int lastStamp;

  /** Makes a queue, which the caller registers with the variables. */
  public Vmtf(Variables variables, Trail trail) {
    this.trail = trail;
    this.variables = variables;
  }

  @Override
  public void arrange(IntStack ordered) {
    front = NONE;
    lastStamp = 0;
    for (int index = 0; index < ordered.size(); index++) {
      pushFront(ordered.get(index));
    }
    back = ordered.isEmpty() ? NONE : ordered.get(0);
    cursor = front;
  }

  /** Relinks the queue by stamp. Variables that are new have none, and join at the back. */
  @Override
  public void resume() {
    sortByStamp();
    arrangeSorted();
  }

  /** Equal weights keep their order. The bits of floats without a sign are ordered like them. */
  @Override
  public void reorder(float[] weights) {
    sortByStamp();
    for (int index = 0; index < sorter.size(); index++) {
      sorter.setKey(index, Float.floatToRawIntBits(weights[sorter.item(index)]));
    }
    sorter.sort();
    arrangeSorted();
  }

  @Override
  public void admit(int variable) {
    if (back == NONE) {
      pushFront(variable);
      cursor = variable;
    } else {
      behind[back] = variable;
      ahead[variable] = back;
      behind[variable] = NONE;
      stamps[variable] = stamps[back] - 1;
    }
    back = variable;
  }

  @Override
  public int best() {
    int variable = cursor;
    while (trail.isAssigned(variable)) {
      variable = behind[variable];
    }
    cursor = variable;
    return variable;
  }

  @Override
  public IntSupplier preview() {
    return new IntSupplier() {
      private int next = cursor;

      @Override
      public int getAsInt() {
        int variable = next;
        next = variable == NONE ? NONE : behind[variable];
        return variable;
      }
    };
  }

  @Override
  public double priority(int variable) {
    return stamps[variable];
  }

  /** Moves the variables to the front, keeping their order among themselves. */
  @Override
  public void bump(Lemma lemma) {
    IntStack seen = lemma.seen();
    if (lastStamp > Integer.MAX_VALUE - seen.size()) {
      resume();
    }
    for (int index = 0; index < seen.size(); index++) {
      int variable = seen.get(index);
      byAge.add(lastStamp - stamps[variable], variable);
    }
    byAge.drainTo(order);
    for (int index = order.size() - 1; index >= 0; index--) {
      moveToFront(order.get(index));
    }
  }

  @Override
  public void onUnassign(int[] literals, int from, int to) {
    int best = cursor;
    int bestStamp = stamps[best];
    for (int position = from; position < to; position++) {
      int variable = variable(literals[position]);
      if (stamps[variable] > bestStamp) {
        best = variable;
        bestStamp = stamps[variable];
      }
    }
    cursor = best;
  }

  private void sortByStamp() {
    for (int variable = 0; variable < variables.count(); variable++) {
      sorter.add(key(variable), variable);
    }
    sorter.sort();
  }

  private void arrangeSorted() {
    order.clear();
    for (int index = 0; index < sorter.size(); index++) {
      order.push(sorter.item(index));
    }
    arrange(order);
    sorter.release();
    IntStack.release(order);
  }

  /** Stamps at the back may be negative, and the sorter's keys have no sign. */
  private int key(int variable) {
    return stamps[variable] ^ Integer.MIN_VALUE;
  }

  private void moveToFront(int variable) {
    assert trail.isAssigned(variable);
    if (variable == front) {
      return;
    }
    int before = ahead[variable];
    int after = behind[variable];
    behind[before] = after;
    if (after != NONE) {
      ahead[after] = before;
    } else {
      back = before;
    }
    if (cursor == variable) {
      cursor = before;
    }
    pushFront(variable);
  }

  private void pushFront(int variable) {
    behind[variable] = front;
    if (front != NONE) {
      ahead[front] = variable;
    }
    front = variable;
    stamps[variable] = ++lastStamp;
  }

  @Override
  public void reserve(int capacity) {
    ahead = Arrays.copyOf(ahead, capacity);
    behind = Arrays.copyOf(behind, capacity);
    stamps = Arrays.copyOf(stamps, capacity);
  }

  @Override
  public void renumber(Renumbering renumbering) {
    renumbering.apply(stamps);
  }
}
