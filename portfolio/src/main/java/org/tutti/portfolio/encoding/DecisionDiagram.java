package org.tutti.portfolio.encoding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Encodes an inequality as a reduced decision diagram with two clauses a node (Abío and others
 * 2012). Unit propagation then finds every literal that the inequality implies.
 */
final class DecisionDiagram {
  /** The diagram is built by recursion, one frame for each term. */
  private static final int MOST_TERMS = 1000;

  private static final long MOST_NODES = 100_000;
  private static final int TRUE = -1;
  private static final int FALSE = -2;

  /** The node which says that the remaining terms fit, for each room from least to most. */
  private record Span(int node, long least, long most) {}

  private record Branch(int literal, int ifTrue, int ifFalse) {}

  private final Sum terms;
  private final long budget;
  private final long[] remaining;
  private final List<TreeMap<Long, Span>> spans = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private long steps;

  private DecisionDiagram(Sum terms, long budget) {
    this.terms = terms;
    this.budget = budget;
    remaining = new long[terms.size() + 1];
    for (int index = terms.size() - 1; index >= 0; index--) {
      remaining[index] = remaining[index + 1] + terms.weight(index);
      spans.add(new TreeMap<>());
    }
  }

  /**
   * Demands that terms without a constant fit a room, or returns false and writes nothing if that
   * takes more than so many clauses. Some of the terms must fit, but not all.
   */
  static boolean encodes(Sum terms, long room, long clauses, ClauseSink sink) {
    if (terms.size() > MOST_TERMS) {
      return false;
    }
    DecisionDiagram diagram = new DecisionDiagram(terms, Math.min(MOST_NODES, clauses / 2));
    Span root = diagram.build(0, room);
    if (root != null) {
      diagram.write(root.node(), sink);
    }
    return root != null;
  }

  private @Nullable Span build(int index, long room) {
    if (room < 0) {
      return new Span(FALSE, Long.MIN_VALUE, -1);
    }
    if (room >= remaining[index]) {
      return new Span(TRUE, remaining[index], Long.MAX_VALUE);
    }
    Map.Entry<Long, Span> known = spans.get(index).floorEntry(room);
    if (known != null && known.getValue().most() >= room) {
      return known.getValue();
    }
    long weight = terms.weight(index);
    Span ifFalse = ++steps > budget ? null : build(index + 1, room);
    Span ifTrue = ifFalse == null ? null : build(index + 1, room - weight);
    if (ifFalse == null || ifTrue == null) {
      return null;
    }
    int node = ifFalse.node();
    if (ifTrue.node() != node) {
      node = branches.size();
      branches.add(new Branch(terms.literal(index), ifTrue.node(), ifFalse.node()));
    }
    // The terms do not all fit, so the true branch is not the true leaf, and nothing overflows.
    long least = Math.max(ifFalse.least(), ifTrue.least() + weight);
    Span span = new Span(node, least, Math.min(ifFalse.most(), ifTrue.most() + weight));
    spans.get(index).put(least, span);
    return span;
  }

  private void write(int root, ClauseSink sink) {
    int[] fits = new int[branches.size()];
    for (int node = 0; node < fits.length; node++) {
      Branch branch = branches.get(node);
      fits[node] = sink.newVariable();
      if (branch.ifFalse() != TRUE) {
        sink.define(-fits[node], fits[branch.ifFalse()]);
      }
      if (branch.ifTrue() == FALSE) {
        sink.define(-fits[node], -branch.literal());
      } else {
        sink.define(-fits[node], -branch.literal(), fits[branch.ifTrue()]);
      }
    }
    sink.demand(fits[root]);
  }
}
