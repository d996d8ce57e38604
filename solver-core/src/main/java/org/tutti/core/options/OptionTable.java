package org.tutti.core.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tutti.core.forest.ModelFile;
import org.tutti.core.options.Option.Range;

/**
 * The one list of a group of options, read by the configuration, the help, the reference page and
 * the random tester. A class fills its table while it is initialised, and never afterwards.
 */
public final class OptionTable {
  /** The limit of a count that has no natural one. */
  static final int MANY = 1_000_000_000;

  private final Map<String, Option> options = new LinkedHashMap<>();

  private final Map<String, String> retired = new LinkedHashMap<>();

  /** Notes an option that earlier releases had. Their files may name it, but nothing else may. */
  public void retire(String name, String reason) {
    retired.put(name, reason);
  }

  public boolean hasRetired(String name) {
    return retired.containsKey(name);
  }

  public Option flag(String name, boolean defaultValue, String help) {
    return add(name, Option.Type.FLAG, defaultValue ? 1 : 0, new Range(0, 1), List.of(), help);
  }

  public Option integer(String name, int defaultValue, int min, int max, String help) {
    return add(name, Option.Type.INTEGER, defaultValue, new Range(min, max), List.of(), help);
  }

  public Option real(String name, double defaultValue, double min, double max, String help) {
    return add(name, Option.Type.REAL, defaultValue, new Range(min, max), List.of(), help);
  }

  /** Declares a number of conflicts, which the tester keeps small. */
  Option interval(String name, int conflicts, String help) {
    return integer(name, conflicts, 1, MANY, help).testedIn(1, 12);
  }

  /** Declares a technique's share of the ticks. */
  Option effort(String name, double share, String work) {
    return real(name, share, 0, 100, "Ticks for " + work + ", as a share of the search's.")
        .testedIn(0, 1);
  }

  /** Declares a choice among an enum's constants, written in lower case with hyphens. */
  public <E extends Enum<E>> Option choice(String name, E defaultValue, String help) {
    List<String> choices = new ArrayList<>();
    int defaultIndex = 0;
    for (E constant : defaultValue.getDeclaringClass().getEnumConstants()) {
      if (constant == defaultValue) {
        defaultIndex = choices.size();
      }
      choices.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    Range range = new Range(0, choices.size() - 1);
    return add(name, Option.Type.CHOICE, defaultIndex, range, List.copyOf(choices), help);
  }

  /** Declares the one option of a table that names a model. */
  public Option model(String name, String help) {
    return add(name, Option.Type.MODEL, 0, new Range(0, 0), List.of(ModelFile.SHIPPED), help);
  }

  /** Returns the options in the order of their declaration. */
  public List<Option> options() {
    return List.copyOf(options.values());
  }

  public boolean has(String name) {
    return options.containsKey(name);
  }

  /** Returns the named option, or throws an {@link OptionException} with any close name. */
  public Option find(String name) {
    Option option = options.get(name);
    if (hasRetired(name)) {
      throw new OptionException(
          "option '" + name + "' is gone, as " + retired.get(name) + "; leave it out");
    }
    if (option == null) {
      throw new OptionException(
          "unknown option '" + name + "'" + Spelling.hint(name, options.keySet()));
    }
    return option;
  }

  public Options defaults() {
    double[] values = new double[options.size()];
    for (Option option : options.values()) {
      values[option.index()] = option.defaultValue();
    }
    return new Options(this, values, null);
  }

  private Option add(
      String name,
      Option.Type type,
      double defaultValue,
      Range range,
      List<String> choices,
      String help) {
    Option option = new Option(options.size(), name, type, defaultValue, range, choices, help);
    if (options.put(name, option) != null) {
      throw new IllegalStateException("option '" + name + "' is declared twice");
    }
    return option;
  }
}
