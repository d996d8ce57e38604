package org.tutti.core.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.tutti.core.collections.KeySorter;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.Families;

/** A formula's communities, and the families of variables that follow from them and the degrees. */
public final class Structure implements Families {
  /** Enough for the exact betweenness of a few thousand communities. */
  private static final long COMMUNITY_STEPS = 100_000_000;

  /** The weight of the clauses between two communities, the first being the lower. */
  public record Link(int first, int second, double weight) {}

  private final int[] communities;
  private final int[] sizes;
  private final double modularity;
  private final BitSet bridges;
  private final PrimalGraph communityGraph;
  private final Centrality communityCentrality;
  private final Centrality degrees;

  /** Does all the work. The result does not keep the graph alive, and any thread may read it. */
  public Structure(FormulaGraph primal) {
    WorkMeter meter = primal.newMeter();
    communities = Louvain.partition(primal.graph, meter);
    sizes = numberBySize(communities);
    Cut cut = new Cut(primal.formula, communities, sizes.length - 1, meter);
    modularity = cut.modularity();
    bridges = cut.bridges();
    communityGraph = Louvain.contract(primal.graph, communities, sizes.length - 1, meter);
    Betweenness betweenness = new Betweenness(communityGraph, primal.newMeter());
    while (!betweenness.isExact() && betweenness.steps() < COMMUNITY_STEPS) {
      betweenness.addSource();
    }
    communityCentrality = betweenness.estimate();
    float[] counts = new float[communities.length];
    int connected = 0;
    for (int variable = 1; variable < counts.length; variable++) {
      counts[variable] = primal.degree(variable);
      connected += primal.degree(variable) > 0 ? 1 : 0;
    }
    degrees = new CentralityTable(counts, connected / 3, meter);
  }

  /** Returns the number of communities. They count from 1, by falling size. */
  public int communities() {
    return sizes.length - 1;
  }

  /** Returns a DIMACS variable's community, or 0 if it has no neighbour. */
  public int community(int variable) {
    return variable < communities.length ? communities[variable] : 0;
  }

  public int size(int community) {
    return sizes[community];
  }

  public double modularity() {
    return modularity;
  }

  /** Returns the communities' betweenness in the graph that they form. */
  public Centrality communityCentrality() {
    return communityCentrality;
  }

  /** Returns the links among the given number of largest communities. */
  public List<Link> links(int largest) {
    List<Link> links = new ArrayList<>();
    for (int second = 1; second <= Math.min(largest, communities()); second++) {
      for (int arc = communityGraph.starts[second];
          arc < communityGraph.starts[second + 1];
          arc++) {
        if (communityGraph.neighbours[arc] < second) {
          links.add(new Link(communityGraph.neighbours[arc], second, communityGraph.weights[arc]));
        }
      }
    }
    return links;
  }

  @Override
  public boolean isBridge(int variable) {
    return bridges.get(variable);
  }

  @Override
  public boolean hasHighDegree(int variable) {
    return degrees.isHigh(variable);
  }

  @Override
  public boolean isInCentralCommunity(int variable) {
    return communityCentrality.isHigh(community(variable));
  }

  /** Renumbers the communities in place, and returns their sizes. */
  private static int[] numberBySize(int[] communities) {
    int[] counts = new int[Arrays.stream(communities).max().orElse(0) + 1];
    for (int community : communities) {
      counts[community]++;
    }
    KeySorter order = new KeySorter();
    for (int community = 1; community < counts.length; community++) {
      order.add(Integer.MAX_VALUE - counts[community], community);
    }
    order.sort();
    int[] numbers = new int[counts.length];
    int[] sizes = new int[counts.length];
    for (int rank = 0; rank < order.size(); rank++) {
      numbers[order.item(rank)] = rank + 1;
      sizes[rank + 1] = counts[order.item(rank)];
    }
    Arrays.setAll(communities, variable -> numbers[communities[variable]]);
    return sizes;
  }
}
