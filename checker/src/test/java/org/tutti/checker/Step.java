package org.tutti.checker;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Collectors;

/** One line of a DRAT proof. */
record Step(boolean deletion, List<Integer> literals) {
  static Step add(List<Integer> literals) {
    return new Step(false, List.copyOf(literals));
  }

  static Step delete(List<Integer> literals) {
    return new Step(true, List.copyOf(literals));
  }

  static byte[] text(List<Step> steps) {
    return steps.stream().map(step -> step + "\n").collect(Collectors.joining()).getBytes(US_ASCII);
  }

  static byte[] binary(List<Step> steps) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Step step : steps) {
      bytes.write(step.deletion ? 'd' : 'a');
      step.literals.forEach(literal -> writeBinary(literal, bytes));
      bytes.write(0);
    }
    return bytes.toByteArray();
  }

  static void writeBinary(long number, ByteArrayOutputStream bytes) {
    long code = 2 * Math.abs(number) + (number < 0 ? 1 : 0);
    for (; code >= 128; code /= 128) {
      bytes.write((int) (128 + code % 128));
    }
    bytes.write((int) code);
  }

  @Override
  public String toString() {
    return literals.stream()
        .map(literal -> literal + " ")
        .collect(Collectors.joining("", deletion ? "d " : "", "0"));
  }
}
