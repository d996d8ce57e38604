package org.tutti.cluster.wire;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A node's place in the binary tree along which one job's batches are merged.
 *
 * @param parent null at the root
 */
public record TreeLinks(@Nullable UUID parent, List<UUID> children) {
  public static TreeLinks of(List<UUID> nodes, int place) {
    int from = Math.min(nodes.size(), 2 * place + 1);
    int to = Math.min(nodes.size(), 2 * place + 3);
    return new TreeLinks(
        place == 0 ? null : nodes.get((place - 1) / 2), List.copyOf(nodes.subList(from, to)));
  }
}
