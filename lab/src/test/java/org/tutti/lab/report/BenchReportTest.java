package org.tutti.lab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.tutti.lab.results.MadeUpResults.member;
import static org.tutti.lab.results.MadeUpResults.portfolio;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tutti.lab.page.TextDocument;
import org.tutti.lab.results.BenchOutcome;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Finding;
import org.tutti.lab.results.MadeUpResults;
import org.tutti.lab.results.MemberCounts;
import org.tutti.lab.results.ResourceUse;

class BenchReportTest {
  private static final ResourceUse QUIET = new ResourceUse(1.25, 3_000_000_000L, 0.5, 2.0);
  private static final ResourceUse CROWDED = new ResourceUse(0.5, 1L << 20, 10.0, 0.4);

  private final MadeUpResults sample =
      new MadeUpResults("s1", "s2", "u1", "none")
          .times(member("a"), 1, 2, 10, 10)
          .times(member("b"), 4, 6, 4, 10)
          .times(portfolio("p@2", 2, true), 1, 1, 2, 10)
          .times(portfolio("p@2-no-sharing", 2, false), 1, 2, 4, 10);

  @Test
  void comparesWithTheBestMemberOfEachSet() throws IOException {
    assertThat(lines(sample, null))
        .containsSubsequence(
            "In total time, p@2 is 1.71 times as fast as b, the best single member.",
            "All: 4 formulas, against b, the best single member",
            "a 2/4 10.75 23.00 1.04 3.00 1.69 104%",
            "b 3/4 8.50 24.00 1.00 1.00 1.00 100%",
            "p@2 3/4 6.00 14.00 1.71 4.00 3.63 86%",
            "virtual best member 3/4 6.75 17.00 1.41 3.00 2.29 -",
            "SAT: 2 formulas, against a, the best single member",
            "p@2 2/2 1.00 2.00 1.50 1.41 1.41 75%",
            "UNSAT: 1 formula, against b, the best single member",
            "alone a 2 2 0",
            "alone b 1 0 1",
            "Against the same portfolio without sharing",
            "p@2 UNSAT 2.00 2.00 2.00");
  }

  @Test
  void theHeadlineNamesThePortfolioAsUsersRunItEvenIfAControlIsFaster() throws IOException {
    MadeUpResults controls =
        new MadeUpResults("s")
            .times(member("a"), 8)
            .times(portfolio("p@2", 2, true), 2)
            .times(portfolio("p@4", 4, true), 4)
            .times(portfolio("p@4-no-sharing", 4, false), 1);
    assertThat(lines(controls, null))
        .filteredOn(line -> line.startsWith("In total time"))
        .containsExactly("In total time, p@4 is 2.00 times as fast as a, the best single member.");
  }

  @Test
  void thereIsNoEfficiencyWithoutABaselineOnOneThread() throws IOException {
    Summary summary =
        new Summary(sample.results().only(one -> one.contender().startsWith("p")), null);
    assertThat(lines(summary)).contains("p@2 3/4 6.00 14.00 1.00 1.00 1.00 -");
    assertThat(json(summary).toString())
        .contains("\"efficiency\":null")
        .doesNotContain("\"efficiency\":0");
    assertThat(Plots.svg(summary, Plots.Choice.SPEEDUP)).doesNotContain("linear speedup");
    assertThat(Plots.svg(new Summary(sample.results(), null), Plots.Choice.SPEEDUP))
        .contains("linear speedup");
  }

  @Test
  void aContenderHasOneColourOfItsOwnInAllPlots() throws IOException {
    sample
        .times(portfolio("p@1", 1, false), 5, 5, 5, 10)
        .times(portfolio("p@4", 4, true), 1, 1, 1, 10);
    IntStream.range(0, 12).forEach(extra -> sample.times(member("m" + extra), 9, 9, 9, 10));
    Summary summary = new Summary(sample.results(), null);
    String speedup = Plots.svg(summary, Plots.Choice.SPEEDUP);
    String cactus = Plots.svg(summary, Plots.Choice.CACTUS);
    List<String> all = new ArrayList<>();
    for (Standings.Row row : summary.standings().get(0).rows()) {
      String name = row.contender().name();
      Set<String> colours = colours(speedup + cactus, name + ": ");
      colours.addAll(colours(Plots.scatter(summary, row).svg(), "[su]\\d: "));
      assertThat(colours).as(name).hasSize(1);
      all.addAll(colours);
    }
    assertThat(colours(speedup, "p@")).hasSize(4);
    assertThat(all).hasSize(18).doesNotHaveDuplicates();
  }

