package org.tutti.lab.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.tutti.lab.page.Markup.element;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/** A document as one HTML file. It has no script, and its policy lets it load nothing. */
public final class HtmlPage implements Document {
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'unsafe-inline'">
      %s
      <style>
      %s</style>
      </head>
      <body>
      <header>%s<nav>%s</nav></header>
      <main>
      %s</main>
      </body>
      </html>
      """;

  private final String title;
  private final StringBuilder links = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private int sections;

  public HtmlPage(String title) {
    this.title = title;
  }

  public String html() throws IOException {
    try (InputStream style =
        Objects.requireNonNull(HtmlPage.class.getResourceAsStream("page.css"))) {
      String css = new String(style.readAllBytes(), UTF_8);
      return TEMPLATE.formatted(
          element("title", "", title), css, element("h1", "", title), links, body);
    }
  }

  @Override
  public void heading(String text) {
    String id = "section-" + ++sections;
    links.append(element("a", "href=\"#" + id + "\"", text));
    line(element("h2", "id=\"" + id + "\"", text));
  }

  @Override
  public void subheading(String text) {
    line(element("h3", "", text));
  }

  @Override
  public void paragraph(String text) {
    line(element("p", "", text));
  }

  @Override
  public void alarm(String text) {
    line(element("p", "class=\"alarm\" role=\"alert\"", text));
  }

  @Override
  public void table(Table table) {
    body.append("<div class=\"scroll\"><table><thead><tr>");
    for (int column = 0; column < table.headings().size(); column++) {
      body.append(element("th", alignment(table, column), table.headings().get(column)));
    }
    line("</tr></thead><tbody>");
    for (List<Table.Cell> row : table.rows()) {
      body.append("<tr>");
      for (int column = 0; column < row.size(); column++) {
        Table.Cell cell = row.get(column);
        body.append("<td ").append(alignment(table, column)).append('>');
        body.append(cell.strong() ? element("b", "", cell.text()) : Markup.escape(cell.text()));
        if (table.asideWidth(column) > 0) {
          String room = "style=\"--length:" + table.asideWidth(column) + "\"";
          body.append(' ').append(element("small", room, cell.aside()));
        }
        body.append("</td>");
      }
      line("</tr>");
    }
    line("</tbody></table></div>");
  }

  @Override
  public void figures(List<? extends Figure> figures) {
    line("<div class=\"figures\">");
    figures.forEach(figure -> line(figure.svg()));
    line("</div>");
  }

  /** Adds preformatted text. */
  public void listing(String text) {
    line(element("pre", "", text));
  }

  /** Folds what the action adds away, under a line that opens it. */
  public void folded(String summary, Runnable contents) {
    line("<details>" + element("summary", "", summary));
    contents.run();
    line("</details>");
  }

  private static String alignment(Table table, int column) {
    return table.isNumeric(column) ? "class=\"number\"" : "class=\"words\"";
  }

  private void line(String markup) {
    body.append(markup).append('\n');
  }
}
