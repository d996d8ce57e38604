package org.tutti.formats.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.tutti.formats.formula.Complaints;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.Words;

/** Reads whole numbers, also as Python prints them: {@code 2.0} and {@code 1e+16}. */
final class Weights {
  static final String SUM_OVERFLOWS = beyond("the numbers of this sum add up to a size");
  static final String COSTS_OVERFLOW =
      "the weights add up to a sum beyond the limit of 18446744073709551614; scale them down";

  private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d+(\\.\\d*)?([eE][-+]?\\d{1,3})?");

  private Weights() {}

  static String beyond(String subject) {
    return subject + " beyond the limit of " + Long.MAX_VALUE + "; scale the weights down";
  }

  static BigInteger parse(String word, long line, Complaints complaints) throws InputException {
    long plain = Words.parseNumber(word);
    if (plain > Integer.MIN_VALUE && plain < Integer.MAX_VALUE) {
      return BigInteger.valueOf(plain);
    }
    if (!DECIMAL.matcher(word).matches()) {
      throw word.matches("-?\\d+\\.\\.\\.")
          ? complaints.error(line, beyond("the number " + word + " is"))
          : complaints.unexpected(line, "a whole number", word);
    }
    try {
      return new BigDecimal(word).toBigIntegerExact();
    } catch (ArithmeticException fraction) {
      throw complaints.error(
          line, word + " is a fraction; scale all weights by one factor that makes them whole");
    }
  }

  static long parseLong(String word, long line, Complaints complaints) throws InputException {
    return toLong(parse(word, line, complaints), line, complaints);
  }

  /** Refuses the least long too, which has no negative. */
  static long toLong(BigInteger number, long line, Complaints complaints) throws InputException {
    if (number.abs().bitLength() >= Long.SIZE) {
      throw complaints.error(line, beyond("the number " + number + " is"));
    }
    return number.longValue();
  }
}
