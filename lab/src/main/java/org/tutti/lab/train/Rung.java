package org.tutti.lab.train;

/** The predictors that a report compares, from the simplest up. */
enum Rung {
  MAJORITY("Majority class", "about 50%"),
  GLUE("Glue alone", "61.9%"),
  LEVEL("Decision level alone", "72.3%"),
  BEST_FEATURE("Best single feature", ""),
  TREE("Tree", ""),
  FOREST("Forest", "");

  private final String title;
  private final String published;

  Rung(String title, String published) {
    this.title = title;
    this.published = published;
  }

  String title() {
    return title;
  }

  /** Returns Soos's accuracy on a random split. */
  String published() {
    return published;
  }
}
