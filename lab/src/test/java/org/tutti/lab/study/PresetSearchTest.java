package org.tutti.lab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.configs.BuiltInFiles;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.Options;
import org.tutti.formats.formula.DimacsReader;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.Configurations;

/** A preset whose option is pre-empted by another has different settings, but the same search. */
class PresetSearchTest {
  private static final int CONFLICTS = 1500;
  private static final int CENTRALITY_DELAY = 3;
  private static final int SEEDS = 3;
  private static final int SCALE = 100;

  /** The published lengths and sizes, which a short run would never reach. */
  private static final List<String> SCALED =
      List.of(
          "dist-conflicts",
          "mode-interval",
          "halving-interval",
          "halving-increment",
          "tier2-interval",
          "sparse-core-conflicts",
          "hc-lrb-interval",
          "chrono-delay",
          "prefer-decisions");

  @Test
  void everyPresetSearchesUnlikeEveryOther(@TempDir Path folder) throws IOException {
    // Few variables make shallow jumps and central clauses, which some presets wait for.
    Formula small = new DimacsReader().read(StudyCase.refutable(folder.resolve("f.cnf"), 1));
    Plan plan =
        new Plan(Studies.named("glue"), List.of(), List.of(), 0, CONFLICTS, CENTRALITY_DELAY);
    StudiedFormula formula = new StudiedFormula(small, plan, StopSignal.NEVER);
    Map<String, List<String>> bySearch = new HashMap<>();
    for (String preset : BuiltInFiles.presets()) {
      StringBuilder search = new StringBuilder();
      // Two rules that seldom disagree may not do so in one short run.
      for (long seed = 0; seed < SEEDS; seed++) {
        Map<String, Long> counters = formula.solve(scaledDown(preset), seed, null, null).counters();
        search.append(List.of(counters.get("decisions"), counters.get("propagations")));
      }
      bySearch.computeIfAbsent(search.toString(), same -> new ArrayList<>()).add(preset);
    }
    assertThat(bySearch.values()).filteredOn(alike -> alike.size() > 1).isEmpty();
  }

  private static Options scaledDown(String preset) throws IOException {
    Options options = Configurations.load(preset).single().options();
    for (String name : SCALED) {
      options =
          options.with(name, Integer.toString(options.integer(options.table().find(name)) / SCALE));
    }
    return options.with("chrono-levels", "2").with("ring-size", "50").with("core-limit", "20");
  }
}
