package org.tutti.lab.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.tutti.core.link.Centrality;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.lab.page.Document;

/** Which clauses get used, and which each scheme of deletion keeps (Jamali 2021, chapters 4-6). */
final class ClauseStudy extends Study {
  ClauseStudy() {
    super("clauses", "Which clauses get used", 500_000);
  }

  @Override
  List<String> tables() {
    List<String> tables = new ArrayList<>(DeletionRecorder.TABLES);
    tables.add(UseRecorder.TABLE);
    tables.add(UseByAge.TABLE);
    return tables;
  }

  @Override
  String settings() {
    return recording(2);
  }

  @Override
  List<StudyVariant> variants(Options member) {
    List<StudyVariant> variants = new ArrayList<>();
    variants.add(
        new StudyVariant(UseSection.NO_DELETION, member)
            .with(SolverOptions.DELETION, "none")
            .with(SolverOptions.CORE_CAP, "none")
            .with(SolverOptions.EAGER_SUBSUME, "false"));
    variants.addAll(DeletionSection.schemes(member));
    // Probation would store each import under another LBD than it came with.
    variants.add(
        new StudyVariant(UseSection.IMPORTS, member)
            .with(SolverOptions.TEAM.importProbation, "false"));
    return variants;
  }

  @Override
  Recorder newRecorder(StudiedFormula subject, StudyVariant variant) {
    Centrality centrality = subject.analysis().centrality();
    return switch (variant.name()) {
      case UseSection.NO_DELETION -> new UseRecorder(centrality, null);
      case UseSection.IMPORTS ->
          new UseRecorder(centrality, ReplayedSharing.record(subject, variant.options()));
      default -> new DeletionRecorder(centrality, subject.plan().conflicts());
    };
  }

  @Override
  void report(StudyResults findings, Document document) throws IOException {
    UseSection uses = new UseSection(findings, document);
    uses.learned();
    new DeletionSection(findings, document).write();
    uses.imported();
  }
}
