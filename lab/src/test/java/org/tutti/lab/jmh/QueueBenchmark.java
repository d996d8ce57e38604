package org.tutti.lab.jmh;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.tutti.core.link.ClauseExchange;
import org.tutti.core.options.Options;
import org.tutti.sharing.Exchange;
import org.tutti.sharing.Port;
import org.tutti.sharing.SharingOptions;

/** Batches sent and glue clauses received per second. Each of JMH's threads is one member. */
@Threads(2)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class QueueBenchmark {
  private static final int CLAUSES_PER_BATCH = 16;
  private static final int CLAUSE_SIZE = 6;
  private static final int VARIABLES = 1_000_000;

  /** What the members share. */
  @State(Scope.Benchmark)
  public static class Shared {
    private final AtomicInteger members = new AtomicInteger();
    private Exchange exchange;

    @Setup
    public void open(BenchmarkParams parameters) {
      Options options = SharingOptions.TABLE.defaults().with("batch-ticks", "1");
      exchange = new Exchange(options, parameters.getThreads(), false);
    }
  }

  /** One member. JMH reports its public count per second. */
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  @State(Scope.Thread)
  public static class Member {
    public long received;

    private final int[] clause = new int[CLAUSE_SIZE];
    private final ClauseExchange.Receiver receiver = (literals, from, size, lbd) -> received++;
    private SplittableRandom random;
    private Port port;
    private long ticks;

    @Setup
    public void connect(Shared shared) {
      int number = shared.members.getAndIncrement();
      random = new SplittableRandom(number);
      port = shared.exchange.connect(number, null, null);
    }

    @Setup(Level.Iteration)
    public void reset() {
      received = 0;
    }
  }

  @Benchmark
  public void exchangeBatch(Member member) {
    for (int count = 0; count < CLAUSES_PER_BATCH; count++) {
      int first = member.random.nextInt(1, VARIABLES);
      int stride = member.random.nextInt(1, VARIABLES);
      for (int index = 0; index < CLAUSE_SIZE; index++) {
        member.clause[index] = first + index * stride;
      }
      member.port.offer(member.clause, CLAUSE_SIZE, 2);
    }
    member.port.advance(++member.ticks);
    member.port.poll(member.receiver);
  }
}
