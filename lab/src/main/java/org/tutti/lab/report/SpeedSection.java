package org.tutti.lab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tutti.lab.page.Document;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.Table;
import org.tutti.lab.page.Table.Cell;
import org.tutti.lab.report.Standings.Row;
import org.tutti.lab.report.Standings.Score;

/** Who is how fast. */
final class SpeedSection {
  private SpeedSection() {}

  static void write(Summary summary, Document document) {
    Standings all = summary.standings().get(0);
    document.heading("Speed");
    for (Row row : all.portfoliosAsUsed()) {
      if (!row.equals(all.baseline())) {
        document.paragraph(
            headline(all, row) + (summary.timesAreSound() ? "." : ", on a busy machine."));
      }
    }
    document.figures(
        List.of(Plots.speedup(all, summary.palette()), Plots.cactus(all, summary.palette())));
    for (Standings standings : summary.standings()) {
      document.subheading(
          setName(standings)
              + ": "
              + Numbers.count(standings.grid().formulas().size(), "formula")
              + ", against "
              + standings.baselineName()
              + ", "
              + standings.role());
      document.table(table(standings, summary.timesAreSound()));
    }
    document.paragraph(
        "A timeout, a crash or a wrong answer counts as the limit of "
            + Numbers.plain(summary.results().timeout())
            + " s, and in PAR-2 as twice that. So a speedup over a baseline that times out is"
            + " understated. A formula's time is the mean over its seeds. Speedup is the ratio of"
            + " the total times. Median and geometric mean are those of the formulas' own speedups,"
            + " without the formulas that neither side solved. Efficiency is speedup per thread,"
            + " and needs a baseline on one thread.");
    document.paragraph(
        "Brackets hold 95% confidence intervals, from resampling the formulas, if there are at"
            + " least "
            + Estimate.LEAST_SAMPLE
            + ". Where an interval includes 1, the difference may be noise.");
    if (summary.timesAreSound()) {
      document.caption("The speedups whose interval leaves out 1 are bold.");
    }
  }

  static void writeWork(Summary summary, Document document) {
    document.heading("Work (simulation)");
    document.paragraph(
        "A deterministic run searches alike on any number of cores, so the winner's ticks predict"
            + " its time on a machine with a core for each thread. They leave out waiting and the"
            + " contention for memory. Only formulas that every row always solved are counted.");
    document.figures(List.of(Plots.work(summary.work(), summary.palette())));
    for (Work line : summary.work()) {
      document.subheading(line.name() + ": " + Numbers.count(line.formulas(), "formula"));
      Table table =
          new Table(1, "Contender", "Million ticks", "Speedup", "Median", "Geometric mean");
      for (Row step : line.steps()) {
        String ticks = Numbers.brief(step.score().times().total() / 1e6);
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(step.contender().name())));
        cells.add(Cell.of(ticks));
        cells.addAll(step.score().speedup().cells(/* sound= */ true));
        table.add(cells);
      }
      document.table(table);
    }
  }

  static String setName(Standings standings) {
    return standings.set().equals("all") ? "All" : standings.set().toUpperCase(Locale.ROOT);
  }

  private static String headline(Standings all, Row row) {
    return "In total time, "
        + row.contender().name()
        + " is "
        + row.score().speedup().total().text()
        + " times as fast as "
        + all.baselineName()
        + ", "
        + all.role();
  }

  private static Table table(Standings standings, boolean sound) {
    Table table =
        new Table(
            1,
            "Contender",
            "Solved",
            "PAR-2 s",
            "Total s",
            "Speedup",
            "Median",
            "Geometric mean",
            "Efficiency");
    for (Row row : standings.rows()) {
      table.add(cells(row.contender().name(), row.score(), standings.efficiency(row), sound));
    }
    Score virtualBest = standings.virtualBest();
    if (virtualBest != null) {
      table.add(cells(Standings.VIRTUAL_BEST, virtualBest, Double.NaN, sound));
    }
    return table;
  }

  private static List<Cell> cells(String name, Score score, double efficiency, boolean sound) {
    Times times = score.times();
    List<Cell> cells = new ArrayList<>();
    cells.add(Cell.of(name));
    cells.add(Cell.of(times.solved() + "/" + times.runs()));
    cells.add(Cell.of(Numbers.brief(times.par2())));
    cells.add(Cell.of(Numbers.brief(times.total())));
    cells.addAll(score.speedup().cells(sound));
    cells.add(Cell.of(Numbers.percent(efficiency)));
    return cells;
  }
}
