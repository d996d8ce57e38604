package org.tutti.api;

import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Streams models one by one. It never splits, which would solve for a whole batch in advance. */
final class ModelStream extends Spliterators.AbstractSpliterator<Model> {
  private final Supplier<Optional<Model>> next;

  private ModelStream(Supplier<Optional<Model>> next) {
    super(Long.MAX_VALUE, ORDERED | DISTINCT | NONNULL);
    this.next = next;
  }

  static Stream<Model> of(Supplier<Optional<Model>> next) {
    return StreamSupport.stream(new ModelStream(next), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Model> action) {
    Optional<Model> model = next.get();
    model.ifPresent(action);
    return model.isPresent();
  }

  @Override
  public @Nullable Spliterator<Model> trySplit() {
    return null;
  }
}
