package org.tutti.sharing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tutti.core.link.CentralitySource;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.link.Message;
import org.tutti.core.options.Options;

/** An exchange whose members a test plays by hand, with one proof. */
final class PlayedExchange {
  static final int PERIOD = 100;

  final Exchange exchange;
  final Ledger ledger = new Ledger();
  private final List<Port> ports = new ArrayList<>();
  private long clock;

  /** Takes settings of the form {@code name=value}. */
  PlayedExchange(
      int members, boolean deterministic, @Nullable CentralitySource source, String... settings) {
    Options options =
        SharingOptions.TABLE
            .defaults()
            .with("batch-ticks", Integer.toString(PERIOD))
            .with("size-weight", "0")
            .with("deterministic-lag", "2");
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      options = options.with(parts[0], parts[1]);
    }
    exchange = new Exchange(options, members, deterministic);
    for (int member = 0; member < members; member++) {
      ports.add(exchange.connect(member, ledger.log(member), source));
    }
  }

  static List<Integer> clause(int[] literals, int from, int size) {
    return Arrays.stream(literals, from, from + size).boxed().toList();
  }

  Port port(int member) {
    return ports.get(member);
  }

  long count(int member, String counter) {
    return port(member).counts().get(counter);
  }

  /** Learns a clause, offers it and forgets it at once, which is the worst case for the proof. */
  boolean offer(int member, int lbd, int... literals) {
    ledger.log(member).add(literals, 0, literals.length);
    int[] reused = Arrays.copyOf(literals, literals.length + 1);
    boolean sent = port(member).offer(reused, literals.length, lbd);
    Arrays.fill(reused, 0);
    if (literals.length > 2) {
      ledger.log(member).delete(literals, 0, literals.length);
    }
    return sent;
  }

  List<List<Integer>> poll(int member) {
    List<List<Integer>> clauses = new ArrayList<>();
    port(member).poll((literals, from, size, lbd) -> clauses.add(clause(literals, from, size)));
    return clauses;
  }

  /** Polls for all but clauses. */
  List<Message> messages(int member) {
    List<Message> messages = new ArrayList<>();
    port(member)
        .poll(
            new ClauseExchange.Receiver() {
              @Override
              public void receive(int[] literals, int from, int size, int lbd) {}

              @Override
              public void receive(Message message) {
                messages.add(message);
              }
            });
    return messages;
  }

  /** Moves all clocks on in step, so that nobody has to wait. */
  void pass(int periods) {
    for (int period = 0; period < periods; period++) {
      clock += PERIOD;
      ports.forEach(port -> port.advance(clock));
    }
  }

  /** Lets enough time pass for every offer to arrive. */
  void settle() {
    pass(3);
  }

  /** Returns the copies of a clause in the proof once every log is flushed. */
  int copies(Integer... literals) {
    for (int member = 0; member < ports.size(); member++) {
      ledger.log(member).flush();
    }
    return ledger.copies(List.of(literals));
  }
}
