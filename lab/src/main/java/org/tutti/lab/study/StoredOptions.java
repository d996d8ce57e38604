package org.tutti.lab.study;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tutti.core.options.Option;
import org.tutti.core.options.SolverOptions;

/** The settings by which a study file knows a run: {@code NAME=VALUE}, with spaces between. */
final class StoredOptions {
  private StoredOptions() {}

  static String of(Plan plan, Plan.Job job) {
    return String.join(" ", job.variant().settings())
        + " sharing.centrality-delay="
        + plan.centralityDelay()
        + plan.study().settings();
  }

  /** An option that an earlier Tutti did not have may now be at its default, or be switched off. */
  static boolean match(String stored, Plan plan, Plan.Job job) {
    Set<String> old = new HashSet<>(List.of(stored.split(" ", -1)));
    Set<String> added = new HashSet<>(List.of(of(plan, job).split(" ", -1)));
    old.removeIf(setting -> SolverOptions.TABLE.hasRetired(setting.replaceFirst("=.*", "")));
    if (!added.containsAll(old)) {
      return false;
    }
    added.removeAll(old);
    for (Option option : job.variant().options().table().options()) {
      added.remove(option.name() + "=" + option.defaultText());
      added.remove(option.name() + "=false");
    }
    return added.isEmpty();
  }
}
