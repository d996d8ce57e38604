package org.tutti.core.structure;

import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.link.Families;
import org.tutti.core.link.StopSignal;
import org.tutti.formats.formula.Formula;

/**
 * One formula's centrality, computed once for all members and on their threads. A stage is due when
 * a member's clock reaches a multiple of the work up to its end, and the first to ask computes it.
 *
 * <p>Any thread may call this class. Each {@link #newSource source} belongs to one member.
 */
public final class SharedCentrality {
  /** Most steps read arrays in order, so several take as long as one tick of search. */
  static final int STEPS_PER_TICK = 2;

  /** The first estimate is worth more than any refinement, so it waits less. */
  private static final int FIRST_DELAY = 6;

  private static final long NEVER = Long.MAX_VALUE;

  private final int delay;
  private final boolean deterministic;
  private final SharedFamilies families;
  private final Lock computing = new ReentrantLock();

  /** Guarded by the lock. Dropped, with the graph, when there will be no further stage. */
  private @Nullable Refinement refinement;

  /** Where a new source starts: the first stage in a deterministic run, otherwise the latest. */
  private volatile Stage entry;

  /** A link in the chain of estimates. Sources that lag keep the older ones alive. */
  private static final class Stage {
    final @Nullable Centrality estimate;
    volatile long nextDue;
    volatile @Nullable Stage next;

    Stage(@Nullable Centrality estimate, long nextDue) {
      this.estimate = estimate;
      this.nextDue = nextDue;
    }
  }

  /**
   * Prepares the computation, but does none of it.
   *
   * @param delay the ticks of search that pay for one tick of this work
   * @param deterministic whether a member gets exactly the stage that its own clock calls for,
   *     waiting for it if need be, rather than the best that is ready
   */
  public SharedCentrality(Formula formula, int delay, boolean deterministic, StopSignal stop) {
    this.delay = delay;
    this.deterministic = deterministic;
    families = new SharedFamilies(formula, stop);
    Refinement work = new Refinement(formula, Refinement.MAX_PAIRS, stop);
    refinement = work;
    entry = new Stage(null, dueTime(work, Math.min(delay, FIRST_DELAY)));
  }

  public CentralitySource newSource() {
    return new Source();
  }

  private static long dueTime(Refinement work, int delay) {
    return (long) ((double) delay * work.stepsAfterNextStage() / STEPS_PER_TICK);
  }

  /** Returns the stage after one whose successor is due, or null if that cannot be had now. */
  private @Nullable Stage successor(Stage stage) {
    if (stage.next == null && acquire()) {
      try {
        if (stage.next == null && refinement != null) {
          extend(stage, refinement);
        }
      } finally {
        computing.unlock();
      }
    }
    return stage.next;
  }

  @SuppressWarnings("LockNotBeforeTry") // The caller's try block follows.
  private boolean acquire() {
    if (deterministic) {
      computing.lock();
      return true;
    }
    return computing.tryLock();
  }

  private void extend(Stage stage, Refinement work) {
    // Only a stop leaves the work fit to go on.
    refinement = null;
    try {
      Centrality estimate = work.runStage();
      int patience = estimate == null ? Math.min(delay, FIRST_DELAY) : delay;
      Stage next = new Stage(estimate, work.isExact() ? NEVER : dueTime(work, patience));
      refinement = work.isExact() ? null : work;
      stage.next = next;
      if (!deterministic) {
        entry = next;
      }
    } catch (CancellationException paused) {
      refinement = work;
    } catch (OutOfMemoryError abandoned) {
      stage.nextDue = NEVER;
    }
  }

  private final class Source implements CentralitySource {
    private @Nullable Stage reached;

    @Override
    public @Nullable Centrality estimate(long ticks) {
      Stage stage = deterministic && reached != null ? reached : entry;
      while (ticks >= stage.nextDue) {
        Stage next = successor(stage);
        if (next == null) {
          break;
        }
        stage = next;
      }
      if (deterministic) {
        reached = stage;
      }
      return stage.estimate;
    }

    @Override
    public @Nullable Families families() {
      return families.get();
    }
  }
}
