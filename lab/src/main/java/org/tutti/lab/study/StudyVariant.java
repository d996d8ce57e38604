package org.tutti.lab.study;

import java.util.List;
import org.tutti.core.options.Option;
import org.tutti.core.options.Options;
import org.tutti.lab.results.StoredConfiguration;

/** A member as one run of a study needs it. */
record StudyVariant(String name, Options options) {
  /** The member unchanged. */
  static final String OWN = "own";

  StudyVariant with(Option option, String value) {
    return new StudyVariant(name, options.with(option.name(), value));
  }

  /** Returns every option as {@code NAME=VALUE}, a model file by its content. */
  List<String> settings() {
    return options.table().options().stream()
        .map(option -> option.name() + "=" + value(option))
        .toList();
  }

  private String value(Option option) {
    return option.type() == Option.Type.MODEL
        ? StoredConfiguration.modelOf(options)
        : options.text(option);
  }
}
