package org.tutti.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tutti.cli.bench.ReportFiles;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.flags.OutputGuard;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.ExitCode;
import org.tutti.cli.terminal.Progress;
import org.tutti.cli.terminal.Source;
import org.tutti.cli.terminal.Text;
import org.tutti.cli.terminal.UserError;
import org.tutti.lab.page.TextDocument;
import org.tutti.lab.train.Corpus;
import org.tutti.lab.train.Settings;
import org.tutti.lab.train.Training;
import org.tutti.lab.train.TrainingReport;

/** {@code tutti train}. */
public final class TrainCommand {
  private static final String DEFAULT_MODEL = "tutti.model";
  private static final String ALL_FEATURES = "feat,rst,cl,rel";

  // These keep the model under the size that a member reads.
  private static final int MOST_TREES = 200;
  private static final int MOST_DEPTH = 16;

  private TrainCommand() {}

  public static int run(Arguments arguments, Console console) throws IOException {
    List<Path> studies = studies(arguments);
    OutputGuard guard = new OutputGuard(new Source(studies.get(0)), arguments);
    String name = Objects.requireNonNullElse(arguments.value(Flag.MODEL_FILE), DEFAULT_MODEL);
    Path model = Objects.requireNonNull(ReportFiles.claim(guard, "model", name));
    Path html = ReportFiles.claim(guard, "HTML file", arguments.value(Flag.HTML));
    String features = Objects.requireNonNullElse(arguments.value(Flag.FEATURES), ALL_FEATURES);
    Settings settings =
        new Settings(
            Settings.featuresNamed(List.of(features.split(",", -1))),
            (int) arguments.number(Flag.TREES, 1, MOST_TREES, Settings.DEFAULT_TREES),
            (int) arguments.number(Flag.DEPTH, 1, MOST_DEPTH, Settings.DEFAULT_DEPTH),
            arguments.seed());

    Training training = new Training(Corpus.read(studies), settings);
    long start = System.nanoTime();
    List<String> done = new ArrayList<>();
    try (Progress progress =
        new Progress(console, arguments.has(Flag.NO_PROGRESS), 0, training.steps())) {
      training.run(
          step -> {
            done.add(step);
            double secondsEach = (double) (System.nanoTime() - start) / 1e9 / done.size();
            progress.step(step, false, secondsEach * (training.steps() - done.size()));
          });
    }
    ReportFiles.save("model", model, training.modelText(command(studies, features, settings)));
    TextDocument text = new TextDocument(Text::printable);
    TrainingReport.write(training, text);
    text.paragraph("To use the model: tutti --members predictor --set model=" + model + " FILE");
    text.lines().forEach(console::line);
    if (html != null) {
      ReportFiles.save("HTML file", html, TrainingReport.html(training));
    }
    return ExitCode.OK;
  }

  private static List<Path> studies(Arguments arguments) {
    List<Path> files = new ArrayList<>();
    for (String operand : arguments.operands()) {
      Path file = Source.of(operand).file();
      if (file == null) {
        throw new UserError("a study must be a file, not standard input");
      }
      files.add(file);
    }
    return files.isEmpty() ? List.of(Path.of(StudyCommand.DEFAULT_FILE)) : files;
  }

  private static String command(List<Path> studies, String features, Settings settings) {
    StringBuilder command = new StringBuilder("tutti train");
    studies.forEach(study -> command.append(' ').append(study.getFileName()));
    return command
        + " --features %s --trees %s --depth %s --seed %s"
            .formatted(features, settings.trees(), settings.depth(), settings.seed());
  }
}
