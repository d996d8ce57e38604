package org.tutti.lab.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.tutti.lab.results.MadeUpResults.HOSTILE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.lab.store.Database;
import org.tutti.lab.store.Schema;

class ResultsFileTest {
  private static final Instance FORMULA = MadeUpResults.formula(HOSTILE);
  private static final Contender MEMBER = MadeUpResults.member(HOSTILE);
  private static final Contender CHANGED =
      new Contender(HOSTILE, Contender.Kind.MEMBER, HOSTILE, 1, false, false, false, "other");
  private static final BenchRun RUN =
      MadeUpResults.with(
          MadeUpResults.run(
              new Trial(HOSTILE, HOSTILE, Long.MAX_VALUE),
              Finding.of(BenchOutcome.CRASH, HOSTILE),
              1.25,
              new MemberCounts(HOSTILE, Map.of("ticks", 1L << 40, "sent", 0L)),
              new MemberCounts("a", Map.of("ticks", 2L))),
          new ResourceUse(2.25, 1L << 40, 0.5, null));

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void storeOneRun() throws IOException {
    file = folder.resolve("a b%41#'&mode=memory.db");
    try (ResultsFile results = ResultsFile.open(file)) {
      results.enter(List.of(FORMULA), List.of(MEMBER), OptionalDouble.of(2.5), List.of());
      results.add(RUN);
    }
  }

  @Test
  void readsBackWhatWasWrittenAndLeavesOneFile() throws IOException {
    Results results = ResultsReader.read(file);
    assertThat(results.timeout()).isEqualTo(2.5);
    assertThat(results.formulas()).containsExactly(FORMULA);
    assertThat(results.contenders()).containsExactly(MEMBER);
    assertThat(results.runs()).containsExactly(RUN);
    assertThat(folder.toFile().listFiles()).containsExactly(file.toFile());
  }

  @Test
  void resumesWithTheStoredTimeoutAndRefusesAnother() throws IOException {
    assertThat(enter(MEMBER, OptionalDouble.empty()).timeout()).isEqualTo(2.5);
    assertThatIOException()
        .isThrownBy(() -> enter(MEMBER, OptionalDouble.of(3)))
        .withMessageContaining("its runs had --timeout 2.5;");
  }

  @Test
  void aChangedContenderNeedsRedo() throws IOException {
    assertThatIOException()
        .isThrownBy(() -> enter(CHANGED, OptionalDouble.empty()))
        .withMessageContaining("had another configuration");
    assertThat(ResultsReader.read(file).runs()).containsExactly(RUN);

    Results redone = enter(CHANGED, OptionalDouble.empty(), HOSTILE);
    assertThat(redone.contenders()).containsExactly(CHANGED);
    assertThat(redone.runs()).isEmpty();
    try (Database database = Database.open(file, ResultsSchema.SCHEMA)) {
      assertThat(database.number("SELECT count(*) FROM counter")).isZero();
    }
  }

  @Test
  void aRefusedBenchDeletesNothingThatItWasToRedo() throws IOException {
    try (ResultsFile results = ResultsFile.open(file)) {
      results.enter(
          List.of(), List.of(MadeUpResults.member("b")), OptionalDouble.empty(), List.of());
      results.add(RUN.copyFor(new Trial(HOSTILE, "b", 0)));
    }
    assertThatIOException().isThrownBy(() -> enter(MEMBER, OptionalDouble.of(3), HOSTILE));
    assertThat(ResultsReader.read(file).runs()).hasSize(2).contains(RUN);
  }

  @Test
  void formulasOfOneNameAreToldApart() throws IOException {
    Instance other = new Instance("0123456789", HOSTILE, "/elsewhere", 1, 1);
    try (ResultsFile results = ResultsFile.open(file)) {
      Results both =
          results.enter(List.of(FORMULA, other), List.of(), OptionalDouble.empty(), List.of());
      assertThat(both.formulas())
          .extracting(Instance::name)
          .containsExactly(HOSTILE, HOSTILE + " (01234567)");
    }
  }

