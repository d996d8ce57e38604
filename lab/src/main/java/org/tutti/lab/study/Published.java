package org.tutti.lab.study;

import java.util.function.DoubleFunction;
import org.tutti.lab.page.Numbers;

/**
 * A published figure or range, NaN where there is none.
 *
 * @param format writes our figure in the same way
 */
record Published(String text, double low, double high, DoubleFunction<String> format) {
  static final Published NO_NUMBER = new Published("", Double.NaN, Double.NaN, Numbers::brief);
  static final Published NO_SHARE = new Published("", Double.NaN, Double.NaN, Numbers::percent);

  /** A claim that something holds as a rule, against our share of the formulas where it does. */
  static final Published MOST = new Published("most", 0.5, 1, Numbers::percent);

  /** A claim that two measures are alike, so that each is the greater on half of the formulas. */
  static final Published LEVEL = new Published("level", 0.5, 0.5, Numbers::percent);

  static Published number(double value) {
    return number(value, value);
  }

  static Published number(double low, double high) {
    return new Published(range(low, high, Numbers::plain), low, high, Numbers::brief);
  }

  static Published share(double value) {
    return share(value, value);
  }

  static Published share(double low, double high) {
    return new Published(range(low, high, Numbers::percent), low, high, Numbers::percent);
  }

  /** Says on which side an interval lies, or nothing if it meets the published range. */
  String verdict(double from, double to) {
    if (from > high) {
      return "above";
    }
    return to < low ? "below" : "";
  }

  private static String range(double low, double high, DoubleFunction<String> format) {
    return format.apply(low) + (low < high ? " to " + format.apply(high) : "");
  }
}
