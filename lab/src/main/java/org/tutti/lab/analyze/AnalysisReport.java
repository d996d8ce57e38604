package org.tutti.lab.analyze;

import static org.tutti.lab.page.Numbers.count;
import static org.tutti.lab.page.Numbers.fixed;
import static org.tutti.lab.page.Numbers.percent;
import static org.tutti.lab.page.Numbers.whole;

import java.util.ArrayList;
import java.util.List;
import org.tutti.core.structure.FormulaGraph;
import org.tutti.core.structure.Structure;
import org.tutti.lab.page.Axis;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.Plot;
import org.tutti.lab.page.Plot.Point;
import org.tutti.lab.page.Table;

/** What {@code tutti analyze} tells a person. */
public final class AnalysisReport {
  private static final int CENTRALITY_DECIMALS = 6;
  private static final int PLOT_WIDTH = 540;
  private static final int PLOT_HEIGHT = 320;

  private final StructureAnalysis analysis;
  private final Structure structure;
  private final Document document;

  private AnalysisReport(StructureAnalysis analysis, Document document) {
    this.analysis = analysis;
    this.document = document;
    structure = analysis.structure();
  }

  /** Writes the report, with a table of the accuracies if there are any. */
  public static void write(
      StructureAnalysis analysis, List<Accuracy> accuracies, Document document) {
    AnalysisReport report = new AnalysisReport(analysis, document);
    report.sizes();
    document.heading("Graph");
    if (analysis.vertexCount() == 0) {
      document.paragraph("No two variables share a clause, so there is no structure.");
      return;
    }
    report.graph();
    report.communities();
    report.centrality();
    if (!accuracies.isEmpty()) {
      report.accuracy(accuracies);
    }
  }

  private void sizes() {
    Sizes sizes = analysis.sizes();
    document.heading("Size");
    Table table =
        new Table(
            0, "Variables", "Used", "Clauses", "Units", "Binary", "Ternary", "Longest", "Literals");
    table.add(
        whole(sizes.variables()),
        whole(sizes.usedVariables()),
        whole(sizes.clauses()),
        whole(sizes.clausesOfSize(1)),
        whole(sizes.clausesOfSize(2)),
        whole(sizes.clausesOfSize(3)),
        whole(sizes.longestClause()),
        whole(sizes.literals()));
    document.table(table);
  }

  private void graph() {
    FormulaGraph graph = analysis.graph();
    document.paragraph(
        "The primal graph joins variables that share a clause. It has "
            + count(graph.edges(), "edge")
            + " among "
            + count(analysis.vertexCount(), "variable")
            + ".");
    if (analysis.isThinned()) {
      document.paragraph(thinning(graph));
    }
    document.table(spread("Degree", analysis.degrees(), 0, 1));
  }

  private static String thinning(FormulaGraph graph) {
    String text = "Sampled: the whole graph is too large.";
    if (graph.longestWholeClause() != FormulaGraph.ALL_WHOLE) {
      text +=
          " A clause of over "
              + graph.longestWholeClause()
              + " literals gives only some of its pairs.";
    }
    if (graph.keptShare() < 1) {
      text += " A random " + fixed(100 * graph.keptShare(), 1) + "% of the pairs is kept.";
    }
    return text
        + " Edges, degrees, communities and centrality are those of the thinner graph. The"
        + " communities' modularity and bridges are measured on the whole one.";
  }

  private void communities() {
    document.heading("Communities");
    int bridges = analysis.count(structure::isBridge);
    Table summary = new Table(0, "Communities", "Modularity", "Bridges", "Share of variables");
    summary.add(
        whole(structure.communities()),
        fixed(structure.modularity(), 3),
        whole(bridges),
        percent((double) bridges / analysis.vertexCount()));
    document.table(summary);
    document.figures(List.of(new CommunityPicture(structure)));
    document.caption(
        "A disc's area shows its variables, and a line's width the clauses that cross. The most"
            + " central third of the communities is orange. At most the "
            + CommunityPicture.MOST_COMMUNITIES
            + " largest are drawn, with the "
            + CommunityPicture.MOST_LINKS
            + " heaviest links.");
    Table largest = new Table(0, "Largest communities", "Variables", "Bridges", "Centrality");
    for (int rank = 1;
        rank <= Math.min(StructureAnalysis.LISTED, structure.communities());
        rank++) {
      int community = rank;
      largest.add(
          Integer.toString(community),
          whole(structure.size(community)),
          whole(
              analysis.count(
                  variable ->
                      structure.community(variable) == community && structure.isBridge(variable))),
          fixed(structure.communityCentrality().of(community), 3));
    }
    document.table(largest);
  }

