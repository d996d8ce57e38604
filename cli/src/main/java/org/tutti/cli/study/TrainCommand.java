package org.tutti.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.RunFiles;
import org.tutti.cli.flags.Within;
import org.tutti.cli.flags.WritingCommand;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Progress;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.Text;
import org.tutti.formats.output.FileKind;
import org.tutti.formats.output.Output;
import org.tutti.lab.page.TextDocument;
import org.tutti.lab.train.Corpus;
import org.tutti.lab.train.Settings;
import org.tutti.lab.train.Training;
import org.tutti.lab.train.TrainingReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "train",
    description = "Learn which clauses a proof needs, as a model for --set model=FILE.")
public final class TrainCommand extends WritingCommand {
  // These keep the model under the size that a member reads.
  private static final int MOST_TREES = 200;
  private static final int MOST_DEPTH = 16;

  @Parameters(
      paramLabel = "STUDY",
      description = "Files of 'tutti study usefulness'. Default: tutti-study.db.")
  List<Source> sources = List.of(Source.of(StudyCommand.DEFAULT_FILE));

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the model here. Default: tutti.model.")
  Path modelFile = Path.of("tutti.model");

  @Option(names = "--html", paramLabel = "FILE", description = "Write a page with plots.")
  @Nullable Path htmlFile;

  @Option(
      names = "--features",
      paramLabel = "A,B",
      description = "Use only these features or groups. Default: feat,rst,cl,rel.")
  String features = "feat,rst,cl,rel";

  @Option(names = "--trees", paramLabel = "N", description = "Grow N trees. Default: 10.")
  @Within(max = MOST_TREES)
  int trees = Settings.DEFAULT_TREES;

  @Option(names = "--depth", paramLabel = "N", description = "Allow N splits in a row. Default: 6.")
  @Within(max = MOST_DEPTH)
  int depth = Settings.DEFAULT_DEPTH;

  @Option(names = "--seed", paramLabel = "N", description = "Seed the random choices. Default: 0.")
  long seed;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show no progress.")
  boolean quiet;

  @Override
  protected int run() throws IOException {
    List<Path> studies = sources.stream().map(Source::requireFile).toList();
    files.readsInputs(sources);
    Output model = files.claim("model", modelFile, FileKind.MODEL);
    Output html = files.claimIfNamed("HTML file", htmlFile, FileKind.PAGE);
    Settings settings =
        new Settings(Settings.featuresNamed(List.of(features.split(",", -1))), trees, depth, seed);
    Training training = new Training(Corpus.read(studies), settings);
    try (Progress progress = new Progress(console, quiet, 0, training.steps())) {
      training.run(progress::step);
    }
    model.writeText(training.modelText(command(studies)));
    TextDocument text = new TextDocument(Text::printable);
    TrainingReport.write(training, text);
    text.paragraph(
        "To use the model: tutti --members predictor --set model=" + modelFile + " FILE");
    console.lines(text.lines());
    RunFiles.write(html, page -> page.write(TrainingReport.html(training)));
    return ExitCode.OK;
  }

  private String command(List<Path> studies) {
    StringBuilder command = new StringBuilder("tutti train");
    studies.forEach(study -> command.append(' ').append(study.getFileName()));
    return command
        + " --features %s --trees %s --depth %s --seed %s".formatted(features, trees, depth, seed);
  }
}
