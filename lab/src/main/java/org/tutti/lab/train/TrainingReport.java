package org.tutti.lab.train;

import static org.tutti.lab.page.Numbers.count;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.tutti.core.forest.Features;
import org.tutti.core.forest.Forest;
import org.tutti.lab.analyze.Ranks;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.HtmlPage;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.Table;
import org.tutti.lab.report.Estimate;

/** The report of {@code tutti train}. */
public final class TrainingReport {
  private static final int LISTED_FEATURES = 15;

  private final Training training;
  private final Corpus corpus;
  private final Document document;

  private TrainingReport(Training training, Document document) {
    this.training = training;
    corpus = training.corpus();
    this.document = document;
  }

  public static void write(Training training, Document document) {
    TrainingReport report = new TrainingReport(training, document);
    report.ladders();
    report.formulas();
    report.importance();
    report.tree();
  }

  public static String html(Training training) throws IOException {
    HtmlPage page = new HtmlPage("Predicting which clauses a proof uses");
    write(training, page);
    return page.html();
  }

  private void ladders() {
    document.paragraph(
        count(corpus.samples().size(), "clause")
            + " of "
            + count(corpus.formulas().size(), "formula")
            + ", "
            + percent(usefulShare(corpus.samples()))
            + " useful. Balanced accuracy is the mean of the accuracies on useful and on useless"
            + " clauses. Every predictor but the first is fitted to its mean over the formulas,"
            + " since a solver ranks the clauses of one formula.");
    document.heading("A random split");
    document.paragraph(
        "66% of the clauses train, and the others test. Clauses of one formula resemble each other,"
            + " so this flatters. The published accuracies are Soos's, on other formulas"
            + " and with over 140 features, where Tutti measures "
            + Features.NAMES.size()
            + ".");
    ladder(training.atRandom());
    document.heading("Whole families held out");
    Ladder heldOut = training.heldOut();
    if (heldOut == null) {
      document.alarm("All formulas are of one family, so none can be held out.");
    } else {
      document.paragraph(
          "Each formula is tested by predictors that have seen none of its family, which is the"
              + " first word of its name.");
      ladder(heldOut);
    }
  }

  private void ladder(Ladder ladder) {
    Table table =
        new Table(
            1, "Predictor", "Published", "Accuracy", "Balanced", "By formula", "Lead over glue");
    for (Rung rung : Rung.values()) {
      Tally tally = ladder.tally(rung);
      String features = " (" + String.join(", ", ladder.bestFeatures()) + ")";
      table.add(
          rung.title() + (rung == Rung.BEST_FEATURE ? features : ""),
          ladder.equals(training.atRandom()) ? rung.published() : "",
          percent(tally.accuracy()),
          percent(tally.pooledBalanced()),
          percent(tally.meanBalanced()),
          rung == Rung.GLUE ? "" : points(ladder.leadsOverGlue(rung)));
    }
    document.table(table);
    document.paragraph(
        "The lead is in points of balanced accuracy by formula, with its 95% interval from five"
            + " formulas on. The solver's evaluator gave Tribuo's score on all "
            + count(ladder.tally(Rung.FOREST).tests(), "test clause")
            + ".");
  }

  private void formulas() {
    document.heading("Formulas");
    Ladder heldOut = training.heldOut();
    Table table =
        new Table(2, "Formula", "Family", "Clauses", "Useful", "Held out: glue", "Forest");
    for (int index = 0; index < corpus.formulas().size(); index++) {
      int formula = index;
      List<ClauseSample> samples =
          corpus.samples().stream().filter(sample -> sample.formula() == formula).toList();
      table.add(
          corpus.formulas().get(formula),
          corpus.family(formula),
          Numbers.whole(samples.size()),
          percent(usefulShare(samples)),
          percent(heldOut == null ? Double.NaN : heldOut.tally(Rung.GLUE).balanced(formula)),
          percent(heldOut == null ? Double.NaN : heldOut.tally(Rung.FOREST).balanced(formula)));
    }
    document.table(table);
  }

  private void importance() {
    document.heading("Feature importance");
    Forest forest = training.forest();
    document.paragraph(
        "The stored forest has "
            + count(forest.trees(), "tree")
            + " with "
            + count(forest.nodes(), "node")
            + ", trained on all clauses. A feature's importance is its share of the impurity that"
            + " the splits remove.");
    double[] shares = new Flow(forest, corpus.samples()).importances();
    Table table = new Table(1, "Feature", "Importance");
    Ranks.descending(shares)
        .filter(feature -> shares[feature] > 0)
        .limit(LISTED_FEATURES)
        .forEach(feature -> table.add(Features.NAMES.get(feature), percent(shares[feature])));
    document.table(table);
  }

  private void tree() {
    document.heading("The tree");
    Forest tree = training.tree();
    boolean splits = tree.feature(0) != Forest.LEAF;
    document.paragraph(
        "The single tree, trained on all clauses, "
            + (splits ? "first tests " + TreePicture.test(tree, 0) + "." : "has no split."));
    document.caption(
        "These are its first "
            + TreePicture.LEVELS
            + " levels. A dot grows with the weight that reaches it, and is blue where most of"
            + " that is useful. The figures are the useful share.");
    document.figures(List.of(new TreePicture(tree, new Flow(tree, corpus.samples()))));
  }

  private static double usefulShare(List<ClauseSample> samples) {
    return (double) samples.stream().filter(ClauseSample::useful).count() / samples.size();
  }

  private static String points(double[] leads) {
    Estimate mean =
        Estimate.bootstrap(
            leads.length,
            sample ->
                100 * Arrays.stream(sample).mapToDouble(at -> leads[at]).sum() / sample.length);
    String interval =
        " [" + Numbers.fixed(mean.low(), 1) + ", " + Numbers.fixed(mean.high(), 1) + "]";
    return Numbers.fixed(mean.value(), 1) + (mean.low() < mean.high() ? interval : "");
  }

  private static String percent(double share) {
    return Double.isFinite(share) ? Numbers.fixed(100 * share, 1) + "%" : Numbers.NONE;
  }
}
