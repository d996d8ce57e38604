package org.tutti.core.simplify.vivification;

import static org.tutti.core.state.ClauseArena.VIVIFIED;

import org.tutti.core.cleanup.Collector;
import org.tutti.core.collections.IntStack;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.retention.Tiers;
import org.tutti.core.search.Propagator;
import org.tutti.core.simplify.base.Root;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Clauses;
import org.tutti.core.state.LiteralMarks;
import org.tutti.core.state.Offers;
import org.tutti.core.state.Peers;
import org.tutti.core.state.Trail;
import org.tutti.core.state.Variables;
import org.tutti.core.work.Backoff;
import org.tutti.core.work.Clock;
import org.tutti.core.work.Counters;
import org.tutti.core.work.Effort;

/**
 * Chooses the clauses to vivify. Each tier gets a share of the effort, and passes on what it
 * leaves. Within a tier, clauses that share their most frequent literals follow each other, and so
 * share decisions.
 */
public final class Vivification {
  private static final int SORTED_LITERALS = 3;
  private static final int CLAUSES_PER_SUCCESS = 100;

  private enum Tier {
    FIRST(0.3),
    SECOND(0.3),
    LOCAL(0.1),
    IRREDUNDANT(0.3);

    final double share;

    Tier(double share) {
      this.share = share;
    }
  }

  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Clock clock;
  private final Collector collector;
  private final Root root;
  private final Tiers tiers;
  private final Counters counters;
  private final Peers peers;
  private final Effort effort;
  private final ClauseVivifier vivifier;
  private final boolean enabled;
  private final boolean divides;
  private final Backoff irredundantBackoff = new Backoff();
  private final IntStack candidates = new IntStack();
  private final IntStack counts = new IntStack();
  private final IntStack ranks = new IntStack();
  private final IntStack leadingRanks = new IntStack();
  private final KeySorter sorter = new KeySorter();
  private final KeySorter schedule = new KeySorter();
  private int irredundantPasses;

  public Vivification(
      Options options,
      Counters counters,
      Clock clock,
      Variables variables,
      Trail trail,
      ClauseArena arena,
      Clauses clauses,
      LiteralMarks marks,
      Offers offers,
      Peers peers,
      Root root,
      Collector collector,
      Propagator propagator,
      Tiers tiers) {
    this.variables = variables;
    this.trail = trail;
    this.arena = arena;
    this.clock = clock;
    this.collector = collector;
    this.root = root;
    this.tiers = tiers;
    this.counters = counters;
    this.peers = peers;
    divides = options.flag(SolverOptions.TEAM.divideVivification);
    effort = new Effort(options, clock, SolverOptions.VIVIFY_EFFORT);
    vivifier =
        new ClauseVivifier(
            counters, clock, variables, trail, arena, clauses, marks, offers, propagator, tiers);
    enabled = options.flag(SolverOptions.VIVIFY);
  }

  public void run() {
    if (!enabled || !root.attach()) {
      return;
    }
    long allowance = effort.start();
    effort.extend(-allowance);
    for (Tier tier : Tier.values()) {
      if (tier != Tier.IRREDUNDANT || !irredundantBackoff.skipsTurn()) {
        effort.extend((long) (tier.share * (double) allowance));
        vivify(tier);
      }
    }
    sorter.release();
    schedule.release();
    IntStack.release(candidates, counts, ranks, leadingRanks);
  }

  /** Takes the clauses not yet tried, and once none is left, starts over. */
  private void vivify(Tier tier) {
    long before = clock.now();
    collect(tier);
    rankLiterals();
    sortCandidates();
    effort.extend(clock.now() - before);
    int tried = 0;
    int successes = 0;
    while (tried < schedule.size() && !effort.isSpent() && root.isOpen()) {
      int clause = candidates.get(schedule.item(tried));
      if (arena.has(clause, VIVIFIED)) {
        startOver(tried);
        irredundantPasses += tier == Tier.IRREDUNDANT ? 1 : 0;
      }
      tried++;
      successes += vivifier.vivify(clause, ranks) ? 1 : 0;
      arena.set(clause, VIVIFIED);
    }
    trail.backtrack(0);
    if (tier == Tier.IRREDUNDANT) {
      irredundantBackoff.record(successes > tried / CLAUSES_PER_SUCCESS);
    }
  }

