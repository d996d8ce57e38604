package org.tutti.cluster.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.tutti.core.options.Spelling;
import org.tutti.formats.formula.InputException;
import org.tutti.portfolio.config.Configurations;
import org.tutti.portfolio.config.Entry;
import org.tutti.portfolio.run.RunSettings;

/**
 * The TOML file that nodes and their clients have in common. {@code docs/cluster.md} has its keys.
 */
public final class ClusterFile {
  private static final String VERSION = "1";
  private static final int DEFAULT_FAILURE_SECONDS = 10;
  private static final int MOST_FAILURE_SECONDS = 3600;
  private static final List<String> KEYS =
      List.of(
          "version",
          "nodes",
          "threads",
          "round-milliseconds",
          "round-literals",
          "failure-seconds",
          "outside-solvers",
          "tls");
  private static final List<String> TLS_KEYS = List.of("key-store", "trust-store", "password-file");

  private final Path path;
  private final List<Address> nodes = new ArrayList<>();
  private final List<Path> filesRead = new ArrayList<>();
  private final int threads;
  private final Rounds rounds;
  private final int failureSeconds;
  private final boolean outsideSolvers;
  private final @Nullable PersonalKey personalKey;
  private final SSLContext tls;

  /** Reads the file, and the keys that it names. If it names none, the user's own key serves. */
  public ClusterFile(Path path) throws IOException {
    this.path = path;
    filesRead.add(path);
    List<Entry> entries = Configurations.entries(path);
    checkVersion(find(entries, "version"));
    checkKeys(entries, KEYS);
    int processors = Math.min(RunSettings.MAX_THREADS, Runtime.getRuntime().availableProcessors());
    threads = number(find(entries, "threads"), RunSettings.MAX_THREADS, processors);
    rounds =
        new Rounds(
            number(
                find(entries, "round-milliseconds"),
                Rounds.MOST_MILLISECONDS,
                Rounds.DEFAULT.milliseconds()),
            number(
                find(entries, "round-literals"), Rounds.MOST_LITERALS, Rounds.DEFAULT.literals()));
    failureSeconds =
        number(find(entries, "failure-seconds"), MOST_FAILURE_SECONDS, DEFAULT_FAILURE_SECONDS);
    Entry outside = find(entries, "outside-solvers");
    outsideSolvers =
        outside != null && expect(outside, Entry.Kind.FLAG, "true or false").text().equals("true");
    Entry keys = find(entries, "tls");
    PersonalKey own = PersonalKey.of(System.getenv());
    personalKey = keys == null ? own : null;
    readNodes(find(entries, "nodes"));
    if (keys == null) {
      filesRead.add(own.file());
      tls = own.load();
    } else {
      tls = loadKeys(expect(keys, Entry.Kind.TABLE, "a table"));
    }
  }

  /** Returns how many members a node runs, unless its command says otherwise. */
  public int threads() {
    return threads;
  }

  /** Returns whether a bench may make a node run any program. */
  public boolean allowsOutsideSolvers() {
    return outsideSolvers;
  }

  public Path path() {
    return path;
  }

  /** Returns this file, and those of the keys that it names. */
  public List<Path> filesRead() {
    return filesRead;
  }

  public List<Address> nodes() {
    return nodes;
  }

  public Rounds rounds() {
    return rounds;
  }

  public long failureMilliseconds() {
    return TimeUnit.SECONDS.toMillis(failureSeconds);
  }

  public SSLContext tls() {
    return tls;
  }

  /** Returns what both ends of a connection must have in common, in words for an error. */
  public String describeKeys() {
    return personalKey == null
        ? "the same [tls] table and keys"
        : "no [tls] table and the same user's key, " + personalKey.file();
  }

