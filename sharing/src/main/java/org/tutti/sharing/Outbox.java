package org.tutti.sharing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tutti.core.collections.IntStack;
import org.tutti.core.link.Message;
import org.tutti.core.link.Message.ClauseBatch;

/** Collects what a member sends at the end of a period. Only that member's thread calls it. */
final class Outbox {
  private final IntStack units = new IntStack();
  private final IntStack clauses = new IntStack();
  private final List<Message> others = new ArrayList<>();

  void addUnit(int literal) {
    units.push(literal);
  }

  void addClause(int[] literals, int size, int lbd) {
    clauses.push(size);
    clauses.push(lbd);
    for (int position = 0; position < size; position++) {
      clauses.push(literals[position]);
    }
  }

  void add(Message message) {
    others.add(message);
  }

  boolean isEmpty() {
    return units.isEmpty() && clauses.isEmpty() && others.isEmpty();
  }

  /** A snapshot must arrive before the clauses over its fresh variables. */
  List<Message> take() {
    List<Message> messages = new ArrayList<>(others);
    if (!units.isEmpty()) {
      messages.add(new Message.Units(Arrays.copyOf(units.items(), units.size())));
    }
    if (!clauses.isEmpty()) {
      messages.add(new ClauseBatch(Arrays.copyOf(clauses.items(), clauses.size())));
    }

    units.clear();
    clauses.clear();
    others.clear();
    return messages;
  }
}
