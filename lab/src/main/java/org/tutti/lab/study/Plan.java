package org.tutti.lab.study;

import java.util.List;
import org.tutti.lab.results.Instance;
import org.tutti.portfolio.config.MemberSettings;

/**
 * What a study is to run.
 *
 * @param conflicts the limit on each run
 * @param centralityDelay the sharing option, which says when a member gets its estimates
 */
public record Plan(
    Study study,
    List<Instance> formulas,
    List<MemberSettings> members,
    long seed,
    long conflicts,
    int centralityDelay) {

  /** One run. */
  record Job(Instance formula, String member, StudyVariant variant) {}

  /** Returns the runs formula by formula, so that each is read and analysed once. */
  List<Job> jobs() {
    return formulas.stream()
        .flatMap(formula -> members.stream().flatMap(member -> jobs(formula, member).stream()))
        .toList();
  }

  private List<Job> jobs(Instance formula, MemberSettings member) {
    return study.variants(member.options()).stream()
        .map(variant -> new Job(formula, member.name(), variant))
        .toList();
  }
}
