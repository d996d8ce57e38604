package org.tutti.cli.solve;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.Flag;
import org.tutti.cli.terminal.Text;
import org.tutti.core.engine.Status;
import org.tutti.core.formula.Formula;
import org.tutti.core.formula.Script;
import org.tutti.core.formula.Script.Question;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.query.Enumeration;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.Outcome.Reason;
import org.tutti.portfolio.run.Portfolio;

/**
 * The run for assumptions, further models and incremental files. One thread calls {@link #run},
 * while another may stop it.
 */
final class SolveQueries {
  private static final int[] NO_HINTS = {};

  /** Checks a refutation before it is printed. */
  interface Check {
    void refutes(Formula formula) throws IOException;
  }

  private final SolveRequest request;
  private final Formula formula;
  private final List<Question> questions;
  private final Portfolio portfolio;
  private final SolveReport report;
  private final SolveAnswers answers;
  private final int[] variables;
  private int guards;
  private Reason reason = Reason.ANSWERED;
  private volatile boolean stopped;
  private volatile @Nullable Call running;

  SolveQueries(
      SolveRequest request,
      Script script,
      Portfolio portfolio,
      SolveReport report,
      SolveAnswers answers) {
    this.request = request;
    formula = script.formula();
    questions =
        script.questions().isEmpty()
            ? List.of(new Question(formula.length(), List.of()))
            : script.questions();
    this.portfolio = portfolio;
    this.report = report;
    this.answers = answers;
    int[] projection = request.goal().projection();
    variables =
        projection == null ? IntStream.rangeClosed(1, formula.variables()).toArray() : projection;
  }

  /** Prints every answer, and returns the last without its model. */
  Outcome run(@Nullable Check check) throws IOException {
    answers.expect(questions.size());
    portfolio.declareVariables(formula.variables());
    int added = 0;
    Answer last = null;
    for (Question question : questions) {
      if (stopped) {
        return new Outcome(Status.UNKNOWN, null, null, Reason.STOPPED, null, portfolio.progress());
      }
      portfolio.add(formula, added, question.length());
      added = question.length();
      int[] assumptions =
          Stream.concat(request.goal().assumptions().stream(), question.assumptions().stream())
              .mapToInt(Integer::intValue)
              .toArray();
      last = request.goal().enumerates() ? enumerate(assumptions) : solve(assumptions, check);
    }
    Answer known = Objects.requireNonNull(last);
    return new Outcome(known.status(), null, known.winner(), reason, null, portfolio.progress());
  }

  void stop() {
    stopped = true;
    Call call = running;
    if (call != null) {
      call.stop();
    }
  }

  private Answer solve(int[] assumptions, @Nullable Check check) throws IOException {
    Answer answer = noted(portfolio.solve(newCall(), assumptions, NO_HINTS));
    if (answer.status() == Status.UNSATISFIABLE) {
      portfolio.refuteUnderCore();
    }
    if (questions.size() == 1) {
      // A proof that cannot be written must fail the run before there is an answer.
      portfolio.close();
    }
    if (answer.status() == Status.UNSATISFIABLE && check != null) {
      check.refutes(withUnits(answer.core()));
    }
    print(answer, assumptions);
    return answer;
  }

  /** Returns the first answer. */
  private Answer enumerate(int[] assumptions) throws IOException {
    int guard = formula.variables() + ++guards;
    Enumeration enumeration = new Enumeration(portfolio, variables, assumptions, guard);
    Answer first = noted(enumeration.next(newCall(), NO_HINTS));
    print(first, assumptions);
    Answer latest = first;
    long found = first.status() == Status.SATISFIABLE ? 1 : 0;
    while (latest.status() == Status.SATISFIABLE && found < request.goal().models()) {
      latest = noted(enumeration.next(newCall(), NO_HINTS));
      if (latest.status() == Status.SATISFIABLE) {
        found++;
        printModel(latest);
      }
    }
    enumeration.end();
    boolean complete = latest.status() == Status.UNSATISFIABLE;
    report.comment(Text.count(found, "model") + (complete ? " in all" : "; there may be more"));
    return first;
  }

  private void print(Answer answer, int[] assumptions) throws IOException {
    boolean hasCore = answer.status() == Status.UNSATISFIABLE && assumptions.length > 0;
    // An enumeration also assumes its guard.
    int[] core =
        Arrays.stream(answer.core()).filter(literal -> literal <= formula.variables()).toArray();
    answers.answer(answer.status(), hasCore ? core : null);
    if (answer.status() == Status.SATISFIABLE) {
      printModel(answer);
    }
  }

  private void printModel(Answer answer) throws IOException {
    answers.model(answer.model(), request.has(Flag.NO_MODEL) ? null : variables);
  }

  private Formula withUnits(int[] units) {
    Formula.Builder builder = new Formula.Builder();
    builder.declareVariables(formula.variables());
    formula.forEachClause(0, formula.length(), builder::addClause);
    for (int unit : units) {
      builder.addClause(unit);
    }
    return builder.build();
  }

  private Answer noted(Answer answer) {
    if (answer.status() == Status.UNKNOWN) {
      reason = stopped ? Reason.STOPPED : Outcome.of(answer, portfolio.progress()).reason();
    }
    return answer;
  }

  private Call newCall() {
    Call call = new Call(Call.NO_LIMIT, request.settings().conflictLimit());
    running = call;
    if (stopped) {
      call.stop();
    }
    return call;
  }
}
