package org.tutti.lab.bench;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tutti.lab.results.MemberCounts;
import org.tutti.lab.results.ResourceUse;

/** What a bench keeps of the file that {@code tutti solve --stats} writes. */
record SolveStatistics(@Nullable String winner, List<MemberCounts> members, long peakMemoryBytes) {
  private static final SolveStatistics NONE = new SolveStatistics(null, List.of(), 0);

  /** A run that was killed may have written no file, or a part of it. */
  static SolveStatistics read(Path file) throws IOException {
    if (!Files.exists(file)) {
      return NONE;
    }
    try {
      JsonElement root = JsonParser.parseString(Files.readString(file));
      return root.isJsonObject() ? of(root.getAsJsonObject()) : NONE;
    } catch (JsonParseException cutOff) {
      return NONE;
    }
  }

  /** Tutti knows its own peak of memory, where the bench's last sample came before the end. */
  ResourceUse refine(ResourceUse sampled) {
    return peakMemoryBytes <= Objects.requireNonNullElse(sampled.peakMemoryBytes(), 0L)
        ? sampled
        : new ResourceUse(
            sampled.cpuSeconds(), peakMemoryBytes, sampled.loadAverage(), sampled.freeCores());
  }

  private static SolveStatistics of(JsonObject root) {
    List<MemberCounts> members = new ArrayList<>();
    for (JsonElement element : root.getAsJsonArray("members")) {
      JsonObject member = element.getAsJsonObject();
      Map<String, Long> counts = new TreeMap<>();
      member
          .getAsJsonObject("counts")
          .asMap()
          .forEach((name, count) -> counts.put(name.intern(), count.getAsLong()));
      members.add(new MemberCounts(member.get("name").getAsString(), counts));
    }
    JsonElement winner = root.get("winner");
    JsonElement memory = root.get("peak_memory_bytes");
    return new SolveStatistics(
        winner.isJsonNull() ? null : winner.getAsString(),
        members,
        memory == null || memory.isJsonNull() ? 0 : memory.getAsLong());
  }
}
