package org.tutti.cli.solve;

import java.util.ArrayList;
import java.util.List;
import org.tutti.portfolio.run.MemberReport;

/** Says in a line for each kind of reasoning what it has found, and what that gave. */
final class ReasoningSummary {
  private final List<MemberReport> members;
  private final List<String> lines = new ArrayList<>();
  private final List<String> findings = new ArrayList<>();

  private ReasoningSummary(List<MemberReport> members) {
    this.members = members;
  }

  static List<String> of(List<MemberReport> members) {
    return new ReasoningSummary(members).write();
  }

  private List<String> write() {
    count("xors", "XOR", "XORs");
    count("parity_units", "unit", "units");
    count("parity_equivalences", "equivalence", "equivalences");
    count("parity_solved", "variable solved", "variables solved");
    mention("parity_refutations", "refuted by Gaussian elimination");
    endLine("parity");
    count("cardinalities", "constraint", "constraints");
    mention("matching_refutations", "refuted by matching");
    mention("fourier_motzkin_refutations", "refuted by Fourier-Motzkin elimination");
    endLine("counting");
    count("symmetries", "symmetry", "symmetries");
    count("symmetry_units", "unit", "units");
    count("twins", "pair of twins merged", "pairs of twins merged");
    endLine("symmetry");
    count("simulation_inputs", "input", "inputs");
    mention("simulation_models", "found a model");
    mention("simulation_refutations", "refuted by trying all values");
    endLine("simulation");
    count("reasoning_proof_lines", "lemma written", "lemmas written");
    count("proofs_abandoned", "finding too large to prove", "findings too large to prove");
    mention("proofs_spared", "a search has spared a larger proof");
    endLine("reasoning");
    if (total("local_models") > 0) {
      count("local_flips", "flip", "flips");
      findings.add("found a model");
      endLine("local search");
    }
    return lines;
  }

  private void count(String counter, String one, String many) {
    long total = total(counter);
    if (total > 0) {
      findings.add(total + " " + (total == 1 ? one : many));
    }
  }

  private void mention(String counter, String words) {
    if (total(counter) > 0) {
      findings.add(words);
    }
  }

  private void endLine(String technique) {
    if (!findings.isEmpty()) {
      lines.add(technique + ": " + String.join(", ", findings));
    }
    findings.clear();
  }

  private long total(String counter) {
    long total = 0;
    for (MemberReport member : members) {
      total += member.counts().getOrDefault(counter, 0L);
    }
    return total;
  }
}
