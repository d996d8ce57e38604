package org.tutti.core.options;

/** An immutable value for each option of one table. */
public final class Options {
  private final OptionTable table;
  private final double[] values;

  Options(OptionTable table, double[] values) {
    this.table = table;
    this.values = values;
  }

  public OptionTable table() {
    return table;
  }

  /** Returns a copy with one value changed, or throws an {@link OptionException}. */
  public Options with(String name, String text) {
    Option option = table.find(name);
    double[] changed = values.clone();
    changed[option.index()] = option.parse(text);
    return new Options(table, changed);
  }

  /** Returns the value as a user would write it. */
  public String text(Option option) {
    return option.format(values[option.index()]);
  }

  public boolean flag(Option option) {
    return values[option.index()] != 0;
  }

  public int integer(Option option) {
    return (int) values[option.index()];
  }

  public double real(Option option) {
    return values[option.index()];
  }

  public <E extends Enum<E>> E choice(Option option, Class<E> type) {
    return type.getEnumConstants()[integer(option)];
  }
}
