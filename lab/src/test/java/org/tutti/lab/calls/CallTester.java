package org.tutti.lab.calls;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.tutti.formats.formula.Formula;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line of the tester of call sequences. */
@Command(
    name = "lab/run calls",
    sortOptions = false,
    mixinStandardHelpOptions = true,
    description = "Makes random sequences of calls to the library, and checks their results.")
public final class CallTester implements Callable<Integer> {
  private static final long PATIENCE_SECONDS = 120;
  private static final long REPORT_EVERY = 5000;

  @Option(names = "--sequences", paramLabel = "N", description = "Stop after N (default: 100000).")
  private long sequences = 100_000;

  @Option(names = "--seconds", paramLabel = "N", description = "Stop after N seconds.")
  private long seconds = Long.MAX_VALUE;

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: a new one).")
  private long seed = new Random().nextInt(1_000_000_000);

  @Option(names = "--first", paramLabel = "N", description = "Start with sequence N (default: 0).")
  private long first;

  @Option(names = "--variables", paramLabel = "N", description = "Use no larger formulas.")
  private int variables = Formula.MAX_VARIABLES;

  @Option(
      names = "--brute-force",
      description = "Make every kind of call on a few variables, and check it by a truth table.")
  private boolean bruteForce;

  private final PrintWriter out;
  private final Map<String, Long> totals = new TreeMap<>();

  CallTester(PrintWriter out) {
    this.out = out;
  }

  public static void main(String[] arguments) {
    System.exit(
        new CallTester(new PrintWriter(System.out, true, Charset.defaultCharset())).run(arguments));
  }

  int run(String... arguments) {
    return new CommandLine(this).setOut(out).setErr(out).execute(arguments);
  }

  /** Returns the sums of the solvers' counters, and of the checks. */
  Map<String, Long> totals() {
    return totals;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (variables < 1) {
      out.println("--variables must be at least 1, but is " + variables);
      return 2;
    }
    out.println("seed " + seed);
    Path proof = Files.createTempFile("tutti-calls-", ".drat");
    ExecutorService executor = Executors.newSingleThreadExecutor();
    long start = System.nanoTime();
    long done = 0;
    try {
      while (done < sequences && secondsSince(start) < seconds) {
        if (!passes(first + done, proof, executor)) {
          return 1;
        }
        if (++done % REPORT_EVERY == 0) {
          out.printf(Locale.ROOT, "%,d sequences in %.1f s%n", done, secondsSince(start));
        }
      }
    } finally {
      executor.shutdownNow();
      Files.delete(proof);
    }
    totals.forEach((name, total) -> out.printf(Locale.ROOT, "%-26s %,16d%n", name, total));
    out.printf(Locale.ROOT, "%,d sequences in %.1f s, none failed%n", done, secondsSince(start));
    return 0;
  }

  private boolean passes(long number, Path proof, ExecutorService executor)
      throws InterruptedException {
    Setup setup = bruteForce ? Setup.drawSmall(seed, number) : Setup.draw(seed, number, variables);
    CallSequence sequence = start(setup);
    try {
      executor
          .submit(() -> examine(sequence, setup, proof))
          .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      sequence.counts().forEach((name, count) -> totals.merge(name, count, Long::sum));
      totals.merge("sequences_on_" + setup.threads() + "_threads", 1L, Long::sum);
      return true;
    } catch (ExecutionException | TimeoutException failure) {
      out.println(setup.threads() + " threads, " + setup.members() + ", " + setup.options());
      sequence.log().forEach(out::println);
      failure.printStackTrace(out);
      out.printf(
          Locale.ROOT,
          "replay: lab/run calls --seed %d --variables %d --first %d --sequences 1%s%n",
          seed,
          variables,
          number,
          bruteForce ? " --brute-force" : "");
      return false;
    }
  }

  private CallSequence start(Setup setup) {
    return bruteForce ? new TableSequence(setup) : new Sequence(setup);
  }

  private Void examine(CallSequence sequence, Setup setup, Path proof) throws IOException {
    sequence.run(proof);
    if (setup.repeatable()) {
      CallSequence again = start(setup);
      again.run(proof);
      if (!again.log().equals(sequence.log()) || !again.counts().equals(sequence.counts())) {
        throw new AssertionError("a second run differs: " + again.log() + again.counts());
      }
    }
    return null;
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
