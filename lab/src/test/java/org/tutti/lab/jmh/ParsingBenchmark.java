package org.tutti.lab.jmh;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tutti.formats.formula.DimacsReader;
import org.tutti.formats.formula.DimacsWriter;
import org.tutti.formats.formula.Formula;

/** Clauses parsed per second, from memory. */
@State(Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ParsingBenchmark {
  private static final int CLAUSES = 500_000;

  @Param({"false", "true"})
  public boolean gzip;

  private byte[] file;

  @Setup
  public void writeFile() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream output = gzip ? new GZIPOutputStream(bytes) : bytes) {
      DimacsWriter.write(RandomFormulas.mixed(CLAUSES / 4, CLAUSES), output);
    }
    file = bytes.toByteArray();
  }

  @Benchmark
  @OperationsPerInvocation(CLAUSES)
  public Formula parse() throws IOException {
    return new DimacsReader().read(new ByteArrayInputStream(file), "benchmark");
  }
}
