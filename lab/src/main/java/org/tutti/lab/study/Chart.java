package org.tutti.lab.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.tutti.lab.page.Axis;
import org.tutti.lab.page.Figure;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.Plot;
import org.tutti.lab.page.Plot.Point;
import org.tutti.lab.page.Plot.Style;

/** A plot whose axes fit its points. It leaves out those that an axis cannot show. */
final class Chart implements Figure {
  private static final int WIDTH = 540;
  private static final int HEIGHT = 330;
  private static final double LEAST_STEP = 0.01;

  /** An axis, but for its range. */
  record Scale(String label, boolean isLogarithmic) {
    static Scale linear(String label) {
      return new Scale(label, false);
    }

    static Scale logarithmic(String label) {
      return new Scale(label, true);
    }

    private boolean shows(double value) {
      return Double.isFinite(value) && (value > 0 || !isLogarithmic);
    }

    private Axis fit(DoubleSummaryStatistics values) {
      if (values.getCount() == 0) {
        return Axis.linear(label, 1, 1);
      }
      return isLogarithmic
          ? Axis.logarithmic(label, values.getMin(), values.getMax())
          : Axis.linear(label, values.getMax(), LEAST_STEP);
    }
  }

  private final String title;
  private final Scale across;
  private final Scale up;
  private final Style style;
  private final Map<String, List<Point>> series = new LinkedHashMap<>();
  private boolean hasDiagonal;

  Chart(String title, Scale across, Scale up, Style style) {
    this.title = title;
    this.across = across;
    this.up = up;
    this.style = style;
  }

  void add(String name, List<Point> points) {
    series.put(
        name, points.stream().filter(at -> across.shows(at.x()) && up.shows(at.y())).toList());
  }

  /** Adds, for each value in the rows' first column, the mean of another column. */
  void addMeans(String name, List<double[]> rows, int column) {
    Map<Double, DoubleSummaryStatistics> groups = new TreeMap<>();
    for (double[] row : rows) {
      if (Double.isFinite(row[column])) {
        groups.computeIfAbsent(row[0], x -> new DoubleSummaryStatistics()).accept(row[column]);
      }
    }
    List<Point> points = new ArrayList<>();
    groups.forEach(
        (x, values) -> {
          double mean = values.getAverage();
          points.add(new Point(x, mean, Numbers.plain(x) + ": " + Numbers.brief(mean)));
        });
    add(name, points);
  }

  /** Adds the line on which both values are equal. Both axes must be linear. */
  void addDiagonal() {
    hasDiagonal = true;
  }

  @Override
  public String svg() {
    Axis acrossAxis = across.fit(values(Point::x));
    Axis upAxis = up.fit(values(Point::y));
    Plot plot = new Plot(title, WIDTH, HEIGHT, acrossAxis, upAxis);
    series.forEach((name, points) -> plot.add(name, style, points));
    if (hasDiagonal) {
      double end = Math.min(acrossAxis.max(), upAxis.max());
      plot.add("equal", Style.GUIDE, List.of(new Point(0, 0, ""), new Point(end, end, "")));
    }
    return plot.svg();
  }

  private DoubleSummaryStatistics values(ToDoubleFunction<Point> coordinate) {
    return series.values().stream()
        .flatMap(List::stream)
        .mapToDouble(coordinate)
        .summaryStatistics();
  }
}
