package org.tutti.portfolio.run;

import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Snapshot;
import org.tutti.core.link.SnapshotBoard;
import org.tutti.core.options.Options;
import org.tutti.formats.formula.BinaryTable;
import org.tutti.sharing.SharingOptions;

/** The snapshots of one line of owners. Any thread may call it. */
final class Board {
  private final Options sharing;
  private volatile @Nullable Snapshot latest;
  private volatile int highestFresh;

  // Guarded by this object's monitor.
  private int tabledVersion = -1;
  private @Nullable BinaryTable table;

  Board(Options sharing) {
    this.sharing = sharing;
  }

  @Nullable Snapshot latest() {
    return latest;
  }

  /** Returns the view of a member, counted from 0. The first few copy all binary clauses. */
  SnapshotBoard viewOf(int member) {
    boolean readsTable = member >= sharing.integer(SharingOptions.OWN_BINARIES);
    return new SnapshotBoard() {
      @Override
      public void post(Snapshot snapshot) {
        latest = snapshot;
      }

      @Override
      public void noteFresh(int variable) {
        highestFresh = variable;
      }

      @Override
      public int highestFresh() {
        return highestFresh;
      }

      @Override
      public @Nullable BinaryTable binaries(Snapshot snapshot) {
        return readsTable ? tableOf(snapshot) : null;
      }
    };
  }

  /** The first member that asks makes the table, while any others wait for it. */
  private synchronized @Nullable BinaryTable tableOf(Snapshot snapshot) {
    if (snapshot.version() != tabledVersion) {
      table =
          BinaryTable.of(
              snapshot.clauses(),
              sharing.integer(SharingOptions.TABLE_DEGREE),
              sharing.integer(SharingOptions.TABLE_BINARIES));
      tabledVersion = snapshot.version();
    }
    return table;
  }
}
