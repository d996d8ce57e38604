package org.tutti.formats.formula;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the reader makes of some bytes, which it knows as "f.cnf". */
record Reading(Formula formula, List<String> warnings) {
  static Reading of(String text) throws IOException {
    return of(text.getBytes(UTF_8));
  }

  static Reading of(byte[] bytes) throws IOException {
    return of(new ByteArrayInputStream(bytes), Strictness.NORMAL);
  }

  static Reading of(InputStream input, Strictness strictness) throws IOException {
    List<String> warnings = new ArrayList<>();
    return new Reading(
        new DimacsReader(new ReadSettings(strictness, null), warnings::add, () -> false)
            .read(input, "f.cnf"),
        warnings);
  }

  static String words(Formula formula) {
    return IntStream.range(0, formula.length())
        .mapToObj(position -> Integer.toString(formula.at(position)))
        .collect(Collectors.joining(" "));
  }

  /** Hands out one byte at a time, which keeps the parser off its fast path. */
  static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, 1));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }

  String words() {
    return words(formula);
  }
}