  @Test
  void aBusyMachineIsToldAndNoDifferenceIsMarked() throws IOException {
    MadeUpResults clear =
        new MadeUpResults("a", "b", "c", "d", "e")
            .times(member("a"), 4, 5, 6, 7, 8)
            .times(portfolio("p@2", 2, true), 2, 2, 2, 2, 2)
            .times(portfolio("p@2-no-sharing", 2, false), 3, 4, 3, 4, 3);
    Summary quiet = new Summary(clear.using(QUIET).results(), null);
    assertThat(lines(quiet))
        .contains("p@2 1.25 0.63 2861 0.5")
        .noneMatch(line -> line.contains("busy"));
    assertThat(BenchReport.html(quiet, "")).contains("<b>3.00</b>");
    assertThat(json(quiet).get("busy").getAsBoolean()).isFalse();

    Summary busy = new Summary(clear.using(CROWDED).results(), null);
    assertThat(String.join(" ", lines(busy)))
        .contains(
            "!!! The machine was busy during 15 of 15 runs, at a load of up to 10.0.",
            "on a busy machine.");
    assertThat(BenchReport.html(busy, "").replaceAll("(?s)Formula by formula</h2>.*", ""))
        .contains("Sharing</h2>")
        .doesNotContain("<b>");
    assertThat(json(busy).get("busy").getAsBoolean()).isTrue();
    assertThat(json(busy).getAsJsonArray("runs").get(0).toString().replace('"', '\''))
        .contains(
            "'cpu_seconds':0.5,'peak_memory_bytes':1048576,'load_average':10.0,'free_cores':0.4,'busy':true");
  }

  @Test
  void takesAChosenBaseline() throws IOException {
    assertThat(lines(sample, "a"))
        .containsSubsequence(
            "UNSAT: 1 formula, against a, the chosen baseline",
            "b 1/1 4.00 4.00 2.50 2.50 2.50 250%");
    assertThatIOException()
        .isThrownBy(() -> lines(sample, "p@2-nosharing"))
        .withMessageContaining("'p@2-no-sharing'?");
  }

  @Test
  void comparesOnlyWhatAllHaveRun() throws IOException {
    sample.add(member("a"), 0, 1, 9).times(member("late"), 3, 3);
    List<String> lines = lines(sample, null);
    assertThat(lines).contains("a 2/2 1.50 3.00 1.00 1.00 1.00 100%");
    assertThat(String.join(" ", lines)).contains("leaves out 9 runs");
  }

  @Test
  void aCheckedModelRefutesAnUnsatisfiableAnswerEvenFromOutsideTheSelection() throws IOException {
    sample.claim(member("liar"), 0, Finding.of(BenchOutcome.UNSAT));
    Summary alone = new Summary(sample.results().only(one -> one.contender().equals("liar")), null);
    assertThat(lines(alone))
        .contains(
            "!!! DISAGREEMENT on s1: liar (seed 0) says unsatisfiable, but a (seed 0) has a checked"
                + " model",
            "liar 0/1 20.00 10.00 1.00 - - 100%");
  }

  @Test
  void nobodyScoresOnADisputedFormula() throws IOException {
    MadeUpResults disputed =
        new MadeUpResults("f")
            .claim(member("yes"), 0, Finding.of(BenchOutcome.SAT))
            .claim(member("no"), 0, Finding.of(BenchOutcome.UNSAT))
            .claim(member("dead"), 0, Finding.of(BenchOutcome.CRASH, "exit code 3"));
    Summary summary = new Summary(disputed.results(), null);
    assertThat(lines(summary))
        .contains(
            "yes 0/1 20.00 10.00 1.00 - - 100%",
            "no 0/1 20.00 10.00 1.00 - - 100%",
            "yes printed no model in 1 satisfiable run, so none was checked.",
            "dead crashed in 1 run, first on f: exit code 3");
    assertThat(BenchReport.html(summary, "")).contains("DISPUTED").doesNotContain("NaN");
  }

