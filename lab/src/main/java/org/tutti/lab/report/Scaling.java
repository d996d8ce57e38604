package org.tutti.lab.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Contender.Kind;

/** One portfolio or outside solver at rising thread counts. */
record Scaling(String name, List<Contender> steps) {
  /** A portfolio on one thread is the start of each of its lines. */
  static List<Scaling> of(List<Contender> contenders) {
    List<Contender> sorted =
        contenders.stream()
            .filter(contender -> contender.kind() != Kind.MEMBER)
            .sorted(Comparator.comparingInt(Contender::threads))
            .toList();
    Map<String, Scaling> lines = new LinkedHashMap<>();
    for (Contender contender : sorted) {
      if (contender.threads() > 1) {
        lines
            .computeIfAbsent(name(contender), name -> new Scaling(name, start(contender, sorted)))
            .steps()
            .add(contender);
      }
    }
    List<Scaling> all = new ArrayList<>(lines.values());
    for (Contender contender : sorted) {
      if (all.stream().noneMatch(line -> line.steps().contains(contender))) {
        all.add(new Scaling(contender.family(), List.of(contender)));
      }
    }
    return all;
  }

  Contender last() {
    return steps.get(steps.size() - 1);
  }

  private static List<Contender> start(Contender line, List<Contender> contenders) {
    List<Contender> steps = new ArrayList<>();
    for (Contender other : contenders) {
      if (other.threads() == 1
          && other.kind() == line.kind()
          && other.family().equals(line.family())) {
        steps.add(other);
      }
    }
    return steps;
  }

  private static String name(Contender contender) {
    boolean silent = contender.kind() == Kind.PORTFOLIO && !contender.sharing();
    return contender.family()
        + (silent ? ", no sharing" : "")
        + (contender.deterministic() ? ", deterministic" : "");
  }
}
