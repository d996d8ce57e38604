package org.tutti.portfolio.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.engine.Query;
import org.tutti.core.link.Permits;
import org.tutti.core.link.Snapshot;
import org.tutti.core.link.StopSignal;
import org.tutti.core.options.Options;
import org.tutti.core.proof.ProofFile;
import org.tutti.core.proof.ProofLog;
import org.tutti.core.structure.SharedCentrality;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.member.Attempt;
import org.tutti.portfolio.member.Member;
import org.tutti.sharing.CountedCopies;
import org.tutti.sharing.Exchange;
import org.tutti.sharing.SharingOptions;

/**
 * A portfolio's members between races: who has been brought in, and what they have in common. The
 * first member owns the formula whenever a race starts, unless it has retired.
 *
 * <p>One thread calls it at a time; any may ask for {@link #progress}.
 */
final class Team implements StopSignal {
  private final List<MemberSettings> members;
  private final Options sharing;
  private final RunSettings settings;

  /** The exchange of a team that is one machine's part of a larger one. */
  private final @Nullable Exchange relayed;

  private volatile List<Runner> runners = List.of();
  private volatile StopSignal latestRace = NEVER;
  private Board board;
  private @Nullable CountedCopies copies;
  private boolean keepsProofToItself;
  private @Nullable SharedCentrality centrality;
  private long centralityLength;
  private int servedWithCentrality;

  Team(
      List<MemberSettings> members,
      Options sharing,
      RunSettings settings,
      @Nullable Exchange relayed) {
    this.members = members;
    this.sharing = sharing;
    this.settings = settings;
    this.relayed = relayed;
    board = new Board(sharing);
    bringIn(1);
  }

  List<MemberSettings> members() {
    return members;
  }

  Runner first() {
    return runners.get(0);
  }

  boolean isRelayed() {
    return relayed != null;
  }

  /** Returns whether just one member simplifies: a lone one, or one for all. */
  boolean hasOneOwner() {
    return members.size() == 1 || sharing.flag(SharingOptions.ENABLED);
  }

  /** Returns whether members have been brought in that follow the first one's snapshots. */
  boolean hasSubscribers() {
    return runners.size() > 1 && hasOneOwner();
  }

  /** Brings in the other members. Only the default number of threads yields to the heap. */
  void recruit(Query query) {
    long count = members.size();
    if (count > runners.size()
        && settings.threads() == RunSettings.DEFAULT_THREADS
        && query.permits().dependsOnTiming()) {
      long bytes = Resources.bytesPerMember(query.formula(), sharing);
      count = Math.min(count, runners.size() + Resources.current().membersThatFit(bytes));
    }
    bringIn((int) count);
  }

  /** Drops all members and their snapshots, for a formula that does not go on from theirs. */
  void startAfresh(Permits permits) {
    keepsProofToItself = permits.forgets() && members.size() == 1;
    board = new Board(sharing);
    forgetCentrality();
    for (int index = 0; index < runners.size(); index++) {
      equip(runners.get(index), index);
    }
  }

  /** Lets the members that have retired take part again. */
  void reinstate() {
    for (Runner runner : runners) {
      runner.reinstate();
    }
  }

  void dismissVisitors() {
    for (Runner runner : runners) {
      runner.dismissVisitor();
    }
  }

  /** Frees all but the counts. */
  void release() {
    for (Runner runner : runners) {
      runner.release();
    }
    board = new Board(sharing);
    forgetCentrality();
    latestRace = NEVER;
  }

  /** Returns the last snapshot that an owner has published, if there is one. */
  @Nullable Snapshot latestSnapshot() {
    return board.latest();
  }

  /** Prepares an attempt by the first member, or by a visitor in its place. */
  Race alone(Attempt attempt, Call call, Member.@Nullable Factory visitors) {
    if (!attempt.query().permits().forgets()) {
      offerCentrality(attempt.query(), attempt.query().formula());
    }
    return enter(new Race(runners.subList(0, 1), attempt, call, null, visitors));
  }

  /** Prepares the race of all who have not retired, or of visitors in their places. */
  Race together(Attempt attempt, Call call, Member.@Nullable Factory visitors) {
    Query query = attempt.query();
    Snapshot start = attempt.start();
    offerCentrality(
        query, start != null && query.permits().forgets() ? start.clauses() : query.formula());
    List<Runner> racing = new ArrayList<>();
    for (Runner runner : runners) {
      if (runner.fault() == null) {
        racing.add(runner);
      }
    }
    Race race = enter(new Race(racing, attempt, call, visitors == null ? first() : null, visitors));
    boolean lockstep = !query.permits().dependsOnTiming();
    if (relayed != null) {
      race.connect(relayed, /* inLockstep= */ false);
    } else if (racing.size() > 1 && (lockstep || sharing.flag(SharingOptions.ENABLED))) {
      race.connect(new Exchange(sharing, racing.size(), lockstep), lockstep);
    }
    return race;
  }

  List<MemberReport> progress() {
    List<MemberReport> reports = new ArrayList<>();
    for (Runner runner : runners) {
      reports.add(runner.report());
    }
    return reports;
  }

  /** Work on centrality outlives a race, but must pause when the present one ends. */
  @Override
  public boolean stopRequested() {
    return latestRace.stopRequested();
  }

  private Race enter(Race race) {
    latestRace = race;
    return race;
  }

  private void bringIn(int count) {
    List<Runner> all = new ArrayList<>(runners);
    boolean shares =
        (members.size() > 1 || relayed != null)
            && (settings.deterministic() || sharing.flag(SharingOptions.ENABLED));
    while (all.size() < count) {
      Runner runner = new Runner(members.get(all.size()), settings.kinds(), shares);
      equip(runner, all.size());
      all.add(runner);
    }
    runners = all;
  }

  private void equip(Runner runner, int index) {
    ProofFile proof = settings.proof();
    ProofLog log = proof == null ? null : counted(proof.openLog(!keepsProofToItself));
    runner.startAfresh(log, index == 0 || hasOneOwner() ? board.viewOf(index) : null);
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

  /** Nothing is computed unless somebody asks. It is measured anew when the formula has doubled. */
  private void offerCentrality(Query query, Formula formula) {
    if (centrality == null || formula.length() > 2 * centralityLength) {
      int delay = sharing.integer(SharingOptions.CENTRALITY_DELAY);
      centrality = new SharedCentrality(formula, delay, !query.permits().dependsOnTiming(), this);
      centralityLength = formula.length();
      servedWithCentrality = 0;
    }
    while (servedWithCentrality < runners.size()) {
      runners.get(servedWithCentrality++).links.useCentrality(centrality.newSource());
    }
  }

  private void forgetCentrality() {
    centrality = null;
    for (Runner runner : runners) {
      runner.links.useCentrality(null);
    }
  }
}
