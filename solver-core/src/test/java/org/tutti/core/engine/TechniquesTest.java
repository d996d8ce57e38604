package org.tutti.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.formats.formula.Formula;

/** Each technique acts when it is on and not when it is off, and the answer holds either way. */
class TechniquesTest {
  private static final String OFTEN =
      "mode-interval=50 reduce-interval=50 rephase-interval=20 probe-interval=50"
          + " eliminate-interval=100 hc-lrb-interval=50 chrono-levels=0 chrono-delay=0"
          + " ring-size=50 luby-unit=10 ";

  private static final Map<String, Formula> FORMULAS =
      Map.of(
          "pigeons", Formulas.pigeonhole(6),
          "random", Formulas.random(130, 4.6, 1),
          "multiplier", Formulas.commutativity(4),
          "wide", Formulas.miterOfUnlikeAdders(5),
          "copies", Formulas.miterOfCopies(4),
          "unlike", Formulas.miterOfUnlikeAdders(4),
          "majority", withMajorityGate(),
          "chain", Formula.of(clause(-1, 2), clause(-2, 3), clause(-3, 4)),
          "failing", withPigeons(clause(-50, 51), clause(-51, 52), clause(-50, -52)),
          "shortcut", withPigeons(clause(-50, 51), clause(-51, 52), clause(-50, 52)));

