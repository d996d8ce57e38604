package org.tutti.lab.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.Centrality;
import org.tutti.core.state.ClauseArena;
import org.tutti.core.state.Literals;
import org.tutti.core.state.State;
import org.tutti.core.state.Tier;

/** Follows each stored clause through the arena. A clause's tag is the number of its life. */
abstract class ClauseTracker implements Recorder {
  private final Centrality centrality;
  private final List<ClauseLife> lives = new ArrayList<>();
  private @Nullable State state;
  private @Nullable IntFunction<Tier> tiers;

  ClauseTracker(Centrality centrality) {
    this.centrality = centrality;
  }

  @Override
  public final void onStart(State started, IntFunction<Tier> tierOf) {
    state = started;
    tiers = tierOf;
    started.arena().addTags();
  }

  @Override
  public void onStored(int clause) {
    ClauseArena arena = state().arena();
    int size = arena.size(clause);
    double sum = 0;
    for (int index = 0; index < size; index++) {
      sum += centrality.of(state().names().name(Literals.variable(arena.literal(clause, index))));
    }
    ClauseLife life = new ClauseLife(lives.size() + 1, now(), size, arena.lbd(clause), sum / size);
    life.tier = tier(clause);
    lives.add(life);
    arena.setTag(clause, life.number);
  }

  @Override
  public void onUse(int clause) {
    ClauseLife life = life(clause);
    if (life != null) {
      life.analysed(now());
      life.lbd = state().arena().lbd(clause);
      life.tier = tier(clause);
    }
  }

  /** Returns null for a clause that is not followed. */
  final @Nullable ClauseLife life(int clause) {
    int tag = state().arena().tag(clause);
    return tag == 0 ? null : lives.get(tag - 1);
  }

  final List<ClauseLife> lives() {
    return lives;
  }

  final Tier tier(int clause) {
    return Objects.requireNonNull(tiers).apply(clause);
  }

  /** Returns the conflicts so far. */
  final long now() {
    return state().counters().conflicts;
  }

  final State state() {
    return Objects.requireNonNull(state);
  }
}
