package org.tutti.core.engine;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tutti.core.options.Options;
import org.tutti.core.simplify.Simplifier;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Task;

/** Makes the simplifier on its first use, as its tables cost more than a whole easy query. */
final class DeferredSimplifier implements Task {
  private final Supplier<Simplifier> factory;
  private final Counters counters;
  private final long firstTurn;
  private @Nullable Simplifier simplifier;

  DeferredSimplifier(Options options, Counters counters, Supplier<Simplifier> factory) {
    this.factory = factory;
    this.counters = counters;
    firstTurn = Simplifier.firstTurn(options);
  }

  Simplifier get() {
    if (simplifier == null) {
      simplifier = factory.get();
    }
    return simplifier;
  }

  @Override
  public boolean isDue() {
    return (simplifier != null || counters.conflicts >= firstTurn) && get().isDue();
  }

  @Override
  public void run() {
    get().run();
  }
}
