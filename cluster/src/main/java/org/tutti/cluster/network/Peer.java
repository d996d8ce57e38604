package org.tutti.cluster.network;

import java.util.UUID;

/**
 * A node that takes work.
 *
 * @param id new at each start
 * @param name its address
 */
public record Peer(UUID id, String name, int threads) {}
