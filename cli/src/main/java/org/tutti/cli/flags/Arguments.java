package org.tutti.cli.flags;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.terminal.UserError;

/**
 * A command line, split up but not yet interpreted.
 *
 * @param values for each flag that was given, its values; none for a flag that takes none
 */
public record Arguments(Map<Flag, List<String>> values, List<String> operands) {
  public static Arguments parse(Verb verb, List<String> words) {
    Arguments plain = parsePlain(verb, words);
    return plain == null ? Usage.parse(verb, words) : plain;
  }

  /**
   * Handles a plainly written, correct command line, and returns null for any other. Those go to
   * picocli, which takes longer to start than the JVM.
   */
  public static @Nullable Arguments parsePlain(Verb verb, List<String> words) {
    Map<Flag, List<String>> values = new HashMap<>();
    List<String> operands = new ArrayList<>();
    for (int index = 0; index < words.size(); index++) {
      String word = words.get(index);
      if (!looksLikeFlag(word)) {
        operands.add(word);
        continue;
      }
      int equals = word.indexOf('=');
      Flag flag = find(verb, equals < 0 ? word : word.substring(0, equals));
      if (flag == null || (values.containsKey(flag) && !flag.repeats())) {
        return null;
      }
      List<String> given = values.getOrDefault(flag, new ArrayList<>());
      values.put(flag, given);
      if (equals >= 0) {
        given.add(word.substring(equals + 1));
      } else if (flag.takesValue()) {
        given.add(++index < words.size() ? words.get(index) : "");
      }
      if (!given.isEmpty() && !(flag.takesValue() && isPlainValue(given.get(given.size() - 1)))) {
        return null;
      }
    }
    return new Arguments(values, operands);
  }

  public boolean has(Flag flag) {
    return values.containsKey(flag);
  }

  public List<String> all(Flag flag) {
    return values.getOrDefault(flag, List.of());
  }

  public @Nullable String value(Flag flag) {
    return has(flag) ? all(flag).get(0) : null;
  }

  public @Nullable String operand(int index) {
    return index < operands.size() ? operands.get(index) : null;
  }

  public long number(Flag flag, long min, long max, long absent) {
    String text = value(flag);
    if (text == null) {
      return absent;
    }
    try {
      long number = Long.parseLong(text);
      if (number >= min && number <= max) {
        return number;
      }
    } catch (NumberFormatException notANumber) {
      // Reported below, like a number out of range.
    }
    String upTo = max == Long.MAX_VALUE ? "" : " to " + max;
    throw wrongValue(flag, "a whole number" + (min == Long.MIN_VALUE ? "" : " from " + min + upTo));
  }

  public long seed() {
    return number(Flag.SEED, Long.MIN_VALUE, Long.MAX_VALUE, 0);
  }

  /** Reads a time such as 90, 90s, 5m or 1.5h. */
  public long nanoseconds(Flag flag, long absent) {
    String text = value(flag);
    if (text == null) {
      return absent;
    }
    int unit = text.endsWith("h") ? 3600 : text.endsWith("m") ? 60 : 1;
    String number = unit > 1 || text.endsWith("s") ? text.substring(0, text.length() - 1) : text;
    try {
      double seconds = new BigDecimal(number).doubleValue() * unit;
      if (seconds > 0) {
        return (long) (seconds * 1e9);
      }
    } catch (NumberFormatException notANumber) {
      // Reported below, like a time that is not positive.
    }
    throw wrongValue(flag, "a time above zero, such as 90, 90s, 5m or 1.5h");
  }

  /** Reads one of an enum's constants, in lower case. */
  public <E extends Enum<E>> E choice(Flag flag, E absent) {
    List<String> names = new ArrayList<>();
    for (E constant : absent.getDeclaringClass().getEnumConstants()) {
      String name = constant.name().toLowerCase(Locale.ROOT);
      if (has(flag) ? name.equals(value(flag)) : constant == absent) {
        return constant;
      }
      names.add(name);
    }
    String last = names.remove(names.size() - 1);
    throw wrongValue(flag, String.join(", ", names) + " or " + last);
  }

  public UserError wrongValue(Flag flag, String wanted) {
    return new UserError(flag.longName() + " takes " + wanted + ", not '" + value(flag) + "'");
  }

  private static boolean looksLikeFlag(String word) {
    return word.startsWith("-") && word.length() > 1;
  }

  private static boolean isPlainValue(String value) {
    return !value.isEmpty() && !looksLikeFlag(value);
  }

  private static @Nullable Flag find(Verb verb, String name) {
    for (Flag flag : verb.flags()) {
      if (flag.isNamed(name)) {
        return flag;
      }
    }
    return null;
  }
}
