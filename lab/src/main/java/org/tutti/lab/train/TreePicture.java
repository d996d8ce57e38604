package org.tutti.lab.train;

import java.math.BigDecimal;
import java.math.MathContext;
import org.tutti.core.forest.Features;
import org.tutti.core.forest.Forest;
import org.tutti.lab.page.Figure;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.Svg;

/** The first levels of a tree, from left to right. */
final class TreePicture implements Figure {
  static final int LEVELS = 4;

  private static final int COLUMN = 250;
  private static final int ROW = 32;
  private static final int MARGIN = 24;
  private static final int TOP = 56;
  private static final int END_LABEL = 90;
  private static final int LEAST_RADIUS = 3;
  private static final int RADIUS_RANGE = 11;
  private static final String BRANCH = "#c3cad3";

  private final Forest tree;
  private final Flow flow;

  TreePicture(Forest tree, Flow flow) {
    this.tree = tree;
    this.flow = flow;
  }

  /** Returns the test at a split, which the lower branch passes. */
  static String test(Forest tree, int node) {
    BigDecimal threshold = BigDecimal.valueOf(tree.value(node)).round(new MathContext(3));
    return Features.NAMES.get(tree.feature(node))
        + " <= "
        + threshold.stripTrailingZeros().toPlainString();
  }

  @Override
  public String svg() {
    Svg svg = new Svg();
    draw(svg, 0, 0, 0);
    return svg.finish(
        "The tree: upward where the test holds",
        MARGIN + LEVELS * COLUMN + END_LABEL,
        TOP + ROW * ends(0, 0));
  }

  private boolean isEnd(int node, int level) {
    return level == LEVELS || tree.feature(node) == Forest.LEAF;
  }

  private int ends(int node, int level) {
    return isEnd(node, level) ? 1 : ends(node + 1, level + 1) + ends(tree.upper(node), level + 1);
  }

  private double height(int node, int level, int firstRow) {
    return TOP + ROW * (firstRow + (ends(node, level) - 1) / 2.0);
  }

  private void draw(Svg svg, int node, int level, int firstRow) {
    double x = MARGIN + level * COLUMN;
    double y = height(node, level, firstRow);
    double radius = LEAST_RADIUS + RADIUS_RANGE * Math.sqrt(flow.reach(node));
    String useful = Numbers.percent(flow.usefulShare(node));
    if (isEnd(node, level)) {
      svg.text(useful, x + radius + 4, y + 4, "start");
    } else {
      int row = firstRow;
      for (int child : new int[] {node + 1, tree.upper(node)}) {
        double childY = height(child, level + 1, row);
        double fork = x + COLUMN - MARGIN;
        svg.line(BRANCH, 1.5, "none", x, y, fork, y, fork, childY, x + COLUMN, childY);
        draw(svg, child, level + 1, row);
        row += ends(child, level + 1);
      }
      svg.text(test(tree, node), x + radius + 4, y - 5, "start");
    }
    String tooltip = Numbers.percent(flow.reach(node)) + " of the weight, " + useful + " useful";
    svg.circle(Svg.colour(flow.usefulShare(node) > 0.5 ? 0 : 1), x, y, radius, tooltip);
  }
}
