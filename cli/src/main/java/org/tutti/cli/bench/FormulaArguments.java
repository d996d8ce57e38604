package org.tutti.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tutti.cli.flags.RunFiles;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Source;
import org.tutti.formats.formula.ReadSettings;
import org.tutti.lab.bench.FormulaSet;
import org.tutti.lab.results.Instance;

/** Finds the formulas of a bench or a study. */
public final class FormulaArguments {
  private FormulaArguments() {}

  public static List<Instance> read(
      List<Source> places, ReadSettings settings, RunFiles files, Console console)
      throws IOException {
    List<Path> paths = places.stream().map(Source::requireFile).toList();
    List<Instance> formulas = FormulaSet.read(paths, settings, console::warning);
    files.reads("input", formulas.stream().map(formula -> Path.of(formula.path())).toList());
    return formulas;
  }
}
