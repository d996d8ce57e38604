package org.tutti.lab.tester;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tutti.portfolio.run.Portfolio;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line of the random tester. */
@Command(
    name = "lab/run tester",
    sortOptions = false,
    description = "Solves random formulas under random options, and checks every model and proof.")
@SuppressWarnings("FieldCanBeFinal") // picocli sets the fields.
public final class TesterCommand implements Callable<Integer> {
  private static final long DEFAULT_CASES = 10_000;
  private static final Duration REPORT_INTERVAL = Duration.ofSeconds(10);

  @Option(names = "--cases", paramLabel = "N", description = "Stop after N cases (default: 10000).")
  private @Nullable Long cases;

  @Option(names = "--seconds", paramLabel = "N", description = "Stop after N seconds.")
  private @Nullable Long seconds;

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: a new one).")
  private long seed = new Random().nextInt(1_000_000_000);

  @Option(names = "--first", paramLabel = "N", description = "Start with case N (default: 0).")
  private long first;

  @Option(
      names = "--families",
      split = ",",
      paramLabel = "NAME",
      description = "Draw only these: ${COMPLETION-CANDIDATES}.")
  private List<FormulaGenerator.Family> families = new ArrayList<>();

  @Option(names = "--keep-going", description = "Go on after a failure, and shrink each new kind.")
  private boolean keepGoing;

  @Option(
      names = "--patience",
      paramLabel = "N",
      description = "Take a case of over N seconds for a hang (default: ${DEFAULT-VALUE}).")
  private long patience = 30;

  @Option(
      names = "--failures",
      paramLabel = "FOLDER",
      description = "Where failures are saved (default: ${DEFAULT-VALUE}).")
  private Path folder = Path.of("target", "failures");

  private final SolverUnderTest subject;
  private final PrintWriter out;

  private TesterCommand(SolverUnderTest subject, PrintWriter out) {
    this.subject = subject;
    this.out = out;
  }

  public static void main(String[] arguments) {
    System.exit(
        run(
            SolverUnderTest.PORTFOLIO,
            new PrintWriter(System.out, true, Charset.defaultCharset()),
            arguments));
  }

  static int run(SolverUnderTest subject, PrintWriter out, String... arguments) {
    CommandLine line = new CommandLine(new TesterCommand(subject, out));
    line.getCommandSpec().mixinStandardHelpOptions(true);
    return line.setExpandAtFiles(false).setOut(out).setErr(out).execute(arguments);
  }

  @Override
  public Integer call() {
    long limit = cases != null ? cases : seconds == null ? DEFAULT_CASES : Long.MAX_VALUE;
    if (limit < 1 || patience < 1 || (seconds != null && seconds < 1)) {
      out.println("--cases, --seconds and --patience must be at least 1");
      return CommandLine.ExitCode.USAGE;
    }
    if (!Portfolio.class.desiredAssertionStatus()) {
      out.println("the tester needs assertions: run java with -ea");
      return CommandLine.ExitCode.USAGE;
    }
    out.println("seed " + seed);
    try (CaseChecker judge = new CaseChecker(subject, Duration.ofSeconds(patience))) {
      Tester tester = new Tester(seed, judge, folder, out);
      runCases(tester, limit);
      return tester.failedCases() == 0 ? 0 : 1;
    } catch (IOException failure) {
      out.println("cannot save the failure in " + folder + ": " + failure);
      return 1;
    }
  }

  private void runCases(Tester tester, long limit) throws IOException {
    long start = System.nanoTime();
    Duration elapsed = Duration.ZERO;
    Duration nextReport = REPORT_INTERVAL;
    long done = 0;
    while (done < limit && (seconds == null || elapsed.toSeconds() < seconds)) {
      tester.runCase(first + done++, families);
      elapsed = Duration.ofNanos(System.nanoTime() - start);
      if (tester.hasHung() || (tester.failedCases() > 0 && !keepGoing)) {
        break;
      }
      if (elapsed.compareTo(nextReport) >= 0) {
        nextReport = elapsed.plus(REPORT_INTERVAL);
        printTotals(done, tester.failedCases(), elapsed);
      }
    }
    if (keepGoing || tester.failedCases() == 0) {
      tester.coverage().print(out);
    }
    printTotals(done, tester.failedCases(), elapsed);
  }

  private void printTotals(long done, long failed, Duration elapsed) {
    out.printf(
        Locale.ROOT, "%,d cases in %.1f s, %,d failed%n", done, elapsed.toMillis() / 1e3, failed);
  }
}
