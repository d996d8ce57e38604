package org.tutti.cli.solve;

/** Why a solve ended. In lower case these are the values of the statistics' {@code reason}. */
enum Ending {
  ANSWERED("answered"),
  TIMEOUT("stopped by the timeout"),
  CONFLICT_LIMIT("stopped by the conflict limit"),
  SIGNAL("stopped by a signal"),
  OUTPUT_FAILED("stopped, as the output cannot be written"),
  ALL_RETIRED("stopped, as every member has retired");

  private final String sentence;

  Ending(String sentence) {
    this.sentence = sentence;
  }

  String sentence() {
    return sentence;
  }
}
