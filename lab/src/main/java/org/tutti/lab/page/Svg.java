package org.tutti.lab.page;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/**
 * A drawing. It is written directly because the chart libraries measure text through AWT, which
 * fails on a server without fonts. Text stays text, and a shape can have a tooltip.
 */
public final class Svg {
  /** An estimate for the font, in pixels. */
  static final double CHARACTER_WIDTH = 7;

  private static final double BOLD_WIDENING = 1.15;

  static final String INK = "#1f2933";
  public static final String GREY = "#8894a0";

  /** The first seven are Okabe and Ito's, which stay apart for colour-blind readers. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#7b4fb5",
          "#8c6239", "#8a9a1b", "#b3264e");

  private final StringBuilder body = new StringBuilder();

  public static String colour(int index) {
    if (index < COLOURS.size()) {
      return COLOURS.get(index);
    }
    // Steps of the golden angle round the colour circle, which never meet.
    StringBuilder colour = new StringBuilder("#");
    for (int channel = 0; channel < 3; channel++) {
      double angle = Math.PI * ((3 - Math.sqrt(5)) * index + 2.0 * channel / 3);
      colour.append(HexFormat.of().toHexDigits((byte) (130 + 90 * Math.cos(angle))));
    }
    return colour.toString();
  }

  /** Shortens text to fit a width in pixels. */
  static String clip(String text, double width) {
    int most = (int) (width / CHARACTER_WIDTH);
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** Draws a path through x and y in turn. Dashes are an SVG dash array, or "none". */
  public void line(String colour, double width, String dashes, double... coordinates) {
    body.append("<polyline points=\"");
    for (double coordinate : coordinates) {
      body.append(Numbers.fixed(coordinate, 1)).append(' ');
    }
    body.append(
        String.format(
            Locale.ROOT,
            "\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\" stroke-dasharray=\"%s\"/>\n",
            colour,
            width,
            dashes));
  }

  public void circle(String colour, double x, double y, double radius, String tooltip) {
    body.append(
        String.format(
            Locale.ROOT,
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\" opacity=\"0.85\">%s</circle>\n",
            x,
            y,
            radius,
            colour,
            Markup.element("title", "", tooltip)));
  }

  void ring(String colour, double x, double y, double radius, String tooltip) {
    body.append(
        String.format(
            Locale.ROOT,
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill-opacity=\"0\" stroke=\"%s\" stroke-width=\"1.5\">%s</circle>\n",
            x,
            y,
            radius,
            colour,
            Markup.element("title", "", tooltip)));
  }

  /** Writes text whose "start", "middle" or "end" is at the point. */
  public void text(String text, double x, double y, String anchor) {
    write(text, x, y, anchor, "");
  }

  void upwardText(String text, double x, double y) {
    write(text, -y, x, "middle", " transform=\"rotate(-90)\"");
  }

  /** Makes what the action draws one series, which a page highlights under the pointer. */
  void series(String name, Runnable drawing) {
    body.append("<g class=\"series\">").append(Markup.element("title", "", name));
    drawing.run();
    body.append("</g>\n");
  }

  /** Returns the drawing on white, with its title in the top left corner. */
  public String finish(String title, int width, int height) {
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d"
         role="img" aria-label="%3$s" font-family="Helvetica, Arial, sans-serif" font-size="13"
         fill="%4$s" stroke-linejoin="round">
        <rect width="100%%" height="100%%" fill="#fff"/>
        <text x="10" y="20" font-weight="bold">%5$s</text>
        %6$s</svg>
        """,
        width,
        height,
        Markup.escape(title),
        INK,
        Markup.escape(clip(title, (width - 20) / BOLD_WIDENING)),
        body);
  }

  private void write(String text, double x, double y, String anchor, String more) {
    String place = String.format(Locale.ROOT, "x=\"%.1f\" y=\"%.1f\"", x, y);
    body.append(Markup.element("text", place + " text-anchor=\"" + anchor + "\"" + more, text));
    body.append('\n');
  }
}
