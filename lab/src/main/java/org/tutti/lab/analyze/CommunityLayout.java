package org.tutti.lab.analyze;

import java.util.Arrays;
import java.util.List;
import org.tutti.core.structure.Structure.Link;

/**
 * Places communities in the unit square so that linked ones lie close: links pull, all pairs push,
 * and the moves shrink to nothing (Fruchterman and Reingold 1991). It always gives the same places.
 */
final class CommunityLayout {
  private static final int ROUNDS = 300;
  private static final double FIRST_MOVE = 0.2;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
  private static final double NEAREST = 1e-6;

  /** A pull to the middle, which keeps communities without a link in the picture. */
  private static final double GRAVITY = 1;

  private final int count;
  private final double spacing;

  /** By direction, and then by community less one. */
  private final double[][] places;

  private final double[][] forces;

  CommunityLayout(int count, List<Link> links) {
    this.count = count;
    spacing = 1 / Math.sqrt(count);
    places = new double[2][count];
    forces = new double[2][count];
    for (int index = 0; index < count; index++) {
      places[0][index] = spacing * Math.sqrt(index) * Math.cos(index * GOLDEN_ANGLE);
      places[1][index] = spacing * Math.sqrt(index) * Math.sin(index * GOLDEN_ANGLE);
    }
    double heaviest = links.stream().mapToDouble(Link::weight).max().orElse(1);
    for (int round = 0; round < ROUNDS; round++) {
      pushApart();
      for (Link link : links) {
        double length = distance(link.first() - 1, link.second() - 1);
        double pull = Math.sqrt(link.weight() / heaviest) * length * length / spacing;
        push(link.first() - 1, link.second() - 1, -pull);
      }
      move(FIRST_MOVE * (ROUNDS - round) / ROUNDS);
    }
    stretch(places[0]);
    stretch(places[1]);
  }

  double x(int community) {
    return places[0][community - 1];
  }

  double y(int community) {
    return places[1][community - 1];
  }

  private void pushApart() {
    for (int first = 0; first < count; first++) {
      for (int second = 0; second < first; second++) {
        push(first, second, spacing * spacing / distance(first, second));
      }
    }
  }

  private void push(int first, int second, double force) {
    double distance = distance(first, second);
    for (int direction = 0; direction < 2; direction++) {
      double part = force * (places[direction][first] - places[direction][second]) / distance;
      forces[direction][first] += part;
      forces[direction][second] -= part;
    }
  }

  private void move(double furthest) {
    for (int index = 0; index < count; index++) {
      double across = forces[0][index] - GRAVITY * places[0][index];
      double up = forces[1][index] - GRAVITY * places[1][index];
      double scale = Math.min(1, furthest / Math.max(NEAREST, Math.hypot(across, up)));
      places[0][index] += scale * across;
      places[1][index] += scale * up;
      forces[0][index] = 0;
      forces[1][index] = 0;
    }
  }

  private double distance(int first, int second) {
    double across = places[0][first] - places[0][second];
    double up = places[1][first] - places[1][second];
    return Math.max(NEAREST, Math.sqrt(across * across + up * up));
  }

  private static void stretch(double[] values) {
    double lowest = Arrays.stream(values).min().orElse(0);
    double range = Arrays.stream(values).max().orElse(0) - lowest;
    Arrays.setAll(values, index -> range < NEAREST ? 0.5 : (values[index] - lowest) / range);
  }
}
