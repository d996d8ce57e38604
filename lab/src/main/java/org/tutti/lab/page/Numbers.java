package org.tutti.lab.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as tables and plots show them, the same in every locale. */
public final class Numbers {
  /** Stands for a number that does not exist. */
  public static final String NONE = "-";

  private Numbers() {}

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : NONE;
  }

  /** Returns two decimals for small values and fewer for large ones. */
  public static String brief(double value) {
    return fixed(value, value < 100 ? 2 : value < 1000 ? 1 : 0);
  }

  /** Returns up to six digits, with no exponent and no needless zero. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  public static String whole(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  public static String percent(double share) {
    return Double.isFinite(share) ? fixed(100 * share, 0) + "%" : NONE;
  }

  public static String count(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
