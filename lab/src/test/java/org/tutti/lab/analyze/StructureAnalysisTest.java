package org.tutti.lab.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tutti.core.link.StopSignal;
import org.tutti.core.structure.Structure.Link;
import org.tutti.formats.formula.Formula;
import org.tutti.lab.page.TextDocument;

class StructureAnalysisTest {
  /** Two triangles with the edge 3-4 between them, and a unit. Variable 7 is unused. */
  private static final Formula BARBELL =
      Formula.of(
          new int[] {1, 2, 3},
          new int[] {-1, 2, -3},
          new int[] {3, -4},
          new int[] {4, 5, 6},
          new int[] {-4, 5, 6},
          new int[] {8});

  @Test
  void theJsonHoldsTheFiguresOfTheDefinitions() throws IOException {
    JsonObject json = json(BARBELL);

    assertThat(json.get("used_variables").getAsInt()).isEqualTo(7);
    assertThat(json.get("clauses_by_size")).hasToString("{\"1\":1,\"2\":1,\"3\":4}");
    assertThat(json.getAsJsonObject("graph").get("edges").getAsInt()).isEqualTo(7);
    JsonObject communities = json.getAsJsonObject("communities");
    assertThat(communities.get("sizes")).hasToString("[3,3]");
    assertThat(communities.get("bridges").getAsInt()).isEqualTo(2);
    // Four of five clauses lie inside, and each side has half of the weight.
    assertThat(communities.get("modularity").getAsDouble()).isCloseTo(0.8 - 0.5, within(1e-9));
    // Variable 3 lies between {1, 2} and {4, 5, 6}: six of the others' ten pairs.
    assertThat(json.getAsJsonObject("centrality").get("most_central"))
        .hasToString("[{\"variable\":3,\"centrality\":0.6},{\"variable\":4,\"centrality\":0.6}]");
  }

  @Test
  void theCsvHasARowForEachVariableWithANeighbour() throws IOException {
    StringWriter csv = new StringWriter();
    AnalysisExport.csv(StructureAnalysis.withinBudget(BARBELL, StopSignal.NEVER), csv);

    assertThat(csv.toString().lines())
        .hasSize(7)
        .contains("1,1,2,0.0,1,false,false,false,false", "1,4,3,0.6,2,true,true,true,false");
  }

  @Test
  void theReportSaysWhenItSampled() {
    assertThat(text(StructureAnalysis.fromSources(BARBELL, 2)))
        .contains("Sampled: estimated from 2 of 6");
    assertThat(text(StructureAnalysis.fromSources(BARBELL, 6)))
        .contains("Exact")
        .doesNotContain("Sampled");
  }

  @Test
  void aClauseWithTooManyPairsIsThinnedAndTheReportSaysSo() {
    Formula formula = Formula.of(IntStream.rangeClosed(1, 5000).toArray());

    assertThat(text(StructureAnalysis.fromSources(formula, 1)))
        .contains("Sampled: the whole graph");
  }

  @Test
  void aFormulaWithoutPairsOrWithOnlyOneHasAReport() throws IOException {
    assertThat(text(StructureAnalysis.fromSources(Formula.of(), 1))).contains("no structure");
    assertThat(json(Formula.of()).getAsJsonObject("graph").get("degree").toString())
        .contains("\"mean\":null");
    assertThat(text(StructureAnalysis.fromSources(Formula.of(new int[] {1, 2}), 9)))
        .contains("No variable was found between");
  }

  @Test
  void estimatesApproachTheExactValuesAsTheBudgetGrows() {
    Random random = new Random(1);
    Formula.Builder builder = new Formula.Builder();
    for (int clause = 0; clause < 900; clause++) {
      builder.addClause(random.ints(1, 401).distinct().limit(2).toArray());
    }
    Formula formula = builder.build();

    List<Accuracy> ladder = Accuracy.ladder(formula, StructureAnalysis.fromSources(formula, 400));

    assertThat(ladder).extracting(Accuracy::budget).startsWith(4L, 7L, 16L, 64L, 256L, 1_000_000L);
    assertThat(ladder.subList(0, 5)).extracting(Accuracy::rankCorrelation).isSorted();
    assertThat(ladder.get(0).topThirdOverlap()).isLessThan(0.8);
    assertThat(ladder.get(4).topThirdOverlap()).isGreaterThan(0.9);
    assertThat(ladder.get(ladder.size() - 1).rankCorrelation()).isCloseTo(1, within(1e-6));
  }

  @Test
  void equalValuesShareTheirRank() {
    double[] rising = {1, 2, 3, 400};

    assertThat(Ranks.correlation(rising, new double[] {9, 8, 1, 0})).isEqualTo(-1);
    // The ranks 1.5, 1.5, 3, 4 against 1, 2, 3, 4.
    assertThat(Ranks.correlation(rising, new double[] {5, 5, 6, 7}))
        .isCloseTo(4.5 / Math.sqrt(5 * 4.5), within(1e-12));
    assertThat(Ranks.correlation(rising, new double[4])).isNaN();
  }

  @Test
  void theLayoutPutsLinkedCommunitiesTogether() {
    CommunityLayout layout =
        new CommunityLayout(6, List.of(new Link(1, 6, 1), new Link(2, 5, 1), new Link(3, 4, 1)));

    for (int other = 2; other <= 5; other++) {
      assertThat(distance(layout, 1, 6)).isLessThan(distance(layout, 1, other));
    }
  }

  private static double distance(CommunityLayout layout, int first, int second) {
    return Math.hypot(layout.x(first) - layout.x(second), layout.y(first) - layout.y(second));
  }

  private static JsonObject json(Formula formula) throws IOException {
    StringWriter json = new StringWriter();
    AnalysisExport.json(
        "f", StructureAnalysis.withinBudget(formula, StopSignal.NEVER), List.of(), json);
    return JsonParser.parseString(json.toString()).getAsJsonObject();
  }

  private static String text(StructureAnalysis analysis) {
    TextDocument document = new TextDocument(text -> text);
    AnalysisReport.write(analysis, List.of(), document);
    return String.join(" ", document.lines());
  }
}
