package org.tutti.formats.formula;

import org.jspecify.annotations.Nullable;

/**
 * What a user has said about an input.
 *
 * @param format null if its content and its name are to tell
 */
public record ReadSettings(Strictness strictness, @Nullable InputFormat format) {
  public static final ReadSettings DEFAULT = new ReadSettings(Strictness.NORMAL, null);
}
