package org.tutti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.RunFiles;
import org.tutti.cli.flags.Within;
import org.tutti.cli.flags.WritingCommand;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Text;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.Output;
import org.tutti.lab.pick.Pick;
import org.tutti.lab.results.Results;
import org.tutti.portfolio.run.RunSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "pick",
    description = "Choose the members that complement each other best, as a file for --config.")
public final class PickCommand extends WritingCommand {
  @Mixin ResultsFlags chosen = new ResultsFlags();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Choose N members. Default: one per processor.")
  @Within(max = RunSettings.MAX_THREADS)
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the configuration here, not to standard output.")
  @Nullable Path file;

  @Override
  protected int run() throws IOException {
    files.readsInputs(List.of(chosen.source));
    Output output = files.claimIfNamed("configuration", file, FileKind.CONFIGURATION);
    Results results = chosen.read(null);
    results.alarms().forEach(console::warning);
    Pick pick = new Pick(results, chosen.source.name(), threads);
    // TOML reads these escapes in a string, and a comment stays on its line.
    List<String> toml = pick.toml().stream().map(Text::printable).toList();
    RunFiles.write(output, text -> text.write(String.join("\n", toml) + "\n"));
    console.lines(output == null ? toml : pick.findings());
    return ExitCode.OK;
  }
}
