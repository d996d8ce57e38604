package org.tutti.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void sudoku() {
    assertThat(output(Sudoku::main))
        .containsExactly(
            "534678912",
            "672195348",
            "198342567",
            "859761423",
            "426853791",
            "713924856",
            "961537284",
            "287419635",
            "345286179",
            "It is the only one.");
    assertThat(output(Sudoku::main, ".".repeat(81))).endsWith("There are others.");
    assertThat(output(Sudoku::main, "11" + ".".repeat(79))).containsOnly("There is no solution.");
  }

  @Test
  void graphColouring() {
    List<String> lines = output(GraphColouring::main);

    assertThat(lines).hasSize(7).startsWith("The map needs 4 colours.");
    // The first four countries all border each other.
    assertThat(lines.subList(1, 5).stream().map(line -> line.split(": ")[1]))
        .doesNotHaveDuplicates();
  }

  @Test
  void packageDependencies() {
    assertThat(output(PackageDependencies::main))
        .containsExactly(
            "Install editor, scanner, spelling, ssl-1, toolkit-2",
            "Impossible, because",
            "  toolkit-3 needs ssl-3",
            "  browser needs toolkit-3",
            "  scanner needs ssl-1",
            "  ssl-1 clashes with ssl-3",
            "  you want scanner",
            "  you want browser",
            "Install browser, editor, spelling, ssl-3, toolkit-3");
  }

  @Test
  void scheduler() {
    // No two jobs of two or three workers can overlap, and those take 10 days together.
    assertThat(output(Scheduler::main))
        .containsExactly(
            "10 days, the best plan",
            "22........ strip",
            "..222..... roof",
            "....111... wire",
            ".....22... plumb",
            ".......22. plaster",
            "1111...... garden",
            ".........3 paint");
  }

  private static List<String> output(Consumer<String[]> program, String... arguments) {
    PrintStream original = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, UTF_8));
    try {
      program.accept(arguments);
    } finally {
      System.setOut(original);
    }
    return bytes.toString(UTF_8).lines().toList();
  }
}
