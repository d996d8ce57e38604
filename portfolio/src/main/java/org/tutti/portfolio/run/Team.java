package org.tutti.portfolio.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Query;
import org.tutti.core.formula.Formula;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.Options;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.structure.SharedCentrality;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.member.Member;
import org.tutti.portfolio.simplification.CommonWork;
import org.tutti.sharing.CountedCopies;
import org.tutti.sharing.Exchange;
import org.tutti.sharing.SharingOptions;

/**
 * A portfolio's members between races: who has been brought in, and what they have in common. One
 * thread calls it at a time; any may ask for {@link #progress}.
 */
final class Team implements StopSignal {
  private final List<MemberSettings> members;
  private final Options sharing;
  private final RunSettings settings;
  private final Member.Factory factory;

  /** The exchange of a team that is one machine's part of a larger one. */
  private final @Nullable Exchange relayed;

  private volatile List<Runner> runners = List.of();
  private @Nullable SharedCentrality centrality;
  private long centralityLength;
  private int servedWithCentrality;
  private @Nullable CountedCopies copies;
  private volatile StopSignal latestRace = NEVER;

  Team(
      List<MemberSettings> members,
      Options sharing,
      RunSettings settings,
      Member.Factory factory,
      @Nullable Exchange relayed) {
    this.members = members;
    this.sharing = sharing;
    this.settings = settings;
    this.factory = factory;
    this.relayed = relayed;
    bringIn(1);
  }

  /** Returns a team of other kinds of member with the same settings. */
  Team madeBy(Member.Factory other) {
    return new Team(members, sharing, settings, other, null);
  }

  List<MemberSettings> members() {
    return members;
  }

  /** Returns how many members have been brought in. */
  int size() {
    return runners.size();
  }

  /** Brings in the other members. Only the default number of threads yields to the heap. */
  void recruit(Formula formula) {
    long count = members.size();
    if (count > size()
        && settings.threads() == RunSettings.DEFAULT_THREADS
        && !settings.deterministic()) {
      long bytes = Resources.bytesPerMember(formula, sharing);
      count = Math.min(count, size() + Resources.current().membersThatFit(bytes));
    }
    bringIn((int) count);
  }

  /** Gives each member a log with fresh variables of its own, above the given ones. */
  void openLastLogs(ProofFile proof, int variables) {
    List<ProofLog> logs = proof.openLogs(size(), variables);
    for (int index = 0; index < size(); index++) {
      runners.get(index).useProof(counted(logs.get(index)));
    }
  }

  /** Prepares a brief attempt by the first member, who returns even if it had retired. */
  Race solo(Query query, Call call) {
    long conflicts = Math.min(call.conflictsLeft(), sharing.integer(SharingOptions.SOLO_CONFLICTS));
    return prepare(runners.subList(0, 1), query, call, conflicts, /* hard= */ false);
  }

  /** Prepares a still briefer attempt on a last query, or returns null if that is switched off. */
  @Nullable Race glance(Query query, Call call) {
    int conflicts = sharing.integer(SharingOptions.GLANCE_CONFLICTS);
    return conflicts == 0
        ? null
        : prepare(runners.subList(0, 1), notLast(query), call, conflicts, /* hard= */ false);
  }

  /** Prepares a search that leaves one core to the preprocessing, and does none itself. */
  Race scouting(Query query, Call call) {
    return prepare(fit(size() - 1), notLast(query), call, Call.NO_LIMIT, /* hard= */ false);
  }

  /** Prepares the race of all who have not retired. */
  Race race(Query query, Call call) {
    return prepare(fit(size()), query, call, call.conflictsLeft(), /* hard= */ true);
  }

  /** Returns the most conflicts whose lessons a {@link #restart} would cost one member. */
  long experience() {
    long most = 0;
    for (Runner runner : runners) {
      most = Math.max(most, runner.experience());
    }
    return most;
  }

  /** Makes everybody start afresh, on a formula that has been preprocessed. */
  void restart() {
    for (Runner runner : runners) {
      runner.restart();
    }
    centrality = null;
  }

  /** Frees all but the counts. */
  void release() {
    for (Runner runner : runners) {
      runner.release();
    }
    centrality = null;
    latestRace = NEVER;
  }

