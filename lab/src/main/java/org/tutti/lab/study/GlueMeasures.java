package org.tutti.lab.study;

import java.io.IOException;

/**
 * What the glue study knows of one run.
 *
 * @param glueVariables as a share of all the input's variables, the eliminated ones included
 * @param glueClauses as a share of the learned clauses: G2L
 */
record GlueMeasures(
    StudyRun run,
    double glueRate,
    double nonglueRate,
    double glueLbd,
    double nonglueLbd,
    double meanLbd,
    double glueVariables,
    double glueDecisions,
    double glueClauses) {
  private static final String QUERY =
      """
      SELECT
        1.0 * glue_conflicts / glue_decisions,
        1.0 * nonglue_conflicts / nonglue_decisions,
        1.0 * glue_lbd_sum / glue_learned,
        1.0 * nonglue_lbd_sum / nonglue_learned,
        1.0 * (glue_lbd_sum + nonglue_lbd_sum) / (glue_learned + nonglue_learned),
        glue_variables,
        1.0 * glue_decisions / (glue_decisions + nonglue_decisions),
        1.0 * glue_clauses / (glue_learned + nonglue_learned)
      FROM glue WHERE run_id = ?""";

  static GlueMeasures read(StudyResults findings, StudyRun run) throws IOException {
    double[] row = findings.numbers(run, QUERY).get(0);
    double glueVariables = row[5] / run.formula().variables();
    return new GlueMeasures(
        run, row[0], row[1], row[2], row[3], row[4], glueVariables, row[6], row[7]);
  }

  /** Returns the conflicts per decision: GLR. */
  double learningRate() {
    return run.conflicts() / run.counter("decisions");
  }
}