  /**
   * Refuses an address for a node to listen on, if the machines that need it could not reach it.
   */
  public void requireReachable(Address own) throws InputException {
    if (personalKey == null && own.isLoopbackByHostName()) {
      throw new InputException(
          "'%s' stands for %s on this machine, which no other can reach; list the node by its network address, or as localhost"
              .formatted(own.text(), own.host().getHostAddress()));
    }
    if (own.isLoopback() && !nodes.stream().allMatch(Address::isLoopback)) {
      throw new InputException(
          "'%s' is a loopback address, which the other machines of %s cannot reach"
              .formatted(own.text(), path));
    }
  }

  /** Parses an address that this file's nodes may use. */
  public Address address(String text) throws InputException {
    Address address = Address.parse(text);
    if (personalKey != null && !address.isLoopback()) {
      throw new InputException(
          "'"
              + text
              + "' is not a loopback address, so it needs a [tls] table; see docs/cluster.md");
    }
    return address;
  }

  private void checkVersion(@Nullable Entry version) throws InputException {
    if (version == null) {
      throw error(1, "the file must begin with 'version = 1'");
    }
    if (!expect(version, Entry.Kind.NUMBER, "a whole number").text().equals(VERSION)) {
      throw error(
          version.line(), "this Tutti reads version " + VERSION + ", not " + version.text());
    }
  }

  private void checkKeys(List<Entry> entries, List<String> known) throws InputException {
    for (Entry entry : entries) {
      if (!known.contains(entry.key())) {
        String hint = Spelling.hint(entry.key(), known);
        throw error(entry.line(), "unknown key '" + entry.key() + "'" + hint);
      }
    }
  }

  private void readNodes(@Nullable Entry list) throws InputException {
    if (list == null || expect(list, Entry.Kind.ARRAY, "a list").children().isEmpty()) {
      throw error(list == null ? 1 : list.line(), "'nodes' must list at least one HOST:PORT");
    }
    for (Entry node : list.children()) {
      String text = expect(node, Entry.Kind.TEXT, "texts of the form HOST:PORT").text();
      try {
        nodes.add(address(text));
      } catch (InputException wrong) {
        throw error(node.line(), String.valueOf(wrong.getMessage()));
      }
    }
  }

  private SSLContext loadKeys(Entry table) throws IOException {
    checkKeys(table.children(), TLS_KEYS);
    Path keyStore = file(table, "key-store");
    boolean trustsItself = find(table.children(), "trust-store") == null;
    return Tls.load(
        keyStore,
        trustsItself ? keyStore : file(table, "trust-store"),
        file(table, "password-file"));
  }

  private Path file(Entry table, String key) throws InputException {
    Entry entry = find(table.children(), key);
    if (entry == null) {
      throw error(table.line(), "[tls] needs '" + key + "'");
    }
    Path file = path.resolveSibling(expect(entry, Entry.Kind.TEXT, "a file name").text());
    if (!Files.isRegularFile(file)) {
      throw error(entry.line(), file + ": no such file");
    }
    filesRead.add(file);
    return file;
  }

  private int number(@Nullable Entry entry, int most, int otherwise) throws InputException {
    if (entry == null) {
      return otherwise;
    }
    boolean whole = entry.kind() == Entry.Kind.NUMBER && entry.text().matches("[0-9]{1,9}");
    int number = whole ? Integer.parseInt(entry.text()) : 0;
    if (number < 1 || number > most) {
      throw wrongValue(entry, "a whole number from 1 to " + most);
    }
    return number;
  }

  private Entry expect(Entry entry, Entry.Kind kind, String wanted) throws InputException {
    if (entry.kind() != kind) {
      throw wrongValue(entry, wanted);
    }
    return entry;
  }

  private static @Nullable Entry find(List<Entry> entries, String key) {
    return entries.stream().filter(entry -> entry.key().equals(key)).findFirst().orElse(null);
  }

  private InputException wrongValue(Entry entry, String wanted) {
    return error(
        entry.line(), "'" + entry.key() + "' takes " + wanted + ", not " + entry.describe());
  }

  private InputException error(int line, String problem) {
    return new InputException(path + ": line " + line + ": " + problem);
  }
}
