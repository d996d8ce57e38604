package org.tutti.cli.solve;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.problem.BestModel;
import org.tutti.cli.problem.ValueLines;
import org.tutti.cli.terminal.Console;
import org.tutti.cli.terminal.Text;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.Valuation;
import org.tutti.formats.problem.LinearProblem;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.run.Outcome;

/**
 * What a solve prints, in the SAT Competition's format, with exactly one {@code s} line for each
 * query. Any thread may call it. After the {@link #end} a job that was left behind prints nothing.
 */
final class SolveReport {
  private final SolveCommand command;
  private final Console console;
  private boolean incremental;
  private boolean severalAnswers;
  private int outstanding;
  private long models;
  private Satisfiability status = Satisfiability.UNKNOWN;
  private @Nullable Valuation firstModel;
  private @Nullable LinearProblem problem;
  private @Nullable BestModel best;
  private boolean ended;

  SolveReport(SolveCommand command, Console console) {
    this.command = command;
    this.console = console;
  }

  synchronized void comment(String text) {
    if (!command.isQuiet() && !ended) {
      console.comment(text);
      console.flush();
    }
  }

  synchronized void warning(String text) {
    if (!ended) {
      console.warning(text);
    }
  }

  /** Prints an answer's {@code s} line, and these variables of its model, with nothing between. */
  synchronized void answer(Answer answer, int @Nullable [] core, int[] variables)
      throws IOException {
    check(answer.status() == Satisfiability.SATISFIABLE ? answer.model() : null);
    answer(answer.status(), core);
    if (answer.status() == Satisfiability.SATISFIABLE) {
      model(answer.model(), variables);
    }
  }

  /** Has each model checked against this problem, and printed in its notation. */
  synchronized void writeModelsOf(LinearProblem problem) {
    this.problem = problem;
  }

  /** Prints a new cost, and keeps its model for the end, however that comes. */
  synchronized void improve(BestModel better) {
    if (!ended && (best == null || !best.cost().equals(better.cost()))) {
      console.line("o " + better.cost());
      console.flush();
    }
    best = better;
  }

  synchronized boolean hasBestModel() {
    return best != null;
  }

  /** Gives the Pseudo-Boolean Competition's answer to a file that the solver cannot take. */
  synchronized void unsupported() {
    if (!ended) {
      console.line("s UNSUPPORTED");
      ended = true;
    }
  }

  /** Answers at once that the assumptions fail, if there are any. */
  synchronized void refute(int[] core) {
    if (command.goal.assumptions().length > 0) {
      expect(1);
      answer(Satisfiability.UNSATISFIABLE, core);
    }
  }

  /** Says that this many answers will be printed as they come. */
  synchronized void expect(int queries) {
    incremental = true;
    severalAnswers = queries > 1 || command.goal.enumerates();
    outstanding = queries;
  }

  /** Answers the next query, and prints its core if there is one to print. */
  private void answer(Satisfiability answer, int @Nullable [] core) {
    if (!ended) {
      outstanding--;
      status = answer;
      firstModel = null;
      console.line(statusLine());
      if (core != null) {
        console.line("f " + Text.literals(core));
      }
      console.flush();
    }
  }

  /** Counts a model, and prints these variables of it, or all. */
  synchronized void model(Valuation model, int @Nullable [] variables) throws IOException {
    if (ended) {
      return;
    }
    check(model);
    models++;
    firstModel = firstModel == null ? model : firstModel;
    // A witness file takes the place of standard output only where it holds all there is.
    if (!command.noModel && (command.witnessFile == null || severalAnswers)) {
      ValueLines.write(problem, model, variables, console.output());
    }
  }

  /** Writes the last {@code s} line again, with its cost and its first model. */
  synchronized void writeLastAnswer(OutputStream file) throws IOException {
    String cost = best == null ? "" : "o " + best.cost() + "\n";
    file.write((cost + statusLine() + "\n").getBytes(US_ASCII));
    if (firstModel != null && !command.noModel) {
      ValueLines.write(problem, firstModel, command.goal.projection(), file);
    }
  }

  /** Prints the members' table, and the answers that are still owed. */
  synchronized SolveResult end(Outcome outcome, Ending ending, long nanoseconds)
      throws IOException {
    while (outstanding > 0) {
      answer(Satisfiability.UNKNOWN, null);
    }
    if (!command.isQuiet()) {
      for (String line : ReasoningSummary.of(outcome.members())) {
        console.comment(line);
      }
      MemberTable.print(outcome.members(), console);
    }
    if (command.isVerbose()) {
      MemberTable.printProfile(outcome.members(), console);
    }
    String winner = outcome.winner() == null ? "" : "winner: " + outcome.winner() + ", ";
    comment(winner + ending.sentence() + " after " + Text.time(nanoseconds));
    if (best != null && !best.isOptimal()) {
      comment(best.describeGap());
    }
    Valuation model = best == null ? outcome.model() : best.model();
    check(model);
    if (!incremental) {
      answer(best == null ? outcome.status() : Satisfiability.SATISFIABLE, null);
    }
    if (model != null) {
      model(model, command.goal.projection());
    }
    console.flush();
    if (ending != Ending.ANSWERED
        && console.failure() == null
        && command.goal.enumerates()
        && models > 0) {
      warning("there may be more models: " + ending.sentence());
    }
    ended = true;
    return new SolveResult(status, firstModel, best, ending, outcome, models, nanoseconds);
  }

  private String statusLine() {
    return "s " + (best != null && best.isOptimal() ? "OPTIMUM FOUND" : status.name());
  }

  /** The referee has seen only the problem's encoding. */
  private void check(@Nullable Valuation model) {
    if (problem != null && model != null) {
      problem.requireModel(model);
    }
  }
}
