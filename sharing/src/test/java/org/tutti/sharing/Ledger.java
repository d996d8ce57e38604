package org.tutti.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tutti.core.proof.ProofLog;

/** A proof as a checker sees it: the multiset of flushed clauses. Any thread may call it. */
final class Ledger {
  private record Line(List<Integer> clause, int change) {}

  private final Map<Integer, ProofLog> logs = new ConcurrentHashMap<>();
  private final Map<List<Integer>, Integer> copies = new HashMap<>();

  volatile Runnable onDelete = () -> {};

  ProofLog log(int member) {
    return logs.computeIfAbsent(member, unused -> new Log());
  }

  synchronized int copies(List<Integer> clause) {
    return copies.getOrDefault(clause, 0);
  }

  synchronized List<List<Integer>> liveClauses() {
    return copies.keySet().stream().filter(clause -> copies(clause) > 0).toList();
  }

  private synchronized void append(List<Line> lines) {
    for (Line line : lines) {
      assertThat(copies.merge(line.clause(), line.change(), Integer::sum)).isNotNegative();
    }
  }

  private final class Log implements ProofLog {
    private final List<Line> buffer = new ArrayList<>();

    @Override
    public void add(int[] literals, int from, int size) {
      buffer.add(new Line(PlayedExchange.clause(literals, from, size), 1));
    }

    @Override
    public void delete(int[] literals, int from, int size) {
      onDelete.run();
      assertThat(size).as("size of a clause deleted from a shared proof").isGreaterThan(2);
      buffer.add(new Line(PlayedExchange.clause(literals, from, size), -1));
    }

    @Override
    public void flush() {
      append(buffer);
      buffer.clear();
    }

    @Override
    public boolean isShared() {
      return true;
    }
  }
}
