package org.tutti.core.search;

import java.util.Arrays;
import java.util.List;
import org.tutti.core.work.Journal;
import org.tutti.core.work.Task;

/** The search's work between conflicts, in the order of precedence. */
public final class Agenda {
  private final Task[] tasks;
  private final boolean imports;

  private Agenda(Task[] tasks, boolean imports) {
    this.tasks = tasks;
    this.imports = imports;
  }

  /** Returns the agenda of a search that takes imports and does these tasks. */
  public static Agenda of(Task... tasks) {
    return new Agenda(tasks, /* imports= */ true);
  }

  /** Returns that of a search which only restarts, and so leaves the clauses as they are. */
  public static Agenda onlyRestarts(Restarter restarter) {
    return new Agenda(new Task[] {restarter}, /* imports= */ false);
  }

  /** Returns this agenda with further tasks at its end. */
  public Agenda followedBy(List<? extends Task> further) {
    Task[] all = Arrays.copyOf(tasks, tasks.length + further.size());
    for (int index = 0; index < further.size(); index++) {
      all[tasks.length + index] = further.get(index);
    }
    return new Agenda(all, imports);
  }

  boolean imports() {
    return imports;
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
