package org.tutti.lab.tester;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.proof.ProofFormat;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.Overrides;
import org.tutti.portfolio.run.RunSettings;

/**
 * One run of the solver, in the terms of its command line.
 *
 * @param formula what to solve
 * @param members the names of built-in members
 * @param options the arguments of {@code --set}, in order
 * @param settings threads, seed, conflict limit and determinism
 * @param proofFormat null for a run without proof
 */
public record TestCase(
    Formula formula,
    List<String> members,
    List<String> options,
    RunSettings settings,
    @Nullable ProofFormat proofFormat) {
  public TestCase {
    members = List.copyOf(members);
    options = List.copyOf(options);
  }

  /** Builds the configuration the way the command does, so that a replay gets the same. */
  public Configuration configuration() {
    Configuration configuration =
        Overrides.selectMembers(Configurations.defaultPortfolio(), String.join(",", members));
    for (String option : options) {
      configuration = Overrides.set(configuration, option);
    }
    return configuration;
  }

  boolean isRepeatable() {
    return settings.threads() == 1 || settings.deterministic();
  }

  TestCase withFormula(Formula changed) {
    return new TestCase(changed, members, options, settings, proofFormat);
  }

  TestCase withOptions(List<String> changed) {
    return new TestCase(formula, members, changed, settings, proofFormat);
  }

  TestCase withSettings(RunSettings changed) {
    return new TestCase(formula, members, options, changed, proofFormat);
  }

  TestCase withProofFormat(@Nullable ProofFormat changed) {
    return new TestCase(formula, members, options, settings, changed);
  }

  /** Drops the options of the members that go. */
  TestCase withMembers(List<String> kept) {
    List<String> remaining = options;
    for (String member : members) {
      if (!kept.contains(member)) {
        remaining = remaining.stream().filter(option -> !option.startsWith(member + ".")).toList();
      }
    }
    return new TestCase(formula, kept, remaining, settings, proofFormat);
  }
}