  /** Counts another team's work as that of the same members here. */
  void credit(List<MemberReport> reports) {
    bringIn(reports.size());
    for (int member = 0; member < reports.size(); member++) {
      runners.get(member).credit(reports.get(member).counts());
    }
  }

  /** Counts the shared preprocessing's work as the first member's, also while it runs. */
  void creditFirst(CommonWork preprocessing) {
    runners.get(0).credit(preprocessing);
  }

  void creditFirstTime(long nanoseconds) {
    runners.get(0).creditTime(nanoseconds);
  }

  List<MemberReport> progress() {
    List<MemberReport> reports = new ArrayList<>();
    for (Runner runner : runners) {
      reports.add(runner.report());
    }
    return reports;
  }

  /** Returns the progress of a team that will be credited, on top of the counts here. */
  List<MemberReport> progressWith(Team visiting) {
    List<MemberReport> reports = progress();
    List<MemberReport> guests = visiting.progress();
    for (int member = 0; member < guests.size(); member++) {
      MemberReport guest = guests.get(member);
      if (member == reports.size()) {
        reports.add(guest);
      } else {
        Map<String, Long> counts = new LinkedHashMap<>(reports.get(member).counts());
        for (Map.Entry<String, Long> count : guest.counts().entrySet()) {
          Runner.add(counts, count);
        }
        long elapsed = reports.get(member).nanoseconds() + guest.nanoseconds();
        reports.set(
            member, new MemberReport(guest.name(), guest.state(), elapsed, counts, guest.fault()));
      }
    }
    return reports;
  }

  /** Work on centrality outlives a race, but must pause when the present one ends. */
  @Override
  public boolean stopRequested() {
    return latestRace.stopRequested();
  }

  private void bringIn(int count) {
    List<Runner> all = new ArrayList<>(runners);
    ProofFile proof = settings.proof();
    while (all.size() < count) {
      boolean shares =
          (members.size() > 1 || relayed != null)
              && (settings.deterministic() || sharing.flag(SharingOptions.ENABLED));
      Runner runner = new Runner(members.get(all.size()), factory, shares);
      if (proof != null) {
        runner.useProof(counted(proof.openSharedLog()));
      }
      all.add(runner);
    }
    runners = all;
  }

  private ProofLog counted(ProofLog log) {
    if (members.size() == 1) {
      return log;
    }
    if (copies == null) {
      copies = new CountedCopies();
    }
    return copies.wrap(log);
  }

  /** For members whose work another race follows. */
  private static Query notLast(Query query) {
    return new Query(query.formula(), query.assumptions(), query.hints());
  }

  private List<Runner> fit(int count) {
    List<Runner> fit = new ArrayList<>();
    for (Runner runner : runners.subList(0, count)) {
      if (runner.fault() == null) {
        fit.add(runner);
      }
    }
    return fit;
  }

  private Race prepare(List<Runner> racing, Query query, Call call, long conflicts, boolean hard) {
    offerCentrality(query.formula());
    offerBinaries(query.formula());
    Race race = new Race(racing, query, call, conflicts, hard);
    latestRace = race;
    boolean deterministic = settings.deterministic();
    if (relayed != null) {
      race.connect(relayed, false);
    } else if (racing.size() > 1 && (deterministic || sharing.flag(SharingOptions.ENABLED))) {
      race.connect(new Exchange(sharing, racing.size(), deterministic), deterministic);
    }
    return race;
  }

  /** Only a member that starts afresh asks for them. */
  private void offerBinaries(Formula formula) {
    int owners = sharing.integer(SharingOptions.OWN_BINARIES);
    if (size() > owners) {
      SharedBinaries binaries = new SharedBinaries(formula, sharing);
      for (Runner runner : runners.subList(owners, size())) {
        runner.links.useBinaries(binaries);
      }
    }
  }

  /** Nothing is computed unless somebody asks. It is measured anew when the formula has doubled. */
  private void offerCentrality(Formula formula) {
    if (centrality == null || formula.length() > 2 * centralityLength) {
      int delay = sharing.integer(SharingOptions.CENTRALITY_DELAY);
      centrality = new SharedCentrality(formula, delay, settings.deterministic(), this);
      centralityLength = formula.length();
      servedWithCentrality = 0;
    }
    while (servedWithCentrality < size()) {
      runners.get(servedWithCentrality++).links.useCentrality(centrality.newSource());
    }
  }
}
