package org.tutti.core.search;

import org.tutti.core.state.CentralityView;
import org.tutti.core.work.Journal;
import org.tutti.core.work.Task;

/** The search's work between conflicts, in the order of precedence. */
public final class Agenda {
  private final Task[] tasks;

  /** Puts the tasks in their order. */
  public Agenda(
      Reducer reducer,
      ModeSwitch modeSwitch,
      Restarter restarter,
      Rephaser rephaser,
      Reorderer reorderer,
      Task simplifier,
      CentralityView centrality) {
    tasks =
        new Task[] {
          // Before anything backtracks, so that the reasons on the trail count as being in use.
          reducer,
          // Before the tasks that follow the current mode's rules.
          modeSwitch,
          restarter,
          rephaser,
          reorderer,
          // After the reduction, so that no effort goes into clauses that are about to go.
          simplifier,
          centrality
        };
  }

  /** Runs the first task that is due, and returns whether there was one. */
  boolean runFirstDue(Journal journal) {
    for (Task task : tasks) {
      if (task.isDue()) {
        journal.lap(Journal.SEARCH);
        task.run();
        journal.lap(task.activity());
        return true;
      }
    }
    return false;
  }
}
