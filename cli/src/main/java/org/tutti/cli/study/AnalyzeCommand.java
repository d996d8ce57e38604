package org.tutti.cli.study;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.bench.ReportFiles;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.flags.OutputGuard;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Failures;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.Text;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.formula.DimacsReader;
import org.tutti.core.formula.Formula;
import org.tutti.core.link.StopSignal;
import org.tutti.lab.analyze.Accuracy;
import org.tutti.lab.analyze.AnalysisExport;
import org.tutti.lab.analyze.AnalysisReport;
import org.tutti.lab.analyze.StructureAnalysis;
import org.tutti.lab.page.HtmlPage;
import org.tutti.lab.page.TextDocument;

/** {@code tutti analyze}. */
public final class AnalyzeCommand {
  private static final long WITHIN_BUDGET = 0;
  private static final long ALL = Long.MAX_VALUE;

  private interface Contents {
    void write(Writer output) throws IOException;
  }

  private AnalyzeCommand() {}

  public static int run(Arguments arguments, Console console) throws IOException {
    Source input = Source.of(arguments.operand(0));
    OutputGuard guard = new OutputGuard(input, arguments);
    Path html = ReportFiles.claim(guard, "HTML file", arguments.value(Flag.HTML));
    Path json = ReportFiles.claim(guard, "JSON file", arguments.value(Flag.JSON));
    Path csv = ReportFiles.claim(guard, "CSV file", arguments.value(Flag.VARIABLE_CSV));
    long sources = sources(arguments);

    DimacsReader reader =
        new DimacsReader(arguments.has(Flag.STRICT), console.warnings(), () -> false);
    Formula formula = input.readFormula(reader, console);
    StructureAnalysis analysis =
        sources == WITHIN_BUDGET
            ? StructureAnalysis.withinBudget(formula, StopSignal.NEVER)
            : StructureAnalysis.fromSources(formula, sources);
    List<Accuracy> accuracies =
        arguments.has(Flag.ACCURACY) ? Accuracy.ladder(formula, analysis) : List.of();

    TextDocument text = new TextDocument(Text::printable);
    AnalysisReport.write(analysis, accuracies, text);
    text.lines().forEach(console::line);
    console.flush();
    Path file = input.file();
    String name = file == null ? input.name() : String.valueOf(file.getFileName());
    save("HTML file", html, output -> output.write(page(name, analysis, accuracies)));
    save("JSON file", json, output -> AnalysisExport.json(name, analysis, accuracies, output));
    save("CSV file", csv, output -> AnalysisExport.csv(analysis, output));
    return ExitCode.OK;
  }

  private static long sources(Arguments arguments) {
    String text = arguments.value(Flag.SOURCES);
    if (text == null) {
      return arguments.has(Flag.ACCURACY) ? ALL : WITHIN_BUDGET;
    }
    if (text.equals("all")) {
      return ALL;
    }
    if (arguments.has(Flag.ACCURACY)) {
      throw new UserError("--accuracy needs all sources, so leave out --sources");
    }
    if (!text.matches("[1-9][0-9]{0,17}")) {
      throw arguments.wrongValue(Flag.SOURCES, "a whole number from 1, or all");
    }
    return Long.parseLong(text);
  }

  private static String page(String name, StructureAnalysis analysis, List<Accuracy> accuracies)
      throws IOException {
    HtmlPage page = new HtmlPage("Structure of " + name);
    AnalysisReport.write(analysis, accuracies, page);
    return page.html();
  }

  private static void save(String role, @Nullable Path path, Contents contents) throws IOException {
    if (path != null) {
      try (Writer output = Files.newBufferedWriter(path)) {
        contents.write(output);
      } catch (IOException failure) {
        throw Failures.cannotWrite(role, failure);
      }
    }
  }
}
