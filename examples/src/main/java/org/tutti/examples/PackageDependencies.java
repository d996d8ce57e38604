package org.tutti.examples;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tutti.api.Result;
import org.tutti.api.Solver;

/**
 * Chooses packages to install, or explains why it cannot. Each rule holds only while a variable of
 * its own is assumed, so a minimal core is a list of the rules that clash.
 */
public final class PackageDependencies {
  private final Solver solver;
  private final Map<String, Integer> packages = new TreeMap<>();
  private final Map<Integer, String> rules = new LinkedHashMap<>();

  private PackageDependencies(Solver solver) {
    this.solver = solver;
  }

  public static void main(String[] arguments) {
    try (Solver solver = Solver.create()) {
      PackageDependencies system = new PackageDependencies(solver);
      system.needs("editor", "toolkit-2", "toolkit-3");
      system.needs("editor", "spelling");
      system.needs("toolkit-2", "ssl-1");
      system.needs("toolkit-3", "ssl-3");
      system.needs("browser", "toolkit-3");
      system.needs("scanner", "ssl-1");
      system.clash("ssl-1", "ssl-3");

      system.want("editor");
      system.want("scanner");
      system.resolve();
      system.want("browser");
      system.resolve();
    }
  }

  private void needs(String name, String... choices) {
    IntStream oneOfThem = Arrays.stream(choices).mapToInt(this::installed);
    addRule(
        name + " needs " + String.join(" or ", choices),
        IntStream.concat(IntStream.of(-installed(name)), oneOfThem));
  }

  private void clash(String one, String other) {
    addRule(one + " clashes with " + other, IntStream.of(-installed(one), -installed(other)));
  }

  private void want(String name) {
    addRule("you want " + name, IntStream.of(installed(name)));
  }

  private void addRule(String text, IntStream clause) {
    int rule = solver.newVariable();
    rules.put(rule, text);
    solver.addClause(IntStream.concat(IntStream.of(-rule), clause).toArray());
  }

  private int installed(String name) {
    return packages.computeIfAbsent(name, unknown -> solver.newVariable());
  }

  private void resolve() {
    Result result = solver.solve(rules.keySet().stream().mapToInt(rule -> rule).toArray());
    if (result.isSatisfiable()) {
      List<String> chosen =
          packages.keySet().stream().filter(name -> result.model().holds(installed(name))).toList();
      System.out.println("Install " + String.join(", ", chosen));
    } else {
      System.out.println("Impossible, because");
      for (int rule : solver.minimalCore(result.core())) {
        System.out.println("  " + rules.get(rule));
      }
    }
  }
}
