package org.tutti.cli.solve;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tutti.cli.flags.Values.Count;
import org.tutti.cli.terminal.Text;
import org.tutti.core.engine.Satisfiability;
import org.tutti.formats.formula.Formula;
import org.tutti.formats.formula.Projection;
import org.tutti.formats.formula.Script;
import org.tutti.formats.formula.Script.Question;
import org.tutti.portfolio.member.Answer;
import org.tutti.portfolio.query.Enumeration;
import org.tutti.portfolio.run.Call;
import org.tutti.portfolio.run.Outcome;
import org.tutti.portfolio.run.Outcome.Reason;
import org.tutti.portfolio.run.Portfolio;

/** The run for assumptions, further models and incremental files. */
final class SolveQueries {
  private static final int[] NO_HINTS = {};

  private final SolveCommand command;
  private final Formula formula;
  private final List<Question> questions;
  private final Portfolio portfolio;
  private final SolveReport report;
  private final int[] variables;
  private Reason reason = Reason.ANSWERED;

  /** Takes the number of variables that are the file's own, and no encoding's. */
  SolveQueries(
      SolveCommand command,
      Script script,
      int ownVariables,
      Portfolio portfolio,
      SolveReport report) {
    this.command = command;
    this.portfolio = portfolio;
    this.report = report;
    formula = script.formula();
    Question whole = new Question(formula.length());
    questions = script.questions().isEmpty() ? List.of(whole) : script.questions();
    variables = shown(script.projection(), ownVariables);
  }

  /** Returns the variables to print. A file's own projection counts only for several models. */
  private int[] shown(@Nullable Projection inFile, int ownVariables) {
    int[] projection = command.goal.projection();
    if (projection == null && inFile != null && command.goal.enumerates()) {
      projection = inFile.variables();
      report.comment(
          "models are told apart by the "
              + Text.count(projection.length, "variable")
              + " of the file's projection; --project overrides it");
    }
    return projection == null ? IntStream.rangeClosed(1, ownVariables).toArray() : projection;
  }

  /** Prints every answer, and returns the last without its model. */
  Outcome run(SolveJob job) throws IOException {
    portfolio.declareVariables(formula.variables());
    Answer last = command.goal.cubes ? solveCubes() : answerEach(job);
    return new Outcome(last.status(), null, last.winner(), reason, null, portfolio.progress());
  }

  /** Takes the queries for the cases of one formula, as CaDiCaL does, and gives one answer. */
  private Answer solveCubes() throws IOException {

    portfolio.add(formula, 0, formula.length());
    Answer answer = Answer.UNKNOWN;
    for (int cube = 0; cube < questions.size(); cube++) {
      int[] literals = assumptions(questions.get(cube));
      answer = ask(call -> portfolio.solve(call, literals, NO_HINTS));
      if (answer.status() == Satisfiability.SATISFIABLE) {
        report.comment("cube " + (cube + 1) + " of " + questions.size() + " is satisfiable");
        reason = Reason.ANSWERED;
        break;
      }
    }
    // A cube that was left open may have a model.
    answer = reason == Reason.ANSWERED ? answer : Answer.UNKNOWN;
    report.answer(answer, null, variables);
    return answer;
  }

  private int[] assumptions(Question question) {
    IntStream asked = IntStream.of(question.assumptions());
    return IntStream.concat(IntStream.of(command.goal.assumptions()), asked).toArray();
  }

  private Answer answerEach(SolveJob job) throws IOException {

    int added = 0;
    Answer last = Answer.UNKNOWN;
    for (Question question : questions) {
      portfolio.add(formula, added, question.length());
      added = question.length();
      int[] assumptions = assumptions(question);
      Count models = command.goal.models;
      last = models == null ? solve(assumptions, job) : enumerate(assumptions, models.value());
    }
    return last;
  }

  private Answer solve(int[] assumptions, SolveJob job) throws IOException {
    Answer answer = ask(call -> portfolio.solve(call, assumptions, NO_HINTS));
    if (answer.status() == Satisfiability.UNSATISFIABLE) {
      portfolio.refuteUnderCore();
    }
    // A proof that cannot be written must fail the run before there is an answer.
    if (questions.size() == 1) {
      portfolio.close();
    }
    if (answer.status() == Satisfiability.UNSATISFIABLE && command.proof.verify) {
      job.verify(withUnits(answer.core()));
    }
    print(answer, assumptions);
    return answer;
  }

  /** Returns the first answer. */
  private Answer enumerate(int[] assumptions, long most) throws IOException {
    Enumeration enumeration = new Enumeration(portfolio, variables);
    Answer first = ask(call -> enumeration.next(call, assumptions, NO_HINTS));
    print(first, assumptions);
    Answer latest = first;
    long found = first.status() == Satisfiability.SATISFIABLE ? 1 : 0;
    while (latest.status() == Satisfiability.SATISFIABLE && found < most) {
      latest = ask(call -> enumeration.next(call, assumptions, NO_HINTS));
      if (latest.status() == Satisfiability.SATISFIABLE) {
        found++;
        report.model(latest.model(), variables);
      }
    }
    boolean complete = latest.status() == Satisfiability.UNSATISFIABLE;
    report.comment(Text.count(found, "model") + (complete ? " in all" : "; there may be more"));
    return first;
  }

  private void print(Answer answer, int[] assumptions) throws IOException {
    boolean hasCore = answer.status() == Satisfiability.UNSATISFIABLE && assumptions.length > 0;
    report.answer(answer, hasCore ? answer.core() : null, variables);
  }

  private Formula withUnits(int[] units) {
    Formula.Builder builder = new Formula.Builder();
    builder.declareVariables(formula.variables());
    formula.forEachClause(0, formula.length(), builder::addClause);
    Arrays.stream(units).forEach(builder::addClause);
    return builder.build();
  }

  /** Makes one query under the conflict limit, and notes why it stays without an answer. */
  private Answer ask(Function<Call, Answer> query) {
    Call call = new Call(Call.NO_LIMIT, command.conflicts);
    Answer answer = query.apply(call);
    if (answer.status() == Satisfiability.UNKNOWN) {
      reason = Reason.of(call);
    }
    return answer;
  }
}
