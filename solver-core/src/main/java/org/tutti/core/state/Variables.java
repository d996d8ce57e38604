package org.tutti.core.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The number of variables, what simplification has yet to do for each, and who holds tables. */
public final class Variables {
  /** Lost a clause since elimination last tried it. */
  public static final int TO_ELIMINATE = 1;

  /** Gained a clause since the last complete subsumption. */
  public static final int TO_SUBSUME = 1 << 1;

  /** Gained a clause since factoring last tried it. */
  public static final int TO_FACTOR = 1 << 2;

  /** Still to be visited in the current pass of sweeping. */
  public static final int TO_SWEEP = 1 << 3;

  /** Eliminated or substituted: it is in no irredundant clause, and its value means nothing. */
  public static final int REMOVED = 1 << 4;

  /** Stands for an assumption of the current call, and so must not be eliminated. */
  public static final int FROZEN = 1 << 5;

  private final List<PerVariable> holders = new ArrayList<>();
  private byte[] flags = new byte[0];
  private int count;

  /** Keeps a holder's tables in step from now on, and returns it. */
  public <T extends PerVariable> T register(T holder) {
    holders.add(holder);
    holder.reserve(flags.length);
    return holder;
  }

  public int count() {
    return count;
  }

  public int literalCount() {
    return 2 * count;
  }

  public boolean has(int variable, int flag) {
    return (flags[variable] & flag) != 0;
  }

  public void set(int variable, int flag) {
    flags[variable] |= (byte) flag;
  }

  public void clear(int variable, int flag) {
    flags[variable] &= (byte) ~flag;
  }

  public void setAll(int flag) {
    for (int variable = 0; variable < count; variable++) {
      set(variable, flag);
    }
  }

  /** Adds variables, and returns the first of them. */
  public int add(int added) {
    int first = count;
    count += added;
    if (count > flags.length) {
      int capacity = first == 0 ? count : count + count / 8 + 16;
      flags = Arrays.copyOf(flags, capacity);
      for (PerVariable holder : holders) {
        holder.reserve(capacity);
      }
    }
    Arrays.fill(flags, first, count, (byte) (TO_ELIMINATE | TO_SUBSUME | TO_FACTOR));
    return first;
  }

  public void renumber(Renumbering renumbering) {
    for (PerVariable holder : holders) {
      holder.renumber(renumbering);
    }
    renumbering.apply(flags);
    count = renumbering.remaining();
  }
}