  private void startOver(int from) {
    for (int index = from; index < schedule.size(); index++) {
      arena.clear(candidates.get(schedule.item(index)), VIVIFIED);
    }
  }

  private void collect(Tier tier) {
    candidates.clear();
    counts.fill(variables.literalCount(), 0);
    int limit = arena.limit();
    int clause = tier == Tier.IRREDUNDANT ? arena.first() : collector.firstLearned();
    for (; clause < limit && clock.step(); clause = arena.next(clause)) {
      if (!arena.has(clause, ClauseArena.GARBAGE) && tierOf(clause) == tier && isOwn(clause)) {
        candidates.push(clause);
        for (int index = 0; index < arena.size(clause); index++) {
          counts.items()[arena.literal(clause, index)]++;
        }
      }
    }
  }

  /** Learned clauses are divided as they are: an import is vivified by its sender first. */
  private boolean isOwn(int clause) {
    boolean own =
        !divides
            || arena.has(clause, ClauseArena.LEARNED)
            || peers.isOwnShare(arena, clause, irredundantPasses);
    counters.vivificationsLeftToOthers += own ? 0 : 1;
    return own;
  }

  private Tier tierOf(int clause) {
    if (!arena.has(clause, ClauseArena.LEARNED)) {
      return Tier.IRREDUNDANT;
    }
    if (arena.lbd(clause) <= tiers.tier1Lbd()) {
      return Tier.FIRST;
    }
    return arena.lbd(clause) <= tiers.tier2Lbd() ? Tier.SECOND : Tier.LOCAL;
  }

  /** Gives rank 0 to the literal that is in the most candidates. */
  private void rankLiterals() {
    sorter.clear();
    for (int literal = 0; literal < counts.size(); literal++) {
      if (counts.get(literal) > 0) {
        sorter.add(Integer.MAX_VALUE - counts.get(literal), literal);
      }
    }
    sorter.sort();
    ranks.fill(counts.size(), 0);
    for (int rank = 0; rank < sorter.size(); rank++) {
      ranks.set(sorter.item(rank), rank);
    }
  }

  private void sortCandidates() {
    schedule.clear();
    leadingRanks.fill(SORTED_LITERALS * candidates.size(), Integer.MAX_VALUE);
    for (int candidate = 0; candidate < candidates.size() && clock.step(); candidate++) {
      schedule.add(0, candidate);
      noteLeadingRanks(candidate);
    }
    for (int place = SORTED_LITERALS - 1; place >= 0 && !clock.isStopped(); place--) {
      for (int index = 0; index < schedule.size(); index++) {
        int candidate = schedule.item(index);
        int rank = leadingRanks.get(SORTED_LITERALS * candidate + place);
        boolean last = place == 0 && arena.has(candidates.get(candidate), VIVIFIED);
        schedule.setKey(index, last ? rank | Integer.MIN_VALUE : rank);
      }
      schedule.sort();
      clock.tick(schedule.size());
    }
  }

  private void noteLeadingRanks(int candidate) {
    int clause = candidates.get(candidate);
    int[] leading = leadingRanks.items();
    int start = SORTED_LITERALS * candidate;
    for (int index = 0; index < arena.size(clause); index++) {
      int rank = ranks.get(arena.literal(clause, index));
      for (int place = start; place < start + SORTED_LITERALS; place++) {
        int lower = Math.min(rank, leading[place]);
        rank = Math.max(rank, leading[place]);
        leading[place] = lower;
      }
    }
  }
}
