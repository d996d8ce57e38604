package org.tutti.core.search.variants;

import org.tutti.core.search.LearningHook;
import org.tutti.core.state.Observer;

/** Tells an observer of conflicts. */
public record ObservedConflicts(Observer observer) implements LearningHook {
  @Override
  public void onConflict(int conflict) {
    observer.onConflict(conflict);
  }
}
