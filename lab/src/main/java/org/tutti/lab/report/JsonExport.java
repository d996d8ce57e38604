package org.tutti.lab.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.tutti.lab.report.Standings.Row;
import org.tutti.lab.report.Standings.Score;
import org.tutti.lab.results.BenchRun;
import org.tutti.lab.results.BusyRuns;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Environment;
import org.tutti.lab.results.Instance;
import org.tutti.lab.results.Labels;
import org.tutti.lab.results.MemberCounts;
import org.tutti.lab.results.Results;

/** The figures and all the data. Keys may be added; any other change needs a new version. */
public final class JsonExport {
  private static final int VERSION = 1;

  private final Results results;
  private final List<Environment> environments;
  private final JsonWriter json;

  private interface Fields<T> {
    void write(T value) throws IOException;
  }

  private JsonExport(Results results, Writer output) {
    this.results = results;
    environments = results.environments();
    json = new JsonWriter(output);
    json.setIndent("  ");
  }

  public static void write(Summary summary, Writer output) throws IOException {
    new JsonExport(summary.results(), output).everything(summary);
    output.write('\n');
  }

  private void everything(Summary summary) throws IOException {
    json.beginObject();
    json.name("version").value(VERSION);
    json.name("timeout_seconds").value(results.timeout());
    json.name("alarms").beginArray();
    for (String alarm : results.alarms()) {
      json.value(alarm);
    }
    json.endArray();
    json.name("busy").value(summary.busy().spoilTimes());
    array("standings", summary.standings(), this::standings);
    array("work", summary.work(), this::work);
    array("environments", environments, this::environment);
    array("formulas", results.formulas(), this::formula);
    array("contenders", results.contenders(), this::contender);
    array("runs", results.runs(), this::run);
    json.endObject();
  }

  private void standings(Standings standings) throws IOException {
    json.name("set").value(standings.set());
    json.name("formulas").value(standings.grid().formulas().size());
    json.name("baseline").value(standings.baselineName());
    array("rows", standings.rows(), row -> row(standings, row));
    Score virtualBest = standings.virtualBest();
    if (virtualBest == null) {
      json.name("virtual_best").nullValue();
    } else {
      json.name("virtual_best").beginObject();
      score(virtualBest);
      json.endObject();
    }
  }

  private void row(Standings standings, Row row) throws IOException {
    json.name("contender").value(row.contender().name());
    score(row.score());
    number("efficiency", standings.efficiency(row));
  }

  private void score(Score score) throws IOException {
    json.name("runs").value(score.times().runs());
    json.name("solved").value(score.times().solved());
    number("par2_seconds", score.times().par2());
    number("total_seconds", score.times().total());
    speedup(score.speedup());
  }

  private void work(Work work) throws IOException {
    json.name("formulas").value(work.formulas());
    array("rows", work.steps(), this::workRow);
  }

  private void workRow(Row row) throws IOException {
    json.name("contender").value(row.contender().name());
    json.name("total_ticks").value(Math.round(row.score().times().total()));
    speedup(row.score().speedup());
  }

  private void speedup(Speedup speedup) throws IOException {
    estimate("total_speedup", speedup.total());
    estimate("median_speedup", speedup.median());
    estimate("geometric_mean_speedup", speedup.geometricMean());
  }

  private void estimate(String key, Estimate estimate) throws IOException {
    json.name(key).beginObject();
    number("value", estimate.value());
    number("low", estimate.low());
    number("high", estimate.high());
    json.endObject();
  }

  private void environment(Environment environment) throws IOException {
    json.name("tutti_version").value(environment.tuttiVersion());
    json.name("build").value(environment.build());
    json.name("java").value(environment.java());
    json.name("jvm_flags").value(environment.jvmFlags());
    json.name("os").value(environment.os());
    json.name("cpu").value(environment.cpu());
    json.name("cores").value(environment.cores());
    json.name("memory_bytes").value(environment.memoryBytes());
  }

  private void formula(Instance formula) throws IOException {
    json.name("sha256").value(formula.sha256());
    json.name("name").value(formula.name());
    json.name("path").value(formula.path());
    json.name("variables").value(formula.variables());
    json.name("clauses").value(formula.clauses());
    json.name("answer").value(Labels.of(results.answers().of(formula.sha256())));
  }

  private void contender(Contender contender) throws IOException {
    json.name("name").value(contender.name());
    json.name("kind").value(Labels.of(contender.kind()));
    json.name("family").value(contender.family());
    json.name("threads").value(contender.threads());
    json.name("sharing").value(contender.sharing());
    json.name("deterministic").value(contender.deterministic());
    json.name("simulated").value(contender.simulated());
    json.name("definition").value(contender.definition());
  }

  private void run(BenchRun run) throws IOException {
    json.name("formula").value(run.trial().formula());
    json.name("contender").value(run.trial().contender());
    json.name("seed").value(run.trial().seed());
    json.name("environment").value(environments.indexOf(run.environment()));
    json.name("started").value(run.started());
    json.name("seconds").value(run.seconds());
    json.name("cpu_seconds").value(run.use().cpuSeconds());
    json.name("peak_memory_bytes").value(run.use().peakMemoryBytes());
    json.name("load_average").value(run.use().loadAverage());
    json.name("free_cores").value(run.use().freeCores());
    json.name("busy").value(BusyRuns.wasBusy(run, results.contenderOf(run)));
    json.name("exit_code").value(run.exitCode());
    json.name("outcome").value(Labels.of(run.outcome()));
    json.name("solved").value(results.answers().solved(run));
    json.name("model_checked").value(run.finding().modelChecked());
    json.name("detail").value(run.finding().detail());
    json.name("winner").value(run.winner());
    array("members", run.members(), this::member);
  }

  private void member(MemberCounts member) throws IOException {
    json.name("name").value(member.name());
    json.name("counts").beginObject();
    for (Map.Entry<String, Long> count : member.counts().entrySet()) {
      json.name(count.getKey()).value(count.getValue().longValue());
    }
    json.endObject();
  }

  private void number(String key, double value) throws IOException {
    json.name(key).value(Double.isFinite(value) ? (Number) value : null);
  }

  private <T> void array(String key, List<T> values, Fields<T> fields) throws IOException {
    json.name(key).beginArray();
    for (T value : values) {
      json.beginObject();
      fields.write(value);
      json.endObject();
    }
    json.endArray();
  }
}