  @Test
  void aSecondWriterIsRefusedButAReaderIsNot() throws IOException {
    try (ResultsFile first = ResultsFile.open(file)) {
      assertThatIOException()
          .isThrownBy(() -> ResultsFile.open(file))
          .withMessageEndingWith("another tutti is writing to it");
      assertThat(ResultsReader.read(file).runs()).isEqualTo(first.read().runs());
    }
  }

  @Test
  void addedColumnsDoNoHarm() throws IOException {
    try (Database database = Database.open(file, ResultsSchema.SCHEMA)) {
      for (String table : "bench environment formula contender run counter".split(" ")) {
        database.execute("ALTER TABLE " + table + " ADD COLUMN note TEXT");
      }
    }
    enter(MEMBER, OptionalDouble.empty(), HOSTILE);
    try (ResultsFile results = ResultsFile.open(file)) {
      results.add(RUN);
      assertThat(results.read().runs()).containsExactly(RUN);
    }
  }

  @Test
  void aReleasedFileIsReadAsItIsAndGetsTheNewColumnsFromAWriter() throws IOException {
    Path released = Path.of("../fixtures/0.1.0/results.db");
    file = Files.copy(released, folder.resolve("released.db"));
    List<BenchRun> old = ResultsReader.read(file).runs();
    assertThat(old).hasSize(8).extracting(BenchRun::use).containsOnly(ResourceUse.UNKNOWN);
    assertThat(file).hasSameBinaryContentAs(released);

    enter(MEMBER, OptionalDouble.empty());
    try (ResultsFile results = ResultsFile.open(file)) {
      results.add(RUN);
    }
    assertThat(ResultsReader.read(file).runs()).hasSize(9).containsAll(old).contains(RUN);
  }

  @Test
  void theManualListsEveryColumn() throws IOException {
    String manual = Files.readString(Path.of("../docs/bench.md"));
    String tables =
        """
        SELECT t.name, group_concat('`' || c.name || '`', ', ')
        FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table' GROUP BY 1""";
    try (Database database = Database.open(file, ResultsSchema.SCHEMA)) {
      assertThat(database.query(tables, row -> row.getString(1) + "` .* " + row.getString(2)))
          .hasSize(6)
          .allSatisfy(row -> assertThat(manual).containsPattern(row + " \\|"));
    }
  }

  @Test
  void refusesANewerVersion() throws IOException {
    try (Database database = Database.open(file, ResultsSchema.SCHEMA)) {
      database.execute("PRAGMA user_version = 2");
    }
    assertRefused(file, "has version 2, and this Tutti knows version 1; use a newer Tutti");
  }

  @Test
  void refusesOtherFiles() throws IOException {
    Path other = folder.resolve("other.db");
    Database.openOrCreate(other, new Schema("", 0, 1, List.of("CREATE TABLE run (a)"))).close();
    assertRefused(other, "not a results file of tutti bench");
    assertRefused(Files.writeString(other, "x"), "not a results file of tutti bench");
    assertRefused(Files.write(other, Arrays.copyOf(Files.readAllBytes(file), 5000)), "malformed");
  }

  private Results enter(Contender contender, OptionalDouble timeout, String... redone)
      throws IOException {
    try (ResultsFile results = ResultsFile.open(file)) {
      return results.enter(List.of(FORMULA), List.of(contender), timeout, List.of(redone));
    }
  }

  private static void assertRefused(Path file, String cause) throws IOException {
    byte[] before = Files.readAllBytes(file);
    assertThatIOException()
        .isThrownBy(() -> ResultsReader.read(file))
        .withMessageStartingWith(file + ": ")
        .withMessageContaining(cause);
    assertThatIOException().isThrownBy(() -> ResultsFile.open(file)).withMessageContaining(cause);
    assertThat(file).hasBinaryContent(before);
  }
}
