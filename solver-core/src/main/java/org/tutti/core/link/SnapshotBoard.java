package org.tutti.core.link;

import org.jspecify.annotations.Nullable;
import org.tutti.formats.formula.BinaryTable;

/**
 * What the members that have one formula keep outside any of them. During a race they learn of new
 * snapshots from the exchange, which makes the time of a switch repeatable.
 */
public interface SnapshotBoard {
  /** Keeps the latest snapshot, from which the next race starts. */
  void post(Snapshot snapshot);

  /** Hears that the owner has taken a fresh number, before any line of the proof has it. */
  void noteFresh(int variable);

  /** Returns the highest number that any owner has taken, published or not, or else 0. */
  int highestFresh();

  /** Returns the binary clauses of a snapshot that this member need not copy, if there are any. */
  @Nullable BinaryTable binaries(Snapshot snapshot);
}
