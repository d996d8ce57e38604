package org.tutti.core.retention.predictor;

import java.util.Arrays;
import org.tutti.core.collections.IntStack;
import org.tutti.core.forest.Features;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.Literals;
import org.tutti.core.state.PerVariable;
import org.tutti.core.state.Renumbering;

/**
 * The features of a clause's variables. Activity is a fading count of the learned clauses that held
 * a variable, and not a brancher's score, so that one model serves every heuristic.
 */
final class VariableFeatures implements PerVariable {
  private static final double DECAY = 0.95;
  private static final double RESCALE_ABOVE = 1e100;
  private static final int GLUE_LBD = 2;

  private final CentralityView centrality;
  private double[] activities = new double[0];
  private double[] glueLevels = new double[0];
  private double increment = 1;
  private double glueClauses;

  VariableFeatures(CentralityView centrality) {
    this.centrality = centrality;
  }

  /** Writes the features as they were before this clause, and then counts it. */
  void onLearned(IntStack literals, int lbd, float[] vector) {
    int[] items = literals.items();
    int size = literals.size();
    int glue = lbd <= GLUE_LBD ? 1 : 0;
    double sum = 0;
    double min = Double.MAX_VALUE;
    double max = 0;
    double levels = 0;
    for (int index = 0; index < size; index++) {
      int variable = Literals.variable(items[index]);
      double activity = activities[variable];
      sum += activity;
      min = activity < min ? activity : min;
      max = activity > max ? activity : max;
      activities[variable] = activity + increment;
      levels += glueLevels[variable];
      glueLevels[variable] += glue;
    }
    vector[Features.ACTIVITY] = (float) (sum / size / increment);
    vector[Features.ACTIVITY_MIN] = (float) (min / increment);
    vector[Features.ACTIVITY_MAX] = (float) (max / increment);
    vector[Features.GLUE_LEVEL] = (float) (levels / size / Math.max(1, glueClauses));
    vector[Features.CENTRALITY] = centrality.isKnown() ? (float) centrality.of(items, 0, size) : 0;
    glueClauses += glue;
    fade();
  }

  private void fade() {
    increment /= DECAY;
    if (increment > RESCALE_ABOVE) {
      for (int variable = 0; variable < activities.length; variable++) {
        // Without the floor these would become subnormal numbers, which are slow.
        activities[variable] = activities[variable] < 1 ? 0 : activities[variable] / increment;
      }
      increment = 1;
    }
  }

  @Override
  public void reserve(int capacity) {
    activities = Arrays.copyOf(activities, capacity);
    glueLevels = Arrays.copyOf(glueLevels, capacity);
  }

  @Override
  public void renumber(Renumbering renumbering) {
    renumbering.apply(activities);
    renumbering.apply(glueLevels);
  }
}
