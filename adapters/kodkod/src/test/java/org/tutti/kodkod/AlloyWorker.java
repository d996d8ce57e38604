package org.tutti.kodkod;

import edu.mit.csail.sdg.alloy4.A4Reporter;
import edu.mit.csail.sdg.alloy4.Err;
import edu.mit.csail.sdg.ast.Command;
import edu.mit.csail.sdg.parser.CompModule;
import edu.mit.csail.sdg.parser.CompUtil;
import edu.mit.csail.sdg.translator.A4Options;
import edu.mit.csail.sdg.translator.TranslateAlloyToKodkod;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import kodkod.engine.satlab.SATFactory;

/**
 * Runs Alloy's commands on one solver, and prints a line for each. It halts after one that takes
 * too long, since neither Sat4j nor Alloy's translation can be interrupted.
 */
final class AlloyWorker {
  static final String MARK = "outcome\t";
  static final int UNFINISHED = 3;

  private AlloyWorker() {}

  /** Takes a solver's id, the seconds for a command, how many commands to skip, and the models. */
  public static void main(String[] arguments) throws InterruptedException {
    SATFactory solver = SATFactory.get(arguments[0]);
    long limit = Long.parseLong(arguments[1]);
    int skipped = Integer.parseInt(arguments[2]);
    for (String file : List.of(arguments).subList(3, arguments.length)) {
      CompModule module;
      try {
        module = CompUtil.parseEverything_fromFile(A4Reporter.NOP, null, file);
      } catch (Err notAModel) {
        System.err.println("cannot parse " + file + ": " + notAModel.msg);
        continue;
      }
      int number = 0;
      for (Command command : module.getAllCommands()) {
        number++;
        if (skipped-- <= 0) {
          run(file + "\t" + number + " " + command.label, module, command, solver, limit);
        }
      }
    }
    System.exit(0);
  }

  private static void run(
      String name, CompModule module, Command command, SATFactory solver, long limit)
      throws InterruptedException {
    TimedFactory timed = new TimedFactory(solver);
    A4Options options = new A4Options();
    options.solver = timed;
    FutureTask<Boolean> task =
        new FutureTask<>(
            () ->
                TranslateAlloyToKodkod.execute_command(
                        A4Reporter.NOP, module.getAllReachableSigs(), command, options)
                    .satisfiable());
    new Thread(task).start();
    String verdict;
    try {
      verdict = task.get(limit, TimeUnit.SECONDS) ? "sat" : "unsat";
    } catch (ExecutionException refused) {
      verdict = "error";
    } catch (TimeoutException late) {
      verdict = "unfinished";
    }
    System.out.println(
        MARK + name + "\t" + verdict + "\t" + timed.seconds() + "\t" + timed.processorSeconds());
    if (verdict.equals("unfinished")) {
      Runtime.getRuntime().halt(UNFINISHED);
    }
  }
}
