package org.tutti.cli.bench;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.Arguments;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.flags.OutputGuard;
import org.tutti.cli.terminal.Failures;
import org.tutti.cli.terminal.UserError;
import org.tutti.lab.report.BenchReport;
import org.tutti.lab.report.CsvExport;
import org.tutti.lab.report.JsonExport;
import org.tutti.lab.report.Plots;
import org.tutti.lab.report.Summary;
import org.tutti.lab.store.Database;

/** The files that a report is to go to, which are known to replace no formula and no results. */
public record ReportFiles(Map<Flag, Path> paths, Plots.Choice plot) {
  public static ReportFiles of(Arguments arguments, OutputGuard guard) throws IOException {
    if (arguments.has(Flag.PLOT) && !arguments.has(Flag.SVG)) {
      throw new UserError("--plot chooses the picture for --svg FILE, which is missing");
    }
    Map<Flag, Path> paths = new LinkedHashMap<>();
    for (Flag flag : new Flag[] {Flag.HTML, Flag.CSV, Flag.JSON, Flag.SVG}) {
      Path path = claim(guard, role(flag), arguments.value(flag));
      if (path != null) {
        paths.put(flag, path);
      }
    }
    return new ReportFiles(paths, arguments.choice(Flag.PLOT, Plots.Choice.SPEEDUP));
  }

  /** Claims an output, which must not replace a database either. */
  public static @Nullable Path claim(OutputGuard guard, String role, @Nullable String name)
      throws IOException {
    Path path = guard.claim(role, name);
    if (path != null && Database.isDatabase(path)) {
      throw new UserError("cannot write the " + role + " to " + path + ": it holds a database");
    }
    return path;
  }

  public static void save(String role, Path path, String text) throws IOException {
    try {
      Files.writeString(path, text);
    } catch (IOException failure) {
      throw Failures.cannotWrite(role, failure);
    }
  }

  public void write(Summary summary, String name) throws IOException {
    for (Map.Entry<Flag, Path> file : paths.entrySet()) {
      StringWriter text = new StringWriter();
      switch (file.getKey()) {
        case HTML -> text.write(BenchReport.html(summary, name));
        case CSV -> CsvExport.write(summary.results(), text);
        case JSON -> JsonExport.write(summary, text);
        default -> text.write(Plots.svg(summary, plot));
      }
      save(role(file.getKey()), file.getValue(), text.toString());
    }
  }

  private static String role(Flag flag) {
    return flag.name() + " file";
  }
}
