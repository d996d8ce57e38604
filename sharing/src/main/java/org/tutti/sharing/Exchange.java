package org.tutti.sharing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.options.Options;
import org.tutti.core.proof.ProofLog;

/**
 * Connects a fixed number of members, each through one {@link Port}. A member is whatever offers
 * and polls clauses: a solver, or a relay to other machines. Any thread may call this class.
 */
public final class Exchange {
  private static final String UNLIMITED = "1000000000";

  private final Options options;
  private final List<Inbox> inboxes = new ArrayList<>();
  private final Transport transport;

  /** The members that are solvers. They come before any relay. */
  private final int solvers;

  /**
   * Makes an exchange with options from {@link SharingOptions#TABLE}.
   *
   * @param deterministic whether members wait for each other so that the run can be repeated. Then
   *     each of them must be connected and must leave, or the others wait for it for ever.
   */
  public Exchange(Options options, int members, boolean deterministic) {
    this(options, members, members, deterministic);
  }

  private Exchange(Options options, int solvers, int members, boolean deterministic) {
    this.options = options;
    this.solvers = solvers;
    for (int member = 0; member < members; member++) {
      inboxes.add(new Inbox(options.integer(SharingOptions.INBOX_BATCHES)));
    }
    transport =
        deterministic
            ? new LockstepTransport(inboxes, options.integer(SharingOptions.DETERMINISTIC_LAG))
            : new DirectTransport(inboxes);
  }

  /** Makes an exchange that has room for a {@linkplain #connectRelay relay} beside its solvers. */
  public static Exchange relayed(Options options, int solvers) {
    return new Exchange(options, solvers, solvers + 1, /* deterministic= */ false);
  }

  /** Returns whether the filters of these options use centrality. */
  public static boolean wantsCentrality(Options options) {
    return options.flag(SharingOptions.ENABLED) && options.flag(SharingOptions.CENTRALITY_FILTER);
  }

  /** Returns roughly how much memory the exchange takes for each member. */
  public static long estimateBytes(Options options) {
    long filterWords = options.integer(SharingOptions.DUPLICATE_SLOTS);
    long inboxWords = 64L * options.integer(SharingOptions.INBOX_BATCHES);
    return Integer.BYTES * (filterWords + inboxWords);
  }

  /**
   * Makes the port of a member, counted from 0. Call it once for each.
   *
   * @param proof the log to which that member's solver writes
   */
  public Port connect(int member, @Nullable ProofLog proof, @Nullable CentralitySource centrality) {
    return new Port(options, seat(member), transport, proof, centrality);
  }

  /**
   * Makes the port of a relay. It passes all that is new, since other filters have chosen it, and
   * sends a batch at every tick.
   */
  public Port connectRelay() {
    Options open =
        options
            .with(SharingOptions.GLUE_LBD.name(), Integer.toString(SharingOptions.HIGHEST_LBD))
            .with(SharingOptions.EXPORT_LITERALS.name(), UNLIMITED)
            .with(SharingOptions.IMPORT_LITERALS.name(), UNLIMITED)
            .with(SharingOptions.BUDGET_TICKS.name(), "1")
            .with(SharingOptions.BATCH_TICKS.name(), "1");
    return new Port(open, seat(solvers), transport, null, null);
  }

  /** Tells every member to stop at its next period, and wakes those that wait. */
  public void stop() {
    transport.stop();
  }

  private Port.Seat seat(int member) {
    return new Port.Seat(member, solvers, inboxes.size() - 1, inboxes.get(member));
  }
}
