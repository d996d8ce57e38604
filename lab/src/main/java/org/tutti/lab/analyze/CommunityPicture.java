package org.tutti.lab.analyze;

import java.util.Comparator;
import java.util.List;
import org.tutti.core.structure.Structure;
import org.tutti.core.structure.Structure.Link;
import org.tutti.lab.page.Figure;
import org.tutti.lab.page.Numbers;
import org.tutti.lab.page.Svg;

/** The graph of the largest communities: a disc for each, and a line for each heavy link. */
final class CommunityPicture implements Figure {
  static final int MOST_COMMUNITIES = 150;
  static final int MOST_LINKS = 600;

  private static final int WIDTH = 900;
  private static final int HEIGHT = 600;
  private static final int MARGIN = 60;
  private static final double LEAST_RADIUS = 3;
  private static final double LABELLED_RADIUS = 9;
  private static final String LINK = "#c3cad3";
  private static final String CENTRAL = Svg.colour(4);
  private static final String ORDINARY = Svg.colour(5);

  private final Structure structure;
  private final int count;
  private final List<Link> links;
  private final CommunityLayout layout;

  CommunityPicture(Structure structure) {
    this.structure = structure;
    count = Math.min(MOST_COMMUNITIES, structure.communities());
    links =
        structure.links(count).stream()
            .sorted(Comparator.comparingDouble(Link::weight).reversed())
            .limit(MOST_LINKS)
            .toList();
    layout = new CommunityLayout(count, links);
  }

  @Override
  public String svg() {
    Svg svg = new Svg();
    for (Link link : links) {
      double width = 0.4 + 5 * link.weight() / links.get(0).weight();
      double[] ends = {x(link.first()), y(link.first()), x(link.second()), y(link.second())};
      svg.line(LINK, width, "none", ends);
    }
    for (int community = 1; community <= count; community++) {
      disc(svg, community);
    }
    return svg.finish("The community graph", WIDTH, HEIGHT);
  }

  private void disc(Svg svg, int community) {
    double largest = Math.min(MARGIN / 2.0, 150 / Math.sqrt(count));
    int size = structure.size(community);
    double radius = Math.max(LEAST_RADIUS, largest * Math.sqrt((double) size / structure.size(1)));
    String colour = structure.communityCentrality().isHigh(community) ? CENTRAL : ORDINARY;
    String tooltip = "Community " + community + ": " + Numbers.count(size, "variable");
    svg.circle(colour, x(community), y(community), radius, tooltip);
    if (radius >= LABELLED_RADIUS) {
      svg.text(Integer.toString(community), x(community), y(community) + 4, "middle");
    }
  }

  private double x(int community) {
    return MARGIN + layout.x(community) * (WIDTH - 2 * MARGIN);
  }

  private double y(int community) {
    return MARGIN + layout.y(community) * (HEIGHT - 2 * MARGIN);
  }
}