  @ParameterizedTest(name = "{0} raises {2}")
  @CsvSource({
    "mode=alternate, mode=focused, mode_switches, random,",
    "trail-reuse=true, trail-reuse=false, reused_levels, multiplier,",
    "rephase=stable, rephase=never, rephasings, random,",
    "walk=true, walk=false, walk_flips, random,",
    "random-decisions=true, random-decisions=false, random_decisions, random, random-interval=20",
    "flip-phases=true, flip-phases=false, flipped_decisions, random,",
    "reorder=true, reorder=false, reorderings, random, reorder-interval=50",
    "lucky=true, lucky=false, lucky_assignments, chain,",
    "chrono=true, chrono=false, chrono_backtracks, multiplier,",
    "minimize=true, minimize=false, minimized_literals, random,",
    "shrink=true, shrink=false, shrunk_literals, multiplier,",
    "strengthen=true, strengthen=false, strengthened_on_the_fly, multiplier, preprocess=false",
    "eager-subsume=true, eager-subsume=false, eagerly_subsumed, multiplier,",
    "reason-bumping=stable, reason-bumping=never, reason_bumps, random,",
    "glue-bumping=true, glue-bumping=false, glue_bumps, multiplier, mode=stable",
    "glue-bumping=true, glue-bumping=false, glue_bumps, wide, mode=stable stable-branching=lrb",
    "glue-bumping=true, glue-bumping=false, glue_bumps, multiplier, mode=focused dist=true",
    "vsids-second-bump=true, vsids-second-bump=false, second_bumps, random,",
    "dist=true, dist=false, dist_bumps, random, dist-conflicts=100 chrono=true",
    "prefer=central, prefer=none, preferred_bumps, random,",
    "prefer=bridges, prefer=none, preferred_bumps, random,",
    "prefer=high-degree, prefer=none, preferred_bumps, random,",
    "prefer=central-communities, prefer=none, preferred_bumps, wide, preprocess=false",
    "decision-clauses=temporary, decision-clauses=none, decision_clauses, random,",
    "decision-clauses=permanent, decision-clauses=none, decision_clauses, random, chrono=true",
    "deletion=halving, deletion=none, reduced_clauses, random, halving-interval=50",
    "deletion=halving, deletion=tiers, demoted_clauses, random, tier2-interval=20",
    "ring-tier2=store, ring-tier2=none, demoted_clauses, random, deletion=ring tier2-interval=20",
    "ring-feedback=true, ring-feedback=false, ring_adjustments, random, deletion=ring",
    "sparse-core-lbd=5, sparse-core-lbd=0, core_widenings, random, sparse-core-conflicts=50",
    "core-cap=closed, core-cap=none, core_refusals, random, core-lbd=5 core-limit=20",
    "core-cap=activity, core-cap=none, core_deletions, random, core-lbd=5 core-limit=20",
    "idle-core=0, idle-core=30000, idle_core_deletions, random, core-lbd=5 reduce-interval=2",
    "hc-lrb-bump=true, hc-lrb-bump=false, central_bumps, random, stable-branching=lrb",
    "hc-no-decay=true, hc-no-decay=false, spared_decays, random, stable-branching=lrb",
    "hc-core=true, hc-core=false, central_core_clauses, multiplier,",
    "deletion=tiers, deletion=ring, reduced_clauses, random,",
    "deletion=ring, deletion=tiers, ring_evictions, random,",
    "deletion=ring, deletion=tiers, ring_spared, random,",
    "reduce-order=predicted, reduce-order=lbd, scored_clauses, multiplier, chrono=true",
    "ring-measure=predicted, ring-measure=ru, scored_clauses, random, deletion=ring",
    "adaptive-tiers=true, adaptive-tiers=false, tier_adjustments, random,",
    "eliminate=true, eliminate=false, eliminated_variables, multiplier,",
    "eliminate-gates=true, eliminate-gates=false, eliminated_gates, multiplier,",
    "mine-definitions=true, mine-definitions=false, mined_definitions, majority,",
    "spare-relevant=true, spare-relevant=false, spared_variables, multiplier,",
    "spare-relevant=true, spare-relevant=false, spared_variables, multiplier, preprocess=false",
    "large-clauses=0, large-clauses=100000, recyclings, failing,",
    "subsume=true, subsume=false, subsumed_clauses, multiplier,",
    "subsume=true, subsume=false, self_subsumed_clauses, multiplier,",
    "vivify=true, vivify=false, vivified_clauses, multiplier,",
    "vivify=true, vivify=false, vivify_removed, multiplier,",
    "vivify=true, vivify=false, vivified_clauses, random, vivify-used=false",
    "vivify-used=true, vivify-used=false, vivified_by_use, multiplier,",
    "substitute=true, substitute=false, substituted_variables, multiplier,",
    "failed-literals=true, failed-literals=false, failed_literals, failing, lucky=false",
    "transitive=true, transitive=false, transitive_binaries, shortcut, eliminate=false",
    "congruence=true, congruence=false, congruent_gates, copies,",
    "sweep=true, sweep=false, swept_equivalences, unlike,",
    "sweep=true, sweep=false, swept_units, unlike, congruence=false",
    "factor=true, factor=false, fresh_variables, pigeons,",
    "arrange=true, arrange=false, arrangements, multiplier,",
    "compact=true, compact=false, compactions, multiplier,"
  })
  void optionSwitchesTechnique(String on, String off, String counter, String name, String more) {
    String common = OFTEN + (more == null ? "" : more) + " ";
    CheckedRun with = CheckedRun.of(FORMULAS.get(name), common + on);
    CheckedRun without = CheckedRun.of(FORMULAS.get(name), common + off);

    assertThat(with.count(counter)).isPositive();
    assertThat(without.count(counter)).isZero();
    assertThat(with.status()).isEqualTo(without.status());
  }

  @ParameterizedTest
  @CsvSource({
    "focused-branching=vsids",
    "focused-branching=lrb",
    "stable-branching=vmtf",
    "focused-restarts=geometric",
    "stable-restarts=lbd",
    "focused-restarts=lbd-window",
    "reduce-order=size",
    "reduce-order=usage",
    "reduce-order=predicted",
    "core-size=12",
    "reduce-order=activity",
    "reduce-order=centrality",
    "target-phases=never",
    "phase-saving=false",
    "initial-phase=false",
    "reorder=true reorder-interval=50",
    "lowest-first=true",
    "shuffle=true"
  })
  void choiceChangesTheSearch(String setting) {
    Formula formula = FORMULAS.get("random");

    assertThat(CheckedRun.of(formula, OFTEN + setting).count("propagations"))
        .isNotEqualTo(CheckedRun.of(formula, OFTEN).count("propagations"));
  }

