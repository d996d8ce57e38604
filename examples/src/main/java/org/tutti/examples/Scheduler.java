package org.tutti.examples;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.tutti.api.Constraint;
import org.tutti.api.Model;
import org.tutti.api.Objective;
import org.tutti.api.Optimum;
import org.tutti.api.Solver;

/**
 * Plans a renovation for a small crew: first to end as early as it can, and then to start the
 * urgent jobs as early as that allows.
 */
public final class Scheduler {
  private record Job(String name, int days, int workers, int urgency, List<String> after) {}

  private static final int CREW = 3;
  private static final int HORIZON = 16;
  private static final List<Job> JOBS =
      List.of(
          new Job("strip", 2, 2, 0, List.of()),
          new Job("roof", 3, 2, 5, List.of()),
          new Job("wire", 3, 1, 1, List.of("strip")),
          new Job("plumb", 2, 2, 2, List.of("strip")),
          new Job("plaster", 2, 2, 0, List.of("wire", "plumb", "roof")),
          new Job("garden", 4, 1, 3, List.of()),
          new Job("paint", 1, 3, 0, List.of("plaster")));

  private Scheduler() {}

  public static void main(String[] arguments) {
    try (Solver solver = Solver.builder().timeLimit(Duration.ofSeconds(10)).build()) {
      JOBS.forEach(job -> solver.addExactly(1, starts(job, 0, HORIZON - job.days())));
      JOBS.forEach(job -> addOrder(solver, job));
      Objective length = new Objective();
      for (int day = 0; day < HORIZON; day++) {
        addCrewLimit(solver, day);
        length.add(1, solver.or(endsAfter(day)));
      }
      Optimum plan = solver.minimize(List.of(length, waiting()), better -> {});
      System.out.println(plan.cost(0) + " days" + (plan.isProven() ? ", the best plan" : ""));
      print(plan.result().model(), plan.cost(0));
    }
  }

  /** Says that a job starts on a day, which counts from 0. */
  private static int start(Job job, int day) {
    return JOBS.indexOf(job) * HORIZON + day + 1;
  }

  /** Lists the starts of a job from one day to another, as far as they let it end in time. */
  private static int[] starts(Job job, int first, int last) {
    return IntStream.rangeClosed(Math.max(0, first), Math.min(last, HORIZON - job.days()))
        .map(day -> start(job, day))
        .toArray();
  }

  private static int[] startsThatCover(Job job, int day) {
    return starts(job, day - job.days() + 1, day);
  }

  private static int[] endsAfter(int day) {
    return JOBS.stream()
        .flatMapToInt(job -> IntStream.of(starts(job, day - job.days() + 1, HORIZON)))
        .toArray();
  }

  private static void addOrder(Solver solver, Job job) {
    for (Job earlier : JOBS) {
      for (int day = 0; job.after().contains(earlier.name()) && day < HORIZON; day++) {
        Constraint done = Constraint.clause(starts(earlier, 0, day - earlier.days()));
        solver.add(done.onlyIf(start(job, day)));
      }
    }
  }

  private static void addCrewLimit(Solver solver, int day) {
    int[] busy = JOBS.stream().mapToInt(job -> solver.or(startsThatCover(job, day))).toArray();
    solver.add(Constraint.atMost(CREW, JOBS.stream().mapToLong(Job::workers).toArray(), busy));
  }

  private static Objective waiting() {
    Objective waiting = new Objective();
    for (Job job : JOBS) {
      for (int day = 1; day <= HORIZON - job.days(); day++) {
        waiting.add((long) job.urgency() * day, start(job, day));
      }
    }
    return waiting;
  }

  private static void print(Model model, long days) {
    for (Job job : JOBS) {
      StringBuilder line = new StringBuilder();
      for (int day = 0; day < days; day++) {
        boolean busy = IntStream.of(startsThatCover(job, day)).anyMatch(model::holds);
        line.append(busy ? String.valueOf(job.workers()) : ".");
      }
      System.out.println(line + " " + job.name());
    }
  }
}
