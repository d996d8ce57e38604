package org.tutti.formats.formula;

/** A solver's answer that cannot be understood, from a file that could be read. */
public final class MalformedSolutionException extends InputException {
  private static final long serialVersionUID = 1L;

  private final String problem;

  MalformedSolutionException(String name, String problem) {
    super(name + ": " + problem);
    this.problem = problem;
  }

  /** Returns the message without the file's name. */
  public String problem() {
    return problem;
  }
}