  @Test
  void congruenceAloneRefutesMiterOfCopies() {
    CheckedRun run = CheckedRun.of(Formulas.miterOfCopies(16), "sweep=false eliminate=false");

    assertThat(run.status()).isEqualTo(Satisfiability.UNSATISFIABLE);
    assertThat(run.count("conflicts")).isZero();
  }

  @Test
  void sweepingSavesMostOfTheSearchOnMiterOfUnlikeAdders() {
    Formula miter = Formulas.miterOfUnlikeAdders(6);
    String options = "probe-interval=100 eliminate=false ";

    assertThat(CheckedRun.of(miter, options).count("conflicts"))
        .isLessThan(CheckedRun.of(miter, options + "sweep=false").count("conflicts") / 4);
  }

  @Test
  void withoutPreprocessingTheSameMiterNeedsSearch() {
    assertThat(CheckedRun.of(Formulas.miterOfCopies(4), "preprocess=false").count("conflicts"))
        .isPositive();
  }

  @Test
  void localSearchSolvesRandomFormulaThatIsTooLargeForClauseLearning() {
    String settings = "mode=stable rephase-interval=10 walk-effort=0.5";
    CheckedRun run = CheckedRun.of(Formulas.random(2000, 4, 1), settings);

    assertThat(run.status()).isEqualTo(Satisfiability.SATISFIABLE);
    assertThat(run.count("conflicts")).isLessThan(20_000);
  }

  @Test
  void everyBackjumpMayBeChronological() {
    long missed = 0;
    for (int seed = 0; seed < 30; seed++) {
      CheckedRun run = CheckedRun.of(Formulas.random(90, 4.26, seed), OFTEN + "chrono=true");
      missed += run.count("missed_implications");
    }
    assertThat(missed).isPositive();
  }

  @Test
  void reductionsSpreadOutOverALongRun() {
    String often = "reduce-interval=1 reduce-stretch=";
    CheckedRun stretched = CheckedRun.of(FORMULAS.get("random"), often + 3);
    CheckedRun plain = CheckedRun.of(FORMULAS.get("random"), often + 1);

    assertThat(stretched.count("conflicts") / stretched.count("reductions"))
        .isGreaterThan(plain.count("conflicts") / plain.count("reductions"));
  }

  @Test
  void aLargerStableShareLeavesRoomForFewerTurnsOfTheModes() {
    Formula formula = FORMULAS.get("random");

    assertThat(CheckedRun.of(formula, OFTEN + "stable-share=10").count("mode_switches"))
        .isLessThan(CheckedRun.of(formula, OFTEN + "stable-share=1").count("mode_switches"));
  }

  @Test
  void puttingOffTheProbingRoundsPutsOffAllVivification() {
    CheckedRun run = CheckedRun.of(FORMULAS.get("random"), "probe-interval=1000000000");

    assertThat(run.count("conflicts")).isGreaterThan(500);
    assertThat(run.count("vivified_clauses") + run.count("vivify_removed")).isZero();
  }

  private static int[] clause(int... literals) {
    return literals;
  }

  /** Adds a part that needs search, so that the techniques get their turn. */
  private static Formula withPigeons(int[]... clauses) {
    Formula pigeons = Formulas.pigeonhole(6);
    Formula.Builder builder = new Formula.Builder();
    for (int position = 0; position < pigeons.length(); position++) {
      builder.add(pigeons.at(position));
    }
    for (int[] clause : clauses) {
      builder.addClause(clause);
    }
    return builder.build();
  }

  /** No pattern fits a majority. It is used too often to be eliminated as a plain variable. */
  private static Formula withMajorityGate() {
    Formula base = Formulas.random(130, 4.6, 1);
    Formula.Builder builder = new Formula.Builder();
    base.forEachClause(0, base.length(), builder::addClause);
    int output = base.variables() + 1;
    for (int sign : new int[] {1, -1}) {
      for (int input = 0; input < 3; input++) {
        builder.addClause(-sign * output, sign * (1 + input), sign * (1 + (input + 1) % 3));
      }
      builder.addClause(sign * output, 10 + sign, 20 + sign);
      builder.addClause(sign * output, 30 + sign, 40 + sign);
    }
    return builder.build();
  }
}
