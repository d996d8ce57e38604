package org.tutti.examples;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tutti.api.Constraint;
import org.tutti.api.Model;
import org.tutti.api.Objective;
import org.tutti.api.Result;
import org.tutti.api.Rule;
import org.tutti.api.Solver;

/** Chooses the fewest packages to install, or names the rules that make it impossible. */
public final class PackageDependencies {
  private final Solver solver;
  private final Map<String, Integer> packages = new TreeMap<>();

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
      Rule scanner = system.want("scanner");
      system.resolve();
      system.want("browser");
      system.resolve();
      solver.retract(scanner);
      system.resolve();
    }
  }

  private void needs(String name, String... choices) {
    int[] oneOfThem = Arrays.stream(choices).mapToInt(this::installed).toArray();
    solver.addRule(
        name + " needs " + String.join(" or ", choices),
        Constraint.clause(oneOfThem).onlyIf(installed(name)));
  }

  private void clash(String one, String other) {
    solver.addRule(
        one + " clashes with " + other, Constraint.atMost(1, installed(one), installed(other)));
  }

  private Rule want(String name) {
    return solver.addRule("you want " + name, Constraint.clause(installed(name)));
  }

  private int installed(String name) {
    return packages.computeIfAbsent(name, unknown -> solver.newVariable());
  }

  private void resolve() {
    Result result = solver.explain();
    if (!result.isSatisfiable()) {
      System.out.println("Impossible, because");
      result.coreRules().forEach(rule -> System.out.println("  " + rule.name()));
      return;
    }
    Objective size = new Objective();
    packages.values().forEach(variable -> size.add(1, variable));
    Model smallest = solver.minimize(size).result().model();
    List<String> chosen =
        packages.keySet().stream().filter(name -> smallest.holds(installed(name))).toList();
    System.out.println("Install " + String.join(", ", chosen));
  }
}
