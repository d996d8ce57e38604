package org.tutti.lab.report;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tutti.lab.page.CsvFile;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.BusyRuns;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Labels;
import org.tutti.lab.results.Results;

/** A row for each run. Columns may be added at the end; any other change needs a new version. */
public final class CsvExport {
  private static final int VERSION = 1;
  private static final String COLUMNS =
      "version,formula,sha256,contender,kind,threads,sharing,deterministic,simulated,seed,outcome,"
          + "solved,model_checked,seconds,timeout_seconds,exit_code,winner,winner_ticks,detail,"
          + "started,cpu_seconds,peak_memory_bytes,load_average,free_cores,busy";

  private CsvExport() {}

  public static void write(Results results, Writer output) throws IOException {
    CsvFile csv = new CsvFile(output);
    csv.row((Object[]) COLUMNS.split(",", -1));
    for (BenchRun run : results.runs()) {
      Contender contender = results.contenderOf(run);
      csv.row(
          VERSION,
          results.formulaOf(run).name(),
          run.trial().formula(),
          contender.name(),
          Labels.of(contender.kind()),
          contender.threads(),
          contender.sharing(),
          contender.deterministic(),
          contender.simulated(),
          run.trial().seed(),
          Labels.of(run.outcome()),
          results.answers().solved(run),
          run.finding().modelChecked(),
          new BigDecimal(Numbers.fixed(run.seconds(), 4)),
          new BigDecimal(Numbers.plain(results.timeout())),
          run.exitCode(),
          run.winner(),
          run.winner() == null ? null : (Object) run.winnerTicks(),
          run.finding().detail(),
          run.started(),
          decimal(run.use().cpuSeconds()),
          run.use().peakMemoryBytes(),
          decimal(run.use().loadAverage()),
          decimal(run.use().freeCores()),
          BusyRuns.wasBusy(run, contender));
    }
  }

  private static @Nullable BigDecimal decimal(@Nullable Double value) {
    return value == null ? null : new BigDecimal(Numbers.fixed(value, 2));
  }
}
