package org.tutti.portfolio.run;

import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Query;
import org.tutti.core.link.Permits;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;
import org.tutti.reasoning.Findings;
import org.tutti.reasoning.Reasoner;

/**
 * Says whether a query gets the reasoning, and what of its findings the query may use. The
 * reasoning removes models, so where that is not permitted only its answer and its simulation are
 * kept.
 */
final class CommonReasoning {
  private final Team team;
  private final Incidents incidents;
  private final @Nullable ProofFile proof;

  /** In a series, what was found about the formula when it had last doubled. */
  private @Nullable Findings aside;

  private boolean toldCostOfProof;

  CommonReasoning(Team team, Incidents incidents, @Nullable ProofFile proof) {
    this.team = team;
    this.incidents = incidents;
    this.proof = proof;
  }

  /** Returns findings whose formula the search may go on from. Its ticks count as serial ones. */
  Findings run(Query query, Call call, Counters serial) {
    Formula input = query.formula();
    Permits permits = query.permits();
    if (!Reasoner.isWanted(team.members().get(0).options(), input)) {
      return Findings.of(input);
    }
    if (permits.removesModels()) {
      return find(input, call, serial);
    }
    if (!permits.skipsProof() && !toldCostOfProof) {
      toldCostOfProof = true;
      incidents.reportCostOfProofInSeries();
    }
    // The last query of a cluster's node has been reasoned about by the client.
    return permits.skipsProof() && !permits.forgets()
        ? findAside(input, call, serial)
        : Findings.of(input);
  }

  private Findings findAside(Formula input, Call call, Counters serial) {
    if (aside == null || input.length() > 2L * aside.formula().length()) {
      Findings found = find(input, call, serial).keeping(input);
      aside = call.stopRequested() ? aside : found;
      return found;
    }
    boolean unchanged =
        input.length() == aside.formula().length()
            && input.variables() == aside.formula().variables();
    return unchanged ? aside.keeping(input) : Findings.of(input);
  }

  private Findings find(Formula input, Call call, Counters serial) {
    Runner first = team.first();
    Reasoning reasoning = new Reasoning(team.members().get(0), proof);
    first.tally.open(reasoning);
    long start = System.nanoTime();
    Findings found = reasoning.run(input, call, call.conflictsLeft());
    first.creditTime(System.nanoTime() - start);
    first.tally.close(reasoning);
    serial.serialTicks += reasoning.counters().ticks;
    call.spend(reasoning.counters().conflicts);
    if (reasoning.fault() != null) {
      incidents.report("reasoning failed", reasoning.fault());
    }
    if (proof != null && !found.isDecided()) {
      incidents.reportCostOfProof(found, reasoning.counters());
    }
    return found;
  }
}
