package org.tutti.portfolio.run;

import static org.tutti.core.options.SolverOptions.REASONING;

import org.tutti.core.engine.OneShotSolver;
import org.tutti.core.engine.Satisfiability;
import org.tutti.core.link.Links;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.Options;
import org.tutti.core.proof.ProofDraft;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.work.Counters;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.reasoning.Findings;
import org.tutti.reasoning.Reasoner;

/**
 * The reasoning of a run with a proof. A finding can take millions of lemmas where a search needs a
 * few hundred, so a dear proof is written only after a search of like cost has failed.
 *
 * <p>Both work on drafts, and only the one that is used reaches the file. The lemmas of a failed
 * search would otherwise spoil the steps that remove models.
 */
final class ProvedReasoning implements StopSignal {
  /** The draft of a search is held in memory, and gets no larger than this many words. */
  private static final int LARGEST_DRAFT = 1 << 24;

  private final MemberSettings settings;
  private final Options options;
  private final ProofLog proof;
  private final StopSignal stop;
  private volatile Counters counters = new Counters();
  private long searchEnd;
  private boolean writing;

  ProvedReasoning(MemberSettings settings, ProofLog proof, StopSignal stop) {
    this.settings = settings;
    this.proof = proof;
    this.stop = stop;
    options = settings.options();
  }

  Findings run(Formula input, long conflicts) {
    ProofDraft draft = new ProofDraft(proof, options.integer(REASONING.cheapProof));
    Findings found = new Reasoner(options, stop, counters).run(input, draft);
    if (stop.stopRequested() || found.model() != null) {
      counters.reasoningProofLines = 0;
      return Findings.ofModel(input, found.model());
    }
    if (draft.isWhole()) {
      writing = true;
      draft.commit();
      return found;
    }
    Findings searched = search(input, conflicts, draft.words());
    if (searched.isDecided() || stop.stopRequested()) {
      return searched;
    }
    writing = true;
    found = new Reasoner(options, stop, counters).run(input, proof);
    proof.flush();
    return found;
  }

  /** Returns whether lines may have reached the proof. A fault then leaves it in mid-step. */
  boolean hasWritten() {
    return writing;
  }

  Counters counters() {
    return counters;
  }

  /** Ends the search when its ticks are spent. */
  @Override
  public boolean stopRequested() {
    return counters.ticks >= searchEnd || stop.stopRequested();
  }

  private Findings search(Formula input, long conflicts, long dearWords) {
    ProofDraft draft = new ProofDraft(proof, LARGEST_DRAFT);
    OneShotSolver solver =
        new OneShotSolver(input, options, settings.seed(), new Links(this, null, draft, null));
    // The draft's findings count only when they are found again, and written.
    Counters rehearsal = counters;
    counters = solver.statistics();
    counters.ticks = rehearsal.ticks;
    counters.reasoningTicks = rehearsal.ticks;
    counters.proofsDeferred++;
    searchEnd =
        counters.ticks + (long) (options.real(REASONING.proofPatience) * (double) dearWords);
    Satisfiability status = solver.solve(conflicts);
    if (status == Satisfiability.SATISFIABLE) {
      counters.proofsSpared++;
      return Findings.ofModel(input, solver.model());
    }
    if (status == Satisfiability.UNKNOWN || !draft.isWhole()) {
      return Findings.of(input);
    }
    counters.proofsSpared++;
    writing = true;
    draft.commit();
    return Findings.refutation(input);
  }
}
