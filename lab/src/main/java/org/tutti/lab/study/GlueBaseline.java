package org.tutti.lab.study;

import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;

/** The solvers for which Chowdhury, Müller and You (2019) give the figures by kind of decision. */
@SuppressWarnings("ImmutableEnumChecker") // A published figure's format is a pure function.
enum GlueBaseline {
  GLUCOSE("Glucose", Published.number(0.55, 0.57), Published.number(0.41, 0.48), Published.LEVEL),
  MAPLE_LRB(
      "MapleLRB", Published.number(0.47, 0.58), Published.number(0.38, 0.46), Published.NO_SHARE),
  MAPLE_LCM_DIST(
      "the Maple_LCM_Dist solvers",
      Published.number(0.47, 0.61),
      Published.number(0.19, 0.37),
      Published.MOST);

  final String title;
  final Published glueRate;
  final Published nonglueRate;
  final Published lowerGlueLbd;

  GlueBaseline(String title, Published glueRate, Published nonglueRate, Published lowerGlueLbd) {
    this.title = title;
    this.glueRate = glueRate;
    this.nonglueRate = nonglueRate;
    this.lowerGlueLbd = lowerGlueLbd;
  }

  /**
   * Returns the one that branches most like a member: never by LRB, always, or part of the time.
   */
  static GlueBaseline nearest(Options member) {
    String mode = member.text(SolverOptions.MODE);
    boolean focusedLrb = member.text(SolverOptions.FOCUSED_BRANCHING).equals("lrb");
    boolean stableLrb = member.text(SolverOptions.STABLE_BRANCHING).equals("lrb");
    boolean first = mode.equals("stable") ? stableLrb : focusedLrb;
    boolean second = mode.equals("focused") ? focusedLrb : stableLrb;
    if (first != second) {
      return MAPLE_LCM_DIST;
    }
    return first ? MAPLE_LRB : GLUCOSE;
  }
}
