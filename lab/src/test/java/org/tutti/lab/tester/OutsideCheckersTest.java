package org.tutti.lab.tester;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tutti.checker.CheckProgress;
import org.tutti.checker.CheckSettings;
import org.tutti.checker.Checker;
import org.tutti.checker.Verdict;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.DimacsWriter;
import org.tutti.formats.formula.Formula;

/**
 * Hands the random tester's proofs to drat-trim, and their LRAT to lrat-check, if both are on the
 * path. The environment variable {@code TUTTI_PROOFS} says how many.
 */
class OutsideCheckersTest {
  private static final int PROOFS =
      Integer.parseInt(requireNonNullElse(System.getenv("TUTTI_PROOFS"), "10"));
  private static final CheckSettings WITH_HINTS =
      new CheckSettings(false, true, CheckProgress.SILENT);

  @TempDir Path folder;

  @BeforeEach
  void needsBothCheckers() {
    assumeTrue(isOnPath("drat-trim") && isOnPath("lrat-check"));
  }

  @Test
  void acceptEveryProof() throws IOException, InterruptedException {
    int proofs = 0;
    int withRat = 0;
    for (int number = 0; proofs < PROOFS; number++) {
      TestCase testCase = CaseGenerator.draw(3, number);
      if (number % 3 == 0) {
        testCase = testCase.withFormula(withRepeatedLiterals(testCase.formula(), number));
      }
      ByteArrayOutputStream proof = new ByteArrayOutputStream();
      if (testCase.proofFormat() != null
          && SolverUnderTest.PORTFOLIO.solve(testCase, proof).status()
              == Satisfiability.UNSATISFIABLE) {
        Verdict verdict = check(testCase, proof.toByteArray(), "case " + number);
        // A formula that propagation refutes shows nothing about a proof.
        proofs += verdict.counts().checkedLemmas() > 0 ? 1 : 0;
        withRat += verdict.counts().ratLemmas() > 0 ? 1 : 0;
      }
    }
    System.out.println(proofs + " proofs and their LRAT pass, " + withRat + " with RAT steps");
  }

  @Test
  void refuseAWrongProof() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("f.cnf"), "p cnf 2 3\n1 2 0\n-1 2 0\n1 -2 0\n");
    Files.writeString(folder.resolve("p.drat"), "-1 0\n0\n");
    Files.writeString(folder.resolve("p.lrat"), "4 0 1 2 0\n");

    assertThat(run("drat-trim", "f.cnf", "p.drat").lines()).contains("s NOT VERIFIED");
    assertThat(run("lrat-check", "f.cnf", "p.lrat").lines()).contains("c NOT VERIFIED");
  }

  private Verdict check(TestCase testCase, byte[] proof, String name)
      throws IOException, InterruptedException {
    try (OutputStream file = Files.newOutputStream(folder.resolve("f.cnf"))) {
      DimacsWriter.write(testCase.formula(), file);
    }
    Files.write(folder.resolve("p.drat"), proof);
    assertThat(run("drat-trim", "f.cnf", "p.drat").lines()).as(name).contains("s VERIFIED");

    Verdict verdict =
        Checker.checkDrat(testCase.formula(), new ByteArrayInputStream(proof), WITH_HINTS);
    assertThat(verdict.verified()).as(name).isTrue();
    try (OutputStream file = Files.newOutputStream(folder.resolve("p.lrat"))) {
      requireNonNull(verdict.refutation()).writeLrat(file);
    }
    assertThat(run("lrat-check", "f.cnf", "p.lrat").lines()).as(name).contains("c VERIFIED");
    return verdict;
  }

  private static Formula withRepeatedLiterals(Formula formula, long seed) {
    Random random = new Random(seed);
    Formula.Builder builder = new Formula.Builder();
    builder.declareVariables(formula.variables());
    for (int position = 0; position < formula.length(); position++) {
      builder.add(formula.at(position));
      if (formula.at(position) != 0 && random.nextInt(8) == 0) {
        builder.add(formula.at(position));
      }
    }
    return builder.build();
  }

  private String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    process.waitFor();
    return output;
  }

  private static boolean isOnPath(String program) {
    return Arrays.stream(requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
