package org.tutti.portfolio.member;

import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Presearch;
import org.tutti.core.engine.Query;
import org.tutti.core.link.Snapshot;
import org.tutti.reasoning.simulation.SimulationPlan;

/**
 * What a member is to do about a query.
 *
 * @param conflicts after which it gives up
 * @param presearch the length of that stage
 * @param start the snapshot to start from, or null for the query's own formula
 * @param plan a simulation that the members divide among them
 */
public record Attempt(
    Query query,
    Stage stage,
    long conflicts,
    Presearch presearch,
    @Nullable Snapshot start,
    @Nullable SimulationPlan plan) {
  /** The steps of a query. All but the search are the first member's alone. */
  public enum Stage {
    /** Search a little, before anything is paid for. */
    PRESEARCH,
    /** Publish the formula as it is, and leave its preprocessing to the search. */
    PUBLISH,
    /** Preprocess, and publish the result. */
    PREPROCESS,
    /** Search with all means. */
    SEARCH
  }

  public static Attempt of(Query query, Stage stage, long conflicts) {
    return new Attempt(query, stage, conflicts, Presearch.NONE, null, null);
  }

  public static Attempt presearch(Query query, Presearch length, long conflicts) {
    return new Attempt(query, Stage.PRESEARCH, conflicts, length, null, null);
  }

  public Attempt from(@Nullable Snapshot snapshot) {
    return new Attempt(query, stage, conflicts, presearch, snapshot, plan);
  }

  public Attempt with(@Nullable SimulationPlan simulation) {
    return new Attempt(query, stage, conflicts, presearch, start, simulation);
  }
}