  private void centrality() {
    document.heading("Centrality");
    document.paragraph(
        analysis.isSampled()
            ? "Sampled: estimated from "
                + whole(analysis.sources())
                + " of "
                + count(analysis.vertexCount(), "source")
                + ". --sources takes more."
            : (analysis.isThinned() ? "Computed" : "Exact:") + " from every source.");
    Distribution values = analysis.centralities();
    document.table(spread("Centrality", values, CENTRALITY_DECIMALS, CENTRALITY_DECIMALS));
    if (analysis.mostCentral().length == 0) {
      document.paragraph("No variable was found between two others.");
      return;
    }
    document.paragraph(
        "The most central hundredth of the variables holds "
            + percent(values.shareHeldByTop(0.01))
            + " of all centrality, and the most central third "
            + percent(values.shareHeldByTop(1 / 3.0))
            + ".");
    document.figures(List.of(curve("Centrality", values), curve("Degree", analysis.degrees())));
    Table table = new Table(0, "Most central", "Centrality", "Degree", "Community", "Bridge");
    for (int variable : analysis.mostCentral()) {
      table.add(
          Integer.toString(variable),
          fixed(analysis.centrality().of(variable), CENTRALITY_DECIMALS),
          whole(analysis.graph().degree(variable)),
          Integer.toString(structure.community(variable)),
          structure.isBridge(variable) ? "yes" : "no");
    }
    document.table(table);
  }

  private void accuracy(List<Accuracy> accuracies) {
    document.heading("Accuracy of sampling");
    document.paragraph(
        "Each estimate is compared with the values above. A budget in ticks gives the estimate"
            + " that the members have once they have spent that much on it.");
    Table table = new Table(0, "Budget", "Rank correlation", "Top third found");
    for (Accuracy accuracy : accuracies) {
      table.add(
          count(accuracy.budget(), accuracy.unit() == Accuracy.Unit.TICKS ? "tick" : "source"),
          fixed(accuracy.rankCorrelation(), 3),
          percent(accuracy.topThirdOverlap()));
    }
    document.table(table);
  }

  private static Table spread(String name, Distribution values, int decimals, int meanDecimals) {
    Table table = new Table(1, "", "Least", "Median", "Mean", "90%", "99%", "Most");
    table.add(
        name,
        fixed(values.quantile(0), decimals),
        fixed(values.quantile(0.5), decimals),
        fixed(values.mean(), meanDecimals),
        fixed(values.quantile(0.9), decimals),
        fixed(values.quantile(0.99), decimals),
        fixed(values.quantile(1), decimals));
    return table;
  }

  /** Values that are zero, or a millionth of the highest, are left off the logarithmic axis. */
  private static Plot curve(String name, Distribution values) {
    double highest = values.quantile(1);
    List<Point> points = new ArrayList<>();
    for (int percentile = 0; percentile <= 100; percentile++) {
      double value = values.quantile(percentile / 100.0);
      if (value > highest * 1e-6) {
        points.add(new Point(percentile, value, percentile + "%: " + Numbers.plain(value)));
      }
    }
    Plot plot =
        new Plot(
            name + " of the variables",
            PLOT_WIDTH,
            PLOT_HEIGHT,
            Axis.linear("Percentile", 100, 1),
            Axis.logarithmic("", points.get(0).y(), highest));
    plot.add(name, Plot.Style.THIN, points);
    return plot;
  }
}
