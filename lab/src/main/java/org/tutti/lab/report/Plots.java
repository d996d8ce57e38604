package org.tutti.lab.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tutti.formats.formula.InputException;
import org.tutti.lab.page.Axis;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.Plot;
import org.tutti.lab.page.Plot.Point;
import org.tutti.lab.page.Plot.Style;
import org.tutti.lab.page.Svg;
import org.tutti.lab.report.Standings.Row;
import org.tutti.lab.report.Standings.Score;
import org.tutti.lab.results.Answers.Answer;
import org.tutti.lab.results.Contender.Kind;
import org.tutti.lab.results.Instance;
import org.tutti.lab.results.Results;

/** The pictures of a bench. */
public final class Plots {
  /** Those that can be a file of their own. */
  public enum Choice {
    SPEEDUP,
    CACTUS,
    WORK
  }

  private static final int WIDTH = 560;
  private static final int HEIGHT = 380;
  private static final int SQUARE = 370;

  /** Beyond this, the first thread counts would touch on a linear axis. */
  private static final int MOST_LINEAR_THREADS = 16;

  private Plots() {}

  public static String svg(Summary summary, Choice choice) throws InputException {
    if (choice == Choice.WORK) {
      if (summary.work().isEmpty()) {
        throw new InputException("the work plot needs runs of tutti bench --deterministic");
      }
      return work(summary.work(), summary.palette()).svg();
    }
    if (summary.standings().isEmpty()) {
      throw new InputException("there is nothing to plot: no formula has every contender's time");
    }
    Standings all = summary.standings().get(0);
    return (choice == Choice.SPEEDUP
            ? speedup(all, summary.palette())
            : cactus(all, summary.palette()))
        .svg();
  }

  static Plot speedup(Standings standings, Palette palette) {
    List<Line> lines = new ArrayList<>();
    for (Scaling line : Scaling.of(standings.grid().contenders())) {
      lines.add(new Line(line.name(), line.steps().stream().map(standings::row).toList()));
    }
    String title = "Speedup over " + standings.baselineName() + ", " + standings.role();
    return againstThreads(
        title,
        "speedup in total time, with 95% interval",
        lines,
        palette,
        standings.isAgainstOneThread());
  }

  static Plot work(List<Work> work, Palette palette) {
    List<Line> lines = new ArrayList<>();
    for (Work line : work) {
      lines.add(new Line(line.name(), line.formulas() == 0 ? List.of() : line.steps()));
    }
    boolean fromOneThread =
        work.stream().allMatch(line -> line.steps().get(0).contender().threads() == 1);
    return againstThreads(
        "Simulation: speedup by the winner's work",
        "speedup in ticks, with 95% interval",
        lines,
        palette,
        fromOneThread);
  }

  static Plot cactus(Standings standings, Palette palette) {
    Axis solved = Axis.linear("runs solved", standings.grid().runsEach(), 1);
    Axis seconds =
        logarithmic(
            "seconds",
            standings.rows().stream()
                .flatMapToDouble(row -> DoubleStream.of(row.score().times().solvedInOrder())));
    Plot plot = new Plot("Runs solved within a time", WIDTH, HEIGHT, solved, seconds);
    for (boolean members : new boolean[] {false, true}) {
      for (Row row : standings.rows()) {
        if ((row.contender().kind() == Kind.MEMBER) == members) {
          addCactus(
              plot,
              row.contender().name(),
              members ? Style.THIN : Style.LINE,
              palette.of(row.contender()),
              row.score());
        }
      }
    }
    Score virtualBest = standings.virtualBest();
    if (virtualBest != null) {
      addCactus(plot, Standings.VIRTUAL_BEST, Style.DASHED, Svg.GREY, virtualBest);
    }
    return plot;
  }

