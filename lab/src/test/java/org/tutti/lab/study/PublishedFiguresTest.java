package org.tutti.lab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.api.map.primitive.ObjectLongMap;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectLongHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.lab.bench.FormulaSet;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.TextDocument;
import org.tutti.lab.results.MadeUpResults;
import org.tutti.lab.store.Database;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.MemberSettings;

/** The studies measure as the publications do, and quote them rightly. */
class PublishedFiguresTest {
  @TempDir Path folder;

  /** The added variables are gone before the search starts, as eliminated ones are. */
  @Test
  void sharesAreOfAllTheInputsVariables() throws IOException {
    Path file = StudyCase.refutable(folder.resolve("f.cnf"), 1);
    Files.writeString(
        file, Files.readString(file).replace("p cnf 150 750", "p cnf 1000 751") + "1000 0\n");
    try (StudyFile data = StudyFile.open(folder.resolve("study.db"))) {
      List<String> glue = report(data, "glue", file, "papers/glucose");
      List<String> decisions = report(data, "decisions", file, "papers/glucose");
      Database rows = data.database();
      assertThat(rows.number("SELECT count(*) FROM variable")).isBetween(100L, 150L);
      double glueShare = rows.number("SELECT glue_variables FROM glue") / 1000.0;
      double decided = rows.number("SELECT count(*) FROM variable WHERE decisions > 0") / 1000.0;
      assertThat(glueShare).isGreaterThan(0.01);
      assertThat(glue)
          .anyMatch(
              line ->
                  line.startsWith("Glue variables (GF) 21% to 25% " + Numbers.percent(glueShare)));
      assertThat(decisions)
          .anyMatch(
              line -> line.startsWith("Variables ever decided 37% " + Numbers.percent(decided)));
      assertThat(decisions).anyMatch(line -> line.startsWith("HC: variables 33% 5%"));

      assertThat(decisions).anyMatch(line -> line.startsWith("Bridges: strength 2.86 "));
      assertThat(decisions)
          .filteredOn(
              line ->
                  line.matches("[\\w -]+: (variables|decisions|strength|hit rate|precision) .*"))
          .hasSize(30)
          .allMatch(
              line -> line.matches(".*[a-z] [\\d.]+%? [\\d.]+%?( above| below)?"),
              "a published figure and ours");
    }
  }

  @Test
  void eachSolverIsSetBesideItsOwnRates() throws IOException {
    Path file = StudyCase.refutable(folder.resolve("f.cnf"), 1);
    try (StudyFile data = StudyFile.open(folder.resolve("study.db"))) {
      assertThat(
              String.join(
                  "\n",
                  report(
                      data,
                      "glue",
                      file,
                      "papers/maple-lcm-dist",
                      "papers/glucose",
                      "papers/maple-lrb")))
          .containsSubsequence(
              "Published glucose\n",
              "(LR) 0.55 to 0.57",
              "0.41 to 0.48",
              "aLBD level",
              "Published maple-lrb\n",
              "(LR) 0.47 to 0.58",
              "0.38 to 0.46",
              "Published maple-lcm-dist\n",
              "(LR) 0.47 to 0.61",
              "0.19 to 0.37",
              "aLBD most");
    }
  }

  @Test
  void theWinnerIsTheFasterAndEachMeasureIsAskedWhetherItTellsIt() {
    TextDocument text = new TextDocument(line -> line);
    WinnersSection.write(
        List.of(
            // The faster has more ticks, and only its G2L is the better.
            measures("f", "unsatisfiable", 1, 900, 0.2, 9, 0.03),
            measures("f", "unsatisfiable", 2, 100, 0.5, 5, 0.01),
            // The loser ran longer without an answer, and only its G2L is the better.
            measures("g", "satisfiable", 1, 100, 0.5, 5, 0.01),
            measures("g", "unknown", 2, 200, 0.2, 9, 0.03),
            // The unsolved run was cut off too early to lose.
            measures("h", "satisfiable", 3, 300, 0.5, 5, 0.03),
            measures("h", "unknown", 2, 200, 0.2, 9, 0.01)),
        text);
    assertThat(squeezed(text))
        .contains(
            "the higher G2L 1 of 2 0 of 2",
            "the higher GLR 1 of 2 2 of 2",
            "the lower aLBD 1 of 2 2 of 2",
            "the higher G2L, where both others fail 1 of 1 0 of 0");
  }

  private static GlueMeasures measures(
      String formula,
      String outcome,
      double cpuSeconds,
      long ticks,
      double rate,
      double lbd,
      double g2l) {
    ObjectLongMap<String> counters =
        ObjectLongHashMap.newWithKeysValues(
            "ticks", ticks, "conflicts", Math.round(1000 * rate), "decisions", 1000);
    StudyRun run =
        new StudyRun(
            0, MadeUpResults.formula(formula), "", "", outcome, 9, cpuSeconds, "", counters);
    return new GlueMeasures(run, 0, 0, 0, 0, lbd, 0, 0, g2l);
  }

  private static List<String> report(StudyFile data, String study, Path formula, String... presets)
      throws IOException {
    List<MemberSettings> members = new ArrayList<>();
    for (String preset : presets) {
      members.add(Configurations.load(preset).single());
    }
    Plan plan =
        new Plan(
            Studies.named(study),
            FormulaSet.read(List.of(formula), ReadSettings.DEFAULT, warning -> {}),
            members,
            0,
            3000,
            30);
    TextDocument text = new TextDocument(line -> line);
    StudyReport.write(StudyCase.run(data, plan), text);
    return squeezed(text);
  }

  private static List<String> squeezed(TextDocument text) {
    return text.lines().stream().map(line -> line.replaceAll(" +", " ")).toList();
  }
}
