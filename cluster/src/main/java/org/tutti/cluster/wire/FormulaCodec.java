package org.tutti.cluster.wire;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.tutti.cluster.ClusterException;
import org.tutti.formats.formula.Formula;

/** A formula as it travels: its variables, its length and its literals, deflated. */
public final class FormulaCodec {
  private static final int CHUNK = 1 << 16;

  private FormulaCodec() {}

  public static byte[] encode(Formula formula) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream output = new DeflaterOutputStream(bytes, deflater, CHUNK)) {
      ByteBuffer chunk = ByteBuffer.allocate(CHUNK);
      Varints.write(chunk, formula.variables());
      Varints.write(chunk, formula.length());
      for (int position = 0; position < formula.length(); position++) {
        if (chunk.remaining() < Varints.MOST_BYTES) {
          output.write(chunk.array(), 0, chunk.position());
          chunk.clear();
        }
        Varints.write(chunk, Varints.code(formula.at(position)));
      }
      output.write(chunk.array(), 0, chunk.position());
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  /** Takes memory only for what has arrived, whatever the header claims. */
  public static Formula decode(byte[] bytes) throws ClusterException {
    try (InputStream input = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
      ByteBuffer chunk = refill(ByteBuffer.allocate(CHUNK).flip(), input);
      int variables = Varints.read(chunk, Formula.MAX_VARIABLES, "the number of variables");
      int length = Varints.read(chunk, Formula.MAX_LENGTH, "the length");
      Formula.Builder builder = new Formula.Builder();
      builder.declareVariables(variables);
      int code = 0;
      for (int position = 0; position < length; position++) {
        code = Varints.read(refill(chunk, input), Varints.code(-variables), "a literal");
        builder.add(Varints.literal(code));
      }
      // Reading to the end also checks the stream's checksum.
      if (code != 0 || refill(chunk, input).hasRemaining()) {
        throw new ClusterException("it does not end with its last clause");
      }
      return builder.build();
    } catch (IOException damage) {
      throw new ClusterException("the formula arrived damaged: " + damage.getMessage(), damage);
    }
  }

  private static ByteBuffer refill(ByteBuffer chunk, InputStream input) throws IOException {
    if (chunk.remaining() < Varints.MOST_BYTES) {
      chunk.compact();
      chunk.put(input.readNBytes(chunk.remaining())).flip();
    }
    return chunk;
  }
}
