package org.tutti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.RunFiles;
import org.tutti.cli.flags.WritingCommand;
import org.tutti.cli.terminal.UserError;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.Output;
import org.tutti.lab.report.Plots;
import org.tutti.lab.report.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Show the results of a bench, and export them.")
public final class ReportCommand extends WritingCommand {
  @Mixin ResultsFlags results = new ResultsFlags();

  @Option(
      names = "--baseline",
      paramLabel = "NAME",
      description = "Compare with this contender, not the best single member.")
  @Nullable String baseline;

  @Mixin ReportFiles report = new ReportFiles();

  @Option(names = "--svg", paramLabel = "FILE", description = "Write one plot.")
  @Nullable Path svgFile;

  @Option(
      names = "--plot",
      paramLabel = "PLOT",
      description = "Which one: speedup (the default), cactus or work.")
  Plots.@Nullable Choice plot;

  @Override
  protected int run() throws IOException {
    if (plot != null && svgFile == null) {
      throw new UserError("--plot chooses the picture for --svg FILE, which is missing");
    }
    files.readsInputs(List.of(results.source));
    report.claim(files);
    Output svg = files.claimIfNamed("SVG file", svgFile, FileKind.PLOT);
    Summary summary = new Summary(results.read(baseline), baseline);
    int exitCode = report.present(summary, results.source.requireFile(), console);
    Plots.Choice chosen = plot == null ? Plots.Choice.SPEEDUP : plot;
    RunFiles.write(svg, picture -> picture.write(Plots.svg(summary, chosen)));
    return exitCode;
  }
}