  static Plot scatter(Summary summary, Row row) {
    Results results = summary.results();
    Standings standings = summary.standings().get(0);
    Times base = standings.baseline().score().times();
    Times own = row.score().times();
    List<Instance> formulas = standings.grid().formulas();
    List<Point> points = new ArrayList<>();
    for (int index = 0; index < formulas.size(); index++) {
      String times = Numbers.brief(own.of(index)) + " s against " + Numbers.brief(base.of(index));
      points.add(
          new Point(base.of(index), own.of(index), formulas.get(index).name() + ": " + times));
    }
    Function<String, Axis> axis =
        name ->
            logarithmic(
                name + ", seconds",
                points.stream().flatMapToDouble(point -> DoubleStream.of(point.x(), point.y())));
    Axis across = axis.apply(standings.baselineName());
    String name = row.contender().name();
    Plot plot = new Plot(name, SQUARE, SQUARE, across, axis.apply(name));
    plot.add("equal", Style.GUIDE, diagonal(across.min(), across.max()));
    for (Answer answer : Answer.values()) {
      List<Point> ofAnswer = new ArrayList<>();
      for (int index = 0; index < formulas.size(); index++) {
        if (results.answers().of(formulas.get(index).sha256()) == answer) {
          ofAnswer.add(points.get(index));
        }
      }
      boolean answered = answer == Answer.SAT || answer == Answer.UNSAT;
      plot.add(
          answer.name(),
          answer == Answer.SAT || answer == Answer.DISPUTED ? Style.DOTS : Style.RINGS,
          answered ? summary.palette().of(row.contender()) : Svg.GREY,
          ofAnswer);
    }
    return plot;
  }

  private record Line(String name, List<Row> steps) {}

  private static Plot againstThreads(
      String title, String measure, List<Line> lines, Palette palette, boolean fromOneThread) {
    List<Point> all = lines.stream().flatMap(line -> points(line, palette).stream()).toList();
    List<Double> counts =
        Stream.concat(Stream.of(1.0), all.stream().map(Point::x)).distinct().toList();
    double most = counts.stream().reduce(1.0, Math::max);
    double highest =
        all.stream()
            .map(point -> point.high() > point.y() ? point.high() : point.y())
            .reduce(Math.min(most, 2), Math::max);
    Axis up = Axis.linear(measure, highest, 0.1);
    Axis across =
        most <= MOST_LINEAR_THREADS
            ? new Axis("threads", 1 - most / 12, most + most / 12, false, counts)
            : Axis.logarithmic("threads", 1, most).withTicks(counts);
    Plot plot = new Plot(title, WIDTH, HEIGHT, across, up);
    if (fromOneThread) {
      plot.add("linear speedup", Style.GUIDE, linearSpeedup(Math.min(most, up.max())));
    }
    for (Line line : lines) {
      List<Point> points = points(line, palette);
      if (!points.isEmpty()) {
        String name = line.name() + ": " + Numbers.brief(points.get(points.size() - 1).y());
        boolean sharing = line.steps().stream().anyMatch(row -> row.contender().sharing());
        plot.add(
            name,
            sharing ? Style.LINE : Style.DASHED,
            palette.of(line.steps().get(points.size() - 1).contender()),
            points);
      }
    }
    return plot;
  }

  /** In many steps, since it is a curve where the threads' axis is logarithmic. */
  private static List<Point> linearSpeedup(double most) {
    List<Point> linear = new ArrayList<>();
    for (int step = 0; step <= 20; step++) {
      double threads = Math.pow(Math.max(1, most), step / 20.0);
      linear.add(new Point(threads, threads, ""));
    }
    return linear;
  }

  private static List<Point> points(Line line, Palette palette) {
    List<Point> points = new ArrayList<>();
    for (Row row : line.steps()) {
      Estimate total = row.score().speedup().total();
      String tooltip = row.contender().name() + ": " + total.text();
      points.add(
          new Point(
              row.contender().threads(),
              total.value(),
              total.low(),
              total.high(),
              tooltip,
              palette.of(row.contender())));
    }
    return points;
  }

  private static void addCactus(Plot plot, String name, Style style, String colour, Score score) {
    List<Point> points = new ArrayList<>();
    for (double seconds : score.times().solvedInOrder()) {
      int count = points.size() + 1;
      String tooltip = name + ": " + count + " within " + Numbers.brief(seconds) + " s each";
      points.add(new Point(count, seconds, tooltip));
    }
    plot.add(name, style, colour, points);
  }

  private static List<Point> diagonal(double from, double to) {
    return List.of(new Point(from, from, ""), new Point(to, to, ""));
  }

  private static Axis logarithmic(String label, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    // A factor of three, with the margins, always holds two ticks.
    double lowest = range.getCount() == 0 ? 1 : range.getMin();
    return Axis.logarithmic(label, lowest, Math.max(range.getMax(), 3 * lowest));
  }
}
