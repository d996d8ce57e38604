package org.tutti.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.InputFlags;
import org.tutti.cli.flags.RunFiles;
import org.tutti.cli.flags.Values.Count;
import org.tutti.cli.flags.WritingCommand;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.Text;
import org.tutti.cli.terminal.UserError;
import org.tutti.core.link.StopSignal;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.Output;
import org.tutti.lab.analyze.Accuracy;
import org.tutti.lab.analyze.AnalysisExport;
import org.tutti.lab.analyze.AnalysisReport;
import org.tutti.lab.analyze.StructureAnalysis;
import org.tutti.lab.page.HtmlPage;
import org.tutti.lab.page.TextDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "analyze",
    description = "Show a formula's structure: sizes, degrees, communities and centrality.")
public final class AnalyzeCommand extends WritingCommand {
  @Parameters(paramLabel = "FILE|-", description = "The formula.")
  Source input = Source.STANDARD_INPUT;

  @Option(names = "--html", paramLabel = "FILE", description = "Write a page with plots.")
  @Nullable Path htmlFile;

  @Option(names = "--json", paramLabel = "FILE", description = "Export all figures and data.")
  @Nullable Path jsonFile;

  @Option(names = "--csv", paramLabel = "FILE", description = "Export a row for each variable.")
  @Nullable Path csvFile;

  @Option(
      names = "--sources",
      paramLabel = "N|all",
      description = "Take centrality from N sources. Default: a few seconds' worth.")
  @Nullable Count sources;

  @Option(names = "--accuracy", description = "Take all sources, and rate smaller budgets.")
  boolean accuracy;

  @Mixin InputFlags reading = new InputFlags();

  @Override
  protected int run() throws IOException {
    if (accuracy && sources != null && !sources.equals(Count.ALL)) {
      throw new UserError("--accuracy needs all sources, so leave out --sources");
    }
    files.readsInputs(List.of(input));
    Output html = files.claimIfNamed("HTML file", htmlFile, FileKind.PAGE);
    Output json = files.claimIfNamed("JSON file", jsonFile, FileKind.ANALYSIS_JSON);
    Output csv = files.claimIfNamed("CSV file", csvFile, FileKind.ANALYSIS_CSV);

    Formula formula = input.readFormula(reading.settings(), console);
    Count count = accuracy ? Count.ALL : sources;
    StructureAnalysis analysis =
        count == null
            ? StructureAnalysis.withinBudget(formula, StopSignal.NEVER)
            : StructureAnalysis.fromSources(formula, count.value());
    List<Accuracy> accuracies = accuracy ? Accuracy.ladder(formula, analysis) : List.of();

    TextDocument text = new TextDocument(Text::printable);
    AnalysisReport.write(analysis, accuracies, text);
    console.lines(text.lines());
    String name = String.valueOf(Path.of(input.name()).getFileName());
    if (html != null) {
      HtmlPage page = new HtmlPage("Structure of " + name);
      AnalysisReport.write(analysis, accuracies, page);
      html.writeText(page.html());
    }
    RunFiles.write(json, data -> AnalysisExport.json(name, analysis, accuracies, data));
    RunFiles.write(csv, rows -> AnalysisExport.csv(analysis, rows));
    return ExitCode.OK;
  }
}
