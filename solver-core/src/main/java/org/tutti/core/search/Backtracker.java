package org.tutti.core.search;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.state.Trail;
import org.tutti.core.work.Counters;

/** Undoes the search's decisions, and tells the heuristics. Simplifiers undo theirs unseen. */
public final class Backtracker {
  private final Trail trail;
  private final Counters counters;
  private final Modes modes;
  private final Phases phases;
  private final long chronoFrom;
  private final int chronoLevels;

  /** Makes the one backtracker of a state. */
  public Backtracker(Options options, Counters counters, Trail trail, Modes modes, Phases phases) {
    this.trail = trail;
    this.counters = counters;
    this.modes = modes;
    this.phases = phases;
    chronoLevels = options.integer(SolverOptions.CHRONO_LEVELS);
    chronoFrom =
        options.flag(SolverOptions.CHRONO)
            ? options.integer(SolverOptions.CHRONO_DELAY)
            : Long.MAX_VALUE;
  }

  /** Unassigns everything above a level. */
  public void backtrack(int level) {
    if (level < trail.level()) {
      int oldSize = trail.size();
      trail.backtrack(level);
      phases.save(trail.literals(), trail.size(), oldSize);
      modes.brancher().onUnassign(trail.literals(), trail.size(), oldSize);
    }
  }

  /** Unassigns all but the first fixed literals. No clause may have been cleaned of the others. */
  public void forgetUnitsAfter(int count) {
    backtrack(0);
    int oldSize = trail.size();
    trail.truncate(count);
    modes.brancher().onUnassign(trail.literals(), count, oldSize);
  }

  /**
   * Leaves a conflict at the current level, for a literal that is implied at a lower one. Where the
   * jump would be long, only one level goes (Nadel, Ryvchin 2018). A unit always goes to level 0.
   */
  void backjump(int impliedLevel) {
    int conflictLevel = trail.level();
    assert impliedLevel < conflictLevel;
    if (modes.current().usesTargets()) {
      phases.onConsistentPrefix(trail.levelStart(conflictLevel));
    }
    int skipped = conflictLevel - 1 - impliedLevel;
    if (counters.conflicts >= chronoFrom
        && impliedLevel > 0
        && skipped > 0
        && skipped + 1 >= chronoLevels) {
      counters.chronoBacktracks++;
      backtrack(conflictLevel - 1);
    } else {
      backtrack(impliedLevel);
    }
  }
}
