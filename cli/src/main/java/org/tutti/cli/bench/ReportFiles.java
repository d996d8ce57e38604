package org.tutti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.RunFiles;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Text;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.Output;
import org.tutti.lab.page.TextDocument;
import org.tutti.lab.report.BenchReport;
import org.tutti.lab.report.CsvExport;
import org.tutti.lab.report.JsonExport;
import org.tutti.lab.report.Summary;
import picocli.CommandLine.Option;

/** The files that a bench's report goes to. */
final class ReportFiles {
  @Option(names = "--html", paramLabel = "FILE", description = "Write a page with plots.")
  @Nullable Path htmlFile;

  @Option(names = "--csv", paramLabel = "FILE", description = "Export a row for each run.")
  @Nullable Path csvFile;

  @Option(names = "--json", paramLabel = "FILE", description = "Export all figures and data.")
  @Nullable Path jsonFile;

  private @Nullable Output html;
  private @Nullable Output csv;
  private @Nullable Output json;

  void claim(RunFiles files) throws IOException {
    html = files.claimIfNamed("HTML file", htmlFile, FileKind.PAGE);
    csv = files.claimIfNamed("CSV file", csvFile, FileKind.RESULTS_CSV);
    json = files.claimIfNamed("JSON file", jsonFile, FileKind.RESULTS_JSON);
  }

  /** Prints the report, writes its files, and returns the exit code. */
  int present(Summary summary, Path results, Console console) throws IOException {
    TextDocument text = new TextDocument(Text::printable);
    BenchReport.write(summary, text);
    console.lines(text.lines());
    String name = String.valueOf(results.getFileName());
    RunFiles.write(html, page -> page.write(BenchReport.html(summary, name)));
    RunFiles.write(csv, rows -> CsvExport.write(summary.results(), rows));
    RunFiles.write(json, data -> JsonExport.write(summary, data));
    if (summary.results().alarms().isEmpty()) {
      return ExitCode.OK;
    }
    console.warning("SOME ANSWERS ARE WRONG: see the top of the report");
    return ExitCode.WRONG_ANSWER;
  }
}
