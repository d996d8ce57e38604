package org.tutti.lab.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.api.list.primitive.MutableIntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.tutti.core.options.Options;
import org.tutti.core.options.Spelling;
import org.tutti.formats.formula.InputException;
import org.tutti.lab.results.Contender;
import org.tutti.lab.results.Contender.Kind;
import org.tutti.lab.results.StoredConfiguration;
import org.tutti.portfolio.config.Configuration;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.MemberSettings;
import org.tutti.portfolio.config.Overrides;
import org.tutti.sharing.SharingOptions;

/** Gathers the contenders of a bench, and names them. */
public final class Lineup {
  /** Which of its two forms a portfolio runs in. */
  public enum Sharing {
    ON,
    OFF,
    BOTH
  }

  private final int cores;
  private final Map<String, Contender> contenders = new LinkedHashMap<>();

  public Lineup(int cores) {
    this.cores = cores;
  }

  /** Returns 1, 2, 4 and so on, and at last the number of cores. */
  public IntList usualThreadCounts() {
    MutableIntList counts = new IntArrayList();
    for (int threads = 1; threads < cores; threads *= 2) {
      counts.add(threads);
    }
    counts.add(cores);
    return counts;
  }

  public List<Contender> contenders() {
    return List.copyOf(contenders.values());
  }

  /**
   * Adds members of the named configurations, each to run alone.
   *
   * @param choice {@code all}, {@code none}, or names and commas
   */
  public void addMembers(Map<String, Configuration> portfolios, String choice)
      throws InputException {
    Map<String, MemberSettings> pool = pool(portfolios);
    List<String> names =
        switch (choice) {
          case "all" -> List.copyOf(pool.keySet());
          case "none" -> List.of();
          default -> pool.containsKey(choice) ? List.of(choice) : List.of(choice.split(",", -1));
        };
    for (String name : names) {
      MemberSettings member = pool.get(name);
      if (member == null) {
        String hint = Spelling.hint(name, pool.keySet());
        throw new InputException("no configuration has a member '" + name + "'" + hint);
      }
      add(new Contender(name, Kind.MEMBER, name, 1, false, false, false, alone(member)));
    }
  }

  public void addPortfolio(
      String family, Configuration portfolio, int threads, Sharing sharing, boolean deterministic)
      throws InputException {
    if (threads == 1) {
      String toml = alone(portfolio.single(), portfolio.sharing());
      add(new Contender(family + "@1", Kind.PORTFOLIO, family, 1, false, false, false, toml));
      return;
    }
    if (!deterministic) {
      requireCores(threads, "; with --deterministic they are simulated and measured by work");
    }
    boolean shares = sharing != Sharing.OFF && portfolio.sharing().flag(SharingOptions.ENABLED);
    if (shares) {
      addParallel(family, portfolio, threads, deterministic);
    }
    if (!shares || sharing == Sharing.BOTH) {
      Configuration silent = Overrides.set(portfolio, "sharing.enabled=false");
      addParallel(family, silent, threads, deterministic);
    }
  }

  /** Adds a solver once, or for each thread count if its command takes one. */
  public void addSolver(String name, String command, IntList threadCounts) throws InputException {
    CommandTemplate template = CommandTemplate.parse(command);
    String program = template.words().get(0);
    if (!CommandTemplate.isProgram(program)) {
      throw new InputException("solver '" + name + "': there is no program '" + program + "'");
    }
    if (template.takesThreads() && threadCounts.isEmpty()) {
      throw new InputException("solver '" + name + "' takes {threads}, but --threads gives none");
    }
    for (int threads : template.takesThreads() ? threadCounts.toArray() : new int[] {1}) {
      requireCores(threads, ", which solver '" + name + "' cannot simulate");
      String full = template.takesThreads() ? name + "@" + threads : name;
      add(new Contender(full, Kind.OUTSIDE, name, threads, false, false, false, command));
    }
  }

  private void addParallel(
      String family, Configuration portfolio, int threads, boolean deterministic)
      throws InputException {
    boolean sharing = portfolio.sharing().flag(SharingOptions.ENABLED);
    String suffix = (sharing ? "" : "-no-sharing") + (deterministic ? "-deterministic" : "");
    add(
        new Contender(
            family + "@" + threads + suffix,
            Kind.PORTFOLIO,
            family,
            threads,
            sharing,
            deterministic,
            threads > cores,
            StoredConfiguration.of(portfolio)));
  }

  private void add(Contender contender) throws InputException {
    Contender other = contenders.putIfAbsent(contender.name(), contender);
    if (other != null && !other.equals(contender)) {
      throw new InputException("two contenders are named '" + contender.name() + "'; rename one");
    }
  }

  private void requireCores(int threads, String advice) throws InputException {
    if (threads > cores) {
      throw new InputException(
          threads + " threads are more than the " + cores + " cores that a run has" + advice);
    }
  }

  /** Equal members count once. Of different ones with one name, the later gets a prefix. */
  private static Map<String, MemberSettings> pool(Map<String, Configuration> portfolios) {
    Map<String, MemberSettings> pool = new LinkedHashMap<>();
    portfolios.forEach(
        (family, portfolio) -> {
          for (MemberSettings member : portfolio.members()) {
            MemberSettings other = pool.putIfAbsent(member.name(), member);
            if (other != null && !alone(other).equals(alone(member))) {
              String name = family + "/" + member.name();
              pool.put(name, new MemberSettings(name, member.options()));
            }
          }
        });
    return pool;
  }

  private static String alone(MemberSettings member) {
    return alone(member, Configurations.defaultPortfolio().sharing());
  }

  private static String alone(MemberSettings member, Options sharing) {
    return StoredConfiguration.of(new Configuration(List.of(member), member, sharing));
  }
}