  @Test
  void addsUpWhoSentWhatToWhom() throws IOException {
    MemberCounts giver = new MemberCounts("giver", Map.of("sent", 1000L, "sent_literals", 4500L));
    MemberCounts taker =
        new MemberCounts(
            "taker", Map.of("imported", 800L, "imports_used", 200L, "imports_dropped", 7L));
    Contender pair = portfolio("p@2", 2, true);
    MadeUpResults shared =
        new MadeUpResults("s", "u")
            .add(pair, 0, 0, 1, giver, taker)
            .add(pair, 1, 0, 1, taker, giver);
    assertThat(lines(shared, null))
        .containsSubsequence(
            "p@2 giver 1 1 0",
            "p@2 taker 1 0 1",
            "giver taker 2,000 0 4.5 0",
            "taker giver 1,600 14 400 25%");
  }

  @Test
  void simulatedThreadsAreMeasuredByTheWinnersTicksAlone() throws IOException {
    Contender one = portfolio("p@1", 1, false);
    Contender eight = new Contender("p@8", Contender.Kind.PORTFOLIO, "p", 8, true, true, true, "");
    MadeUpResults simulated =
        new MadeUpResults("s", "t")
            .add(one, 0, 0, 1, ticks("a", 6))
            .add(one, 1, 0, 1, ticks("a", 5))
            .add(eight, 0, 0, 9, ticks("a", 2), ticks("b", 3))
            .add(eight, 1, 0, 10);
    Summary summary = new Summary(simulated.results(), null);
    assertThat(summary.grid().contenders()).containsExactly(one);
    assertThat(lines(summary))
        .containsSubsequence(
            "Work (simulation)", "p, deterministic: 1 formula", "p@8 2.00 3.00 3.00 3.00");
    assertThat(Plots.svg(summary, Plots.Choice.WORK)).contains("Simulation", "p@8: 3.00");
  }

  @Test
  void exportsARowForEachRun() throws IOException {
    StringWriter csv = new StringWriter();
    CsvExport.write(
        new MadeUpResults("=s").add(member("@a"), 0, 7, 1.5, ticks("-w", 1)).using(QUIET).results(),
        csv);
    assertThat(csv.toString().lines())
        .containsExactly(
            "version,formula,sha256,contender,kind,threads,sharing,deterministic,simulated,seed,"
                + "outcome,solved,model_checked,seconds,timeout_seconds,exit_code,winner,"
                + "winner_ticks,detail,started,cpu_seconds,peak_memory_bytes,load_average,"
                + "free_cores,busy",
            "1,'=s,'=s,'@a,member,1,false,false,false,7,sat,true,true,1.5000,10,0,'-w,1000000,,"
                + "2030-01-02T03:04:05Z,1.25,3000000000,0.50,2.00,false");
  }

  @Test
  void exportsTheFiguresAndTheRunsAsJson() throws IOException {
    JsonObject json = json(new Summary(sample.results(), null));
    assertThat(json.get("version").getAsInt()).isEqualTo(1);
    assertThat(json.getAsJsonArray("runs")).hasSize(16);
    JsonObject sat = json.getAsJsonArray("standings").get(1).getAsJsonObject();
    assertThat(sat.get("set").getAsString()).isEqualTo("sat");
    assertThat(sat.getAsJsonArray("rows").get(2).toString())
        .startsWith(
            "{'contender':'p@2','runs':2,'solved':2,'par2_seconds':1.0,'total_seconds':2.0,"
                .concat("'total_speedup':{'value':1.5,'low':null,'high':null}")
                .replace('\'', '"'));
  }

  private static JsonObject json(Summary summary) throws IOException {
    StringWriter text = new StringWriter();
    JsonExport.write(summary, text);
    return JsonParser.parseString(text.toString()).getAsJsonObject();
  }

  /** Returns the colours of the markers whose tooltip starts with a pattern. */
  private static Set<String> colours(String svg, String tooltip) {
    return Pattern.compile("<circle [^>]*(#\\w{6})[^>]*><title>" + tooltip)
        .matcher(svg)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static MemberCounts ticks(String member, long millions) {
    return new MemberCounts(member, Map.of("ticks", millions * 1_000_000));
  }

  private static List<String> lines(MadeUpResults sample, String baseline) throws IOException {
    return lines(new Summary(sample.results(), baseline));
  }

  private static List<String> lines(Summary summary) {
    TextDocument document = new TextDocument(text -> text);
    BenchReport.write(summary, document);
    return document.lines().stream().map(line -> line.replaceAll(" +", " ")).toList();
  }
}
