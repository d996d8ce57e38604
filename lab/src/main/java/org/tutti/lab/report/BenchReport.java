package org.tutti.lab.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.HtmlPage;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.Plot;
import org.tutti.lab.page.Table;
import org.tutti.lab.page.Table.Cell;
import org.tutti.lab.report.Standings.Row;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Contender.Kind;
import org.tutti.lab.results.Environment;
import org.tutti.lab.results.Instance;
import org.tutti.lab.results.Results;

/** The report on a bench. The page has all that the terminal has, and plots and details. */
public final class BenchReport {
  private static final double GIBIBYTE = 1L << 30;

  private BenchReport() {}

  public static void write(Summary summary, Document document) {
    document.paragraph(overview(summary.results()));
    Caveats.write(summary, document);
    if (!summary.standings().isEmpty()) {
      SpeedSection.write(summary, document);
      ResourceSection.write(summary.grid(), document);
    }
    if (!summary.work().isEmpty()) {
      SpeedSection.writeWork(summary, document);
    }
    WinsSection.write(summary, document);
    SharingSection.write(summary, document);
  }

  /** Returns the page, whose title has the given name of the results. */
  public static String html(Summary summary, String name) throws IOException {
    HtmlPage page = new HtmlPage("Tutti bench: " + name);
    write(summary, page);
    if (!summary.standings().isEmpty()) {
      writeFormulas(summary, page);
    }
    writeSetup(summary.results(), page);
    return page.html();
  }

  private static String overview(Results results) {
    long seeds = results.runs().stream().map(run -> run.trial().seed()).distinct().count();
    Stream<String> machines = results.environments().stream().map(BenchReport::machine).distinct();
    return Numbers.count(results.runs().size(), "run")
        + ": "
        + Numbers.count(results.contenders().size(), "contender")
        + ", "
        + Numbers.count(results.formulas().size(), "formula")
        + ", "
        + Numbers.count(seeds, "seed")
        + ", at most "
        + Numbers.plain(results.timeout())
        + " s each. "
        + String.join(" ", machines.toList());
  }

  private static String machine(Environment environment) {
    return "Tutti "
        + environment.tuttiVersion()
        + " on "
        + environment.cpu()
        + ", "
        + Numbers.count(environment.cores(), "core")
        + ", "
        + Numbers.fixed(environment.memoryBytes() / GIBIBYTE, 0)
        + " GiB.";
  }

  private static void writeFormulas(Summary summary, HtmlPage page) {
    Results results = summary.results();
    Standings all = summary.standings().get(0);
    page.heading("Formula by formula");
    List<Plot> members = new ArrayList<>();
    List<Plot> others = new ArrayList<>();
    for (Row row : all.rows()) {
      if (!row.equals(all.baseline()) && !row.contender().runsLike(all.baseline().contender())) {
        (row.contender().kind() == Kind.MEMBER ? members : others).add(Plots.scatter(summary, row));
      }
    }
    page.paragraph(
        "A point is a formula; point at it for its name. Below the diagonal the contender is"
            + " faster than "
            + all.baselineName()
            + ".");
    page.figures(others.isEmpty() ? members : others);
    if (!others.isEmpty() && !members.isEmpty()) {
      page.folded("The members alone", () -> page.figures(members));
    }
    page.folded(
        "Seconds for each formula, the fastest in bold", () -> page.table(times(results, all)));
  }

  private static Table times(Results results, Standings all) {
    Stream<String> names = all.grid().contenders().stream().map(Contender::name);
    Table table =
        new Table(2, Stream.concat(Stream.of("Formula", "Answer"), names).toArray(String[]::new));
    List<Instance> formulas = all.grid().formulas();
    for (int index = 0; index < formulas.size(); index++) {
      Instance formula = formulas.get(index);
      double fastest = Double.POSITIVE_INFINITY;
      for (Row row : all.rows()) {
        fastest = Math.min(fastest, row.score().times().of(index));
      }
      List<Cell> cells = new ArrayList<>();
      cells.add(Cell.of(formula.name()));
      cells.add(Cell.of(results.answers().of(formula.sha256()).name()));
      for (Row row : all.rows()) {
        cells.add(time(row.score().times(), index, fastest));
      }
      table.add(cells);
    }
    return table;
  }

  private static Cell time(Times times, int formula, double fastest) {
    long solved = times.solved(formula);
    if (solved == 0) {
      return Cell.of("unsolved");
    }
    String aside = solved < times.runs(formula) ? solved + "/" + times.runs(formula) : "";
    return new Cell(Numbers.brief(times.of(formula)), aside, times.of(formula) <= fastest);
  }

  private static void writeSetup(Results results, HtmlPage page) {
    page.heading("Setup");
    for (Environment one : results.environments()) {
      page.paragraph(
          machine(one) + " Build " + one.build() + ", " + one.java() + ", " + one.os() + ".");
      page.folded("JVM flags", () -> page.listing(one.jvmFlags().replace(" -", "\n-")));
    }
    page.subheading("Configurations and commands");
    for (Contender contender : results.contenders()) {
      page.folded(contender.name(), () -> page.listing(contender.definition()));
    }
  }
}
