package org.tutti.cli.solve;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.tutti.cli.problem.BestModel;
import org.tutti.cli.terminal.Program;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.output.Output;
import org.tutti.portfolio.run.MemberReport;

/** The JSON of {@code --stats}. Keys may be added; any other change needs a new version. */
final class StatisticsFile {
  private static final int VERSION = 1;

  private StatisticsFile() {}

  /** Takes the traffic of each node, if the solve ran on a cluster. */
  static void write(
      SolveCommand command,
      SolveJob job,
      SolveResult result,
      Map<String, Map<String, Long>> nodes,
      Output file)
      throws IOException {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      json.beginObject();
      json.name("version").value(VERSION);
      json.name("tutti_version").value(Program.version());
      Path input = command.input().file();
      json.name("input").value(input == null ? "-" : input.toString());
      Formula formula = job.formula();
      json.name("variables").value(formula == null ? null : (Number) formula.variables());
      json.name("clauses").value(job.constraints());
      json.name("seed").value(command.seed);
      json.name("deterministic").value(command.deterministic);
      json.name("threads").value(result.outcome().members().size());
      json.name("status").value(result.status().name());
      json.name("reason").value(lowerCase(result.ending()));
      json.name("models").value(result.models());
      BestModel best = result.best();
      json.name("cost").value(best == null ? null : best.cost());
      json.name("cost_bound").value(best == null ? null : best.bound());
      json.name("winner").value(result.outcome().winner());
      json.name("proof_verified")
          .value(result.ending() == Ending.ANSWERED && job.proof().hasBegunChecking());
      json.name("seconds").value(seconds(result.nanoseconds()));
      json.name("parse_seconds").value(seconds(job.parseNanoseconds()));
      json.name("cpu_seconds").value(OwnProcess.cpuSeconds());
      json.name("peak_memory_bytes").value(OwnProcess.peakMemoryBytes());
      json.name("load_average").value(OwnProcess.loadAverage());
      json.name("members").beginArray();
      for (MemberReport member : result.outcome().members()) {
        write(member, json);
      }
      json.endArray().name("nodes").beginArray();
      for (Map.Entry<String, Map<String, Long>> node : nodes.entrySet()) {
        json.beginObject().name("name").value(node.getKey());
        write(node.getValue(), json);
        json.endObject();
      }
      json.endArray().endObject();
    }
    file.writeText(text.toString());
  }

  private static void write(MemberReport member, JsonWriter json) throws IOException {
    json.beginObject();
    json.name("name").value(member.name());
    json.name("state").value(lowerCase(member.state()));
    json.name("fault").value(member.fault() == null ? null : member.fault().toString());
    json.name("seconds").value(seconds(member.nanoseconds()));
    write(member.counts(), json);
    json.endObject();
  }

  private static void write(Map<String, Long> counts, JsonWriter json) throws IOException {
    json.name("counts").beginObject();
    for (Map.Entry<String, Long> count : counts.entrySet()) {
      json.name(count.getKey()).value(count.getValue().longValue());
    }
    json.endObject();
  }

  private static double seconds(long nanoseconds) {
    return Math.round(nanoseconds / 1e6) / 1e3;
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
