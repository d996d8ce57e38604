package org.tutti.lab.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.Solution;
import org.tutti.formats.formula.Valuation;
import org.tutti.lab.results.BenchOutcome;
import org.tutti.lab.results.Finding;

/** Judges what a solver has printed, by the SAT Competition's conventions. */
final class Transcript {
  private static final int SATISFIABLE = 10;
  private static final int UNSATISFIABLE = 20;
  private static final int LONGEST_QUOTE = 200;

  private final ByteArrayOutputStream values = new ByteArrayOutputStream();
  private boolean saysSatisfiable;
  private boolean saysUnsatisfiable;
  private String lastWords = "";

  private Transcript() {}

  static Finding judge(Formula formula, int exitCode, Path output, Path errors) throws IOException {
    Transcript transcript = new Transcript();
    readLines(output, transcript::readOutput);
    readLines(errors, transcript::quote);
    return transcript.judge(formula, exitCode);
  }

  private Finding judge(Formula formula, int exitCode) throws IOException {
    if (exitCode != 0 && exitCode != SATISFIABLE && exitCode != UNSATISFIABLE) {
      return Finding.of(BenchOutcome.CRASH, "exit code " + exitCode + lastWords);
    }
    boolean satisfiable = saysSatisfiable || exitCode == SATISFIABLE;
    boolean unsatisfiable = saysUnsatisfiable || exitCode == UNSATISFIABLE;
    if (satisfiable && unsatisfiable) {
      return Finding.of(BenchOutcome.WRONG, "it answers both satisfiable and unsatisfiable");
    }
    if (satisfiable) {
      return values.size() == 0 ? Finding.of(BenchOutcome.SAT) : checkModel(formula);
    }
    return unsatisfiable
        ? Finding.of(BenchOutcome.UNSAT)
        : Finding.of(BenchOutcome.UNKNOWN, "no answer" + lastWords);
  }

  private Finding checkModel(Formula formula) throws IOException {
    Valuation model;
    try {
      ByteArrayInputStream text = new ByteArrayInputStream(values.toByteArray());
      model = Solution.read(text, "its v lines", formula.variables()).wholeModel("its v lines");
    } catch (InputException malformed) {
      return Finding.of(BenchOutcome.WRONG, String.valueOf(malformed.getMessage()));
    }
    int clause = model.firstFalsifiedClause(formula);
    return clause == 0
        ? Finding.checkedModel()
        : Finding.of(BenchOutcome.WRONG, "its model falsifies clause " + clause);
  }

  private void readOutput(String line) {
    if (line.startsWith("v ")) {
      values.writeBytes((line + "\n").getBytes(UTF_8));
    } else if (line.equals("s SATISFIABLE")) {
      saysSatisfiable = true;
    } else if (line.equals("s UNSATISFIABLE")) {
      saysUnsatisfiable = true;
    } else {
      quote(line);
    }
  }

  /** The lines of a stack trace say less than the one above them. */
  private void quote(String line) {
    if (!line.isEmpty() && !line.startsWith("at ")) {
      lastWords = ": " + line.substring(0, Math.min(line.length(), LONGEST_QUOTE));
    }
  }

  /** Unlike {@link Files#lines}, this takes any bytes. */
  private static void readLines(Path file, Consumer<String> reader) throws IOException {
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      text.lines().map(String::strip).forEach(reader);
    }
  }
}
