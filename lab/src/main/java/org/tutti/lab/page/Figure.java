package org.tutti.lab.page;

/** A picture. */
public interface Figure {
  /** Returns an {@code svg} element that is complete both in a page and as a file. */
  String svg();
}
