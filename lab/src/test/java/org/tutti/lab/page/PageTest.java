package org.tutti.lab.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tutti.lab.page.Plot.Point;
import org.tutti.lab.page.Table.Cell;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class PageTest {
  @Property(tries = 100, seed = "1")
  void aPlotIsWellFormedWhateverItsText(@ForAll String any) throws Exception {
    String text = "</text><a href='x'>&\"\0\ud800" + any;
    Plot plot = new Plot(text, 400, 300, Axis.linear(text, 3, 1), Axis.logarithmic(text, 1, 9));
    plot.add(text, Plot.Style.LINE, List.of(new Point(1, 2, 1, 3, text, null)));
    assertThat(parse(plot).getElementsByTagName("a").getLength()).isZero();
  }

  @Test
  void aPointLiesWhereTheTicksSay() throws Exception {
    Plot plot = new Plot("", 400, 300, Axis.linear("", 4, 1), Axis.logarithmic("", 1, 100));
    plot.add("", Plot.Style.DOTS, List.of(new Point(2, 10, "the middle")));
    Element dot = (Element) parse(plot).getElementsByTagName("circle").item(0);
    assertThat(dot.getTextContent()).isEqualTo("the middle");
    // The axes span 64 to 382, and 36 to 250.
    assertThat(dot.getAttribute("cx")).isEqualTo("223.0");
    assertThat(dot.getAttribute("cy")).isEqualTo("143.0");
  }

  @Property(tries = 200, seed = "1")
  void anAxisCoversItsValuesWithAFewTicks(
      @ForAll @DoubleRange(min = 0.01, max = 1e4) double lowest,
      @ForAll @DoubleRange(min = 3, max = 1e6) double factor) {
    double highest = lowest * factor;
    for (Axis axis :
        List.of(Axis.linear("", highest, 0.01), Axis.logarithmic("", lowest, highest))) {
      assertThat(axis.min()).isLessThanOrEqualTo(lowest);
      assertThat(axis.max()).isGreaterThanOrEqualTo(highest * (1 - 1e-12));
      assertThat(axis.ticks()).hasSizeBetween(2, 10).isSorted().doesNotHaveDuplicates();
    }
  }

  @Test
  void aTableLinesUpItsValues() {
    Table table = new Table(1, "Name", "Value");
    table.add(List.of(Cell.of("a"), new Cell("12.50", "[1, 20]", true)));
    table.add("longer", "1.00");
    TextDocument document = new TextDocument(text -> text);
    document.table(table);
    assertThat(document.lines())
        .containsExactly("Name            Value", "a       12.50 [1, 20]", "longer   1.00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1 | '=1+1",
        "+a | '+a",
        "-a | '-a",
        "@a | '@a",
        "` =a` | ' =a",
        "a;=b | a;'=b",
        "a,=b | \"a,=b\"",
        "a-b@2 | a-b@2"
      })
  void textNeverBecomesASpreadsheetFormula(String text, String written) throws IOException {
    StringWriter output = new StringWriter();
    new CsvFile(output).row(-1, text, null);
    assertThat(output).hasToString("-1," + written + ",\r\n");
  }

  private static Element parse(Figure figure) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(figure.svg())))
        .getDocumentElement();
  }
}
