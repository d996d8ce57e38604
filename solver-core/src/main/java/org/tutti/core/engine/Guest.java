package org.tutti.core.engine;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Message;
import org.tutti.core.work.Task;
import org.tutti.formats.formula.Valuation;

/**
 * A task from outside the engine that shares a search's thread for one query. It hears the messages
 * of the other members and of its host, and may have the answer first.
 */
public interface Guest extends Task, Consumer<Message> {
  /** Returns the model of the input that it has found, if it has. */
  default @Nullable Valuation model() {
    return null;
  }

  /** Returns whether it has shown that there is no model. */
  default boolean hasRefuted() {
    return false;
  }

  @Override
  default void accept(Message message) {}
}
