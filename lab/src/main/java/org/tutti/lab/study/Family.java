package org.tutti.lab.study;

import org.tutti.lab.analyze.StructureAnalysis;

/** The variables that have all of some marks. */
enum Family {
  ALL("All", false, false, false),
  BRIDGE("Bridges", true, false, false),
  HIGH_DEGREE("High degree", false, true, false),
  HIGH_CENTRALITY("HC", false, false, true),
  BRIDGE_HIGH_DEGREE("High-degree bridges", true, true, false),
  BRIDGE_HIGH_CENTRALITY("HC bridges", true, false, true),
  HIGH_DEGREE_HIGH_CENTRALITY("High-degree HC", false, true, true);

  private final String title;
  private final boolean bridge;
  private final boolean highDegree;
  private final boolean highCentrality;

  Family(String title, boolean bridge, boolean highDegree, boolean highCentrality) {
    this.title = title;
    this.bridge = bridge;
    this.highDegree = highDegree;
    this.highCentrality = highCentrality;
  }

  String title() {
    return title;
  }

  boolean holds(StructureAnalysis analysis, int variable) {
    return (!bridge || analysis.structure().isBridge(variable))
        && (!highDegree || analysis.structure().hasHighDegree(variable))
        && (!highCentrality || analysis.centrality().isHigh(variable));
  }

  /** Returns the same test on a row of the table {@code variable}. */
  String condition() {
    return "TRUE"
        + (bridge ? " AND bridge" : "")
        + (highDegree ? " AND high_degree" : "")
        + (highCentrality ? " AND high_centrality" : "");
  }
}
