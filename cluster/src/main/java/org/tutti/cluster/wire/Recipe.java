package org.tutti.cluster.wire;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.core.forest.ModelFile;
import org.tutti.core.forest.ModelText;
import org.tutti.core.options.Option;
import org.tutti.core.options.OptionTable;
import org.tutti.core.options.Options;
import org.tutti.formats.formula.InputException;

/**
 * Options as they travel. A model goes with them, so no node opens a path that a client names.
 *
 * @param values those that differ from the defaults
 * @param model its text, or null for the shipped one
 */
public record Recipe(Map<String, String> values, @Nullable String model) {
  public static Recipe of(Options options) {
    Map<String, String> values = new LinkedHashMap<>();
    String model = null;
    for (Option option : options.table().options()) {
      String text = options.text(option);
      if (text.equals(option.defaultText())) {
        continue;
      }
      if (option.type() == Option.Type.MODEL) {
        model = ModelText.write(options.model(), List.of());
      } else {
        values.put(option.name(), text);
      }
    }
    return new Recipe(values, model);
  }

  /** Rebuilds the options, each checked against its range. */
  public Options toOptions(OptionTable table) throws InputException {
    Options options = table.defaults();
    for (Map.Entry<String, String> value : values.entrySet()) {
      if (table.find(value.getKey()).type() == Option.Type.MODEL) {
        throw new InputException("a model must be sent, not named");
      }
      options = options.with(value.getKey(), value.getValue());
    }
    String source = "the client's model";
    return model == null
        ? options
        : options.withModel(new ModelFile(source, ModelText.parse(model, source)));
  }
}
