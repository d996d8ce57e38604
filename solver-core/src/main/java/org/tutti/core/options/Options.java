package org.tutti.core.options;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tutti.core.forest.Forest;
import org.tutti.core.forest.ModelFile;

/** An immutable value for each option of one table. */
public final class Options {
  private final OptionTable table;
  private final double[] values;

  /** Null stands for the shipped one. */
  private final @Nullable ModelFile model;

  Options(OptionTable table, double[] values, @Nullable ModelFile model) {
    this.model = model;
    this.table = table;
    this.values = values;
  }

  public OptionTable table() {
    return table;
  }

  /**
   * Returns a copy with one value changed, or throws an {@link OptionException}. A model is read at
   * once, so that a bad one is reported before any search.
   */
  public Options with(String name, String text) {
    Option option = table.find(name);
    if (option.type() == Option.Type.MODEL) {
      return withModel(text.equals(ModelFile.SHIPPED) ? null : read(text));
    }
    double[] changed = values.clone();
    changed[option.index()] = option.parse(text);
    return new Options(table, changed, model);
  }

  public Options withModel(@Nullable ModelFile other) {
    return new Options(table, values, other);
  }

  public Forest model() {
    return model == null ? ModelFile.shipped() : model.forest();
  }

  /** Returns the value as a user would write it. */
  public String text(Option option) {
    if (option.type() == Option.Type.MODEL && model != null) {
      return model.source();
    }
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

  private static ModelFile read(String file) {
    if (file.isEmpty()) {
      throw new OptionException("option 'model' needs a file name");
    }
    try {
      return ModelFile.read(Path.of(file));
    } catch (NoSuchFileException missing) {
      throw new OptionException("cannot read the model: " + file + ": no such file");
    } catch (AccessDeniedException denied) {
      throw new OptionException("cannot read the model: " + file + ": permission denied");
    } catch (IOException | InvalidPathException failure) {
      throw new OptionException("cannot read the model: " + failure.getMessage());
    }
  }
}
