package org.tutti.lab.analyze;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.tutti.core.structure.FormulaGraph;
import org.tutti.core.structure.Structure;
import org.tutti.lab.page.CsvFile;
import org.tutti.lab.results.Labels;

/** An analysis for programs. Keys and columns may be added; other changes need a new version. */
public final class AnalysisExport {
  private static final int VERSION = 1;

  private final StructureAnalysis analysis;
  private final Structure structure;
  private final JsonWriter json;

  private AnalysisExport(StructureAnalysis analysis, Writer output) {
    this.analysis = analysis;
    structure = analysis.structure();
    json = new JsonWriter(output);
    json.setIndent("  ");
  }

  public static void json(
      String name, StructureAnalysis analysis, List<Accuracy> accuracies, Writer output)
      throws IOException {
    new AnalysisExport(analysis, output).everything(name, accuracies);
    output.write('\n');
  }

  /** Writes a row for each variable that has a neighbour. */
  public static void csv(StructureAnalysis analysis, Writer output) throws IOException {
    CsvFile csv = new CsvFile(output);
    csv.row(
        "version",
        "variable",
        "degree",
        "centrality",
        "community",
        "bridge",
        "high_degree",
        "high_centrality",
        "central_community");
    Structure structure = analysis.structure();
    for (int variable : analysis.vertices().toArray()) {
      csv.row(
          VERSION,
          variable,
          analysis.graph().degree(variable),
          analysis.centrality().of(variable),
          structure.community(variable),
          structure.isBridge(variable),
          structure.hasHighDegree(variable),
          analysis.centrality().isHigh(variable),
          structure.isInCentralCommunity(variable));
    }
  }

  private void everything(String name, List<Accuracy> accuracies) throws IOException {
    json.beginObject();
    json.name("version").value(VERSION);
    json.name("formula").value(name);
    sizes(analysis.sizes());
    graph(analysis.graph());
    communities();
    centrality();
    json.name("accuracy").beginArray();
    for (Accuracy accuracy : accuracies) {
      json.beginObject();
      json.name("unit").value(Labels.of(accuracy.unit()));
      json.name("budget").value(accuracy.budget());
      real("rank_correlation", accuracy.rankCorrelation());
      real("top_third_overlap", accuracy.topThirdOverlap());
      json.endObject();
    }
    json.endArray().endObject();
  }

  private void sizes(Sizes sizes) throws IOException {
    json.name("variables").value(sizes.variables());
    json.name("used_variables").value(sizes.usedVariables());
    json.name("clauses").value(sizes.clauses());
    json.name("literals").value(sizes.literals());
    json.name("clauses_by_size").beginObject();
    for (int size : sizes.clausesBySize().keySet().toSortedArray()) {
      json.name(Integer.toString(size)).value(sizes.clausesOfSize(size));
    }
    json.endObject();
  }

  private void graph(FormulaGraph graph) throws IOException {
    json.name("graph").beginObject();
    json.name("sampled").value(analysis.isThinned());
    int longest = Math.min(graph.longestWholeClause(), analysis.sizes().longestClause());
    json.name("longest_whole_clause").value(longest);
    json.name("kept_share").value(graph.keptShare());
    json.name("vertices").value(analysis.vertexCount());
    json.name("edges").value(graph.edges());
    spread("degree", analysis.degrees());
    json.endObject();
  }

  private void communities() throws IOException {
    json.name("communities").beginObject();
    json.name("count").value(structure.communities());
    json.name("modularity").value(structure.modularity());
    json.name("bridges").value(analysis.count(structure::isBridge));
    json.name("sizes").beginArray();
    for (int community = 1; community <= structure.communities(); community++) {
      json.value(structure.size(community));
    }
    json.endArray().endObject();
  }

  private void centrality() throws IOException {
    json.name("centrality").beginObject();
    json.name("sampled").value(analysis.isSampled() || analysis.isThinned());
    json.name("sources").value(analysis.sources());
    spread("distribution", analysis.centralities());
    json.name("most_central").beginArray();
    for (int variable : analysis.mostCentral()) {
      json.beginObject();
      json.name("variable").value(variable);
      json.name("centrality").value(analysis.centrality().of(variable));
      json.endObject();
    }
    json.endArray().endObject();
  }

  private void spread(String name, Distribution values) throws IOException {
    json.name(name).beginObject();
    real("min", values.quantile(0));
    real("median", values.quantile(0.5));
    real("mean", values.mean());
    real("p90", values.quantile(0.9));
    real("p99", values.quantile(0.99));
    real("max", values.quantile(1));
    json.endObject();
  }

  private void real(String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.name(name).value(value);
    } else {
      json.name(name).nullValue();
    }
  }
}
