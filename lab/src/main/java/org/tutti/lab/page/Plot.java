package org.tutti.lab.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Series of points over two axes, with a legend below. */
public final class Plot implements Figure {
  private static final int LEFT = 64;
  private static final int RIGHT = 18;
  private static final int TOP = 36;
  private static final int BOTTOM = 50;
  private static final int LEGEND_ROW = 20;
  private static final int SWATCH = 24;
  private static final int DODGE = 4;
  private static final String GRID = "#e8ebef";

  /** How a series is drawn. */
  public enum Style {
    DOTS(0, "none", 3.5),
    RINGS(0, "none", 3.2),
    LINE(2.4, "none", 3.5),
    THIN(1.2, "none", 1.8),
    DASHED(2, "6 4", 2.5),
    /** A grey line to compare with. */
    GUIDE(1, "3 3", 0);

    private final double width;
    private final String dashes;
    private final double radius;

    Style(double width, String dashes, double radius) {
      this.width = width;
      this.dashes = dashes;
      this.radius = radius;
    }
  }

  /**
   * A point, with an error bar from low to high if those are numbers.
   *
   * @param colour null for that of its series
   */
  public record Point(
      double x, double y, double low, double high, String tooltip, @Nullable String colour) {
    public Point(double x, double y, String tooltip) {
      this(x, y, Double.NaN, Double.NaN, tooltip, null);
    }
  }

  private record Series(String name, Style style, String colour, List<Point> points) {}

  private final String title;
  private final int width;
  private final int height;
  private final Axis across;
  private final Axis up;
  private final List<Series> series = new ArrayList<>();
  private int colours;

  /** Takes the size without the legend, in pixels. */
  public Plot(String title, int width, int height, Axis across, Axis up) {
    this.title = title;
    this.width = width;
    this.height = height;
    this.across = across;
    this.up = up;
  }

  /** Adds a series in the next colour. One without points uses up its colour, and is not shown. */
  public void add(String name, Style style, List<Point> points) {
    add(name, style, style == Style.GUIDE ? Svg.GREY : Svg.colour(colours++), points);
  }

  public void add(String name, Style style, String colour, List<Point> points) {
    if (!points.isEmpty()) {
      series.add(new Series(name, style, colour, points));
    }
  }

  @Override
  public String svg() {
    Svg svg = new Svg();
    drawAxes(svg);
    double legendX = LEFT;
    int legendY = height + LEGEND_ROW / 2;
    for (Series one : series) {
      String label = Svg.clip(one.name(), width - LEFT - RIGHT - SWATCH);
      double needed = SWATCH + (label.length() + 3) * Svg.CHARACTER_WIDTH;
      if (legendX > LEFT && legendX + needed > width) {
        legendX = LEFT;
        legendY += LEGEND_ROW;
      }
      draw(svg, one, label, legendX, legendY);
      legendX += needed;
    }
    return svg.finish(title, width, legendY + LEGEND_ROW);
  }

  private void drawAxes(Svg svg) {
    double left = x(across.min());
    double right = x(across.max());
    double bottom = y(up.min());
    for (double tick : across.ticks()) {
      svg.line(GRID, 1, "none", x(tick), TOP, x(tick), bottom);
      svg.text(Numbers.plain(tick), x(tick), bottom + 18, "middle");
    }
    for (double tick : up.ticks()) {
      svg.line(GRID, 1, "none", left, y(tick), right, y(tick));
      svg.text(Numbers.plain(tick), left - 6, y(tick) + 4, "end");
    }
    svg.line(Svg.GREY, 1, "none", left, TOP, left, bottom, right, bottom);
    svg.text(Svg.clip(across.label(), right - left), (left + right) / 2, bottom + 38, "middle");
    if (!up.label().isEmpty()) {
      svg.upwardText(Svg.clip(up.label(), bottom), 16, (TOP + bottom) / 2);
    }
  }

  private void draw(Svg svg, Series one, String label, double legendX, double legendY) {
    Style style = one.style();
    svg.series(
        one.name(),
        () -> {
          if (style.width > 0) {
            svg.line(one.colour(), style.width, style.dashes, path(one.points()));
            double[] swatch = {legendX, legendY, legendX + SWATCH, legendY};
            svg.line(one.colour(), style.width, style.dashes, swatch);
          }
          if (style != Style.GUIDE) {
            one.points().forEach(point -> mark(svg, one, point));
            marker(svg, style, one.colour(), legendX + SWATCH / 2.0, legendY, one.name());
          }
          svg.text(label, legendX + SWATCH + 6, legendY + 4, "start");
        });
  }

  private void mark(Svg svg, Series one, Point point) {
    String colour = Objects.requireNonNullElse(point.colour(), one.colour());
    double x = x(point.x());
    if (point.low() < point.high()) {
      // A little to the side for each series, or the bars would hide each other.
      x += DODGE * (series.indexOf(one) % 3 - 1);
      double low = y(point.low());
      double high = y(point.high());
      double[] bar = {x - 3, low, x + 3, low, x, low, x, high, x - 3, high, x + 3, high};
      svg.line(colour, 1, "none", bar);
    }
    marker(svg, one.style(), colour, x, y(point.y()), point.tooltip());
  }

  private static void marker(
      Svg svg, Style style, String colour, double x, double y, String tooltip) {
    if (style == Style.RINGS) {
      svg.ring(colour, x, y, style.radius, tooltip);
    } else {
      svg.circle(colour, x, y, style.radius, tooltip);
    }
  }

  private double[] path(List<Point> points) {
    double[] coordinates = new double[2 * points.size()];
    for (int index = 0; index < points.size(); index++) {
      coordinates[2 * index] = x(points.get(index).x());
      coordinates[2 * index + 1] = y(points.get(index).y());
    }
    return coordinates;
  }

  private double x(double value) {
    return LEFT + across.share(value) * (width - LEFT - RIGHT);
  }

  private double y(double value) {
    return height - BOTTOM - up.share(value) * (height - TOP - BOTTOM);
  }
}
