package org.tutti.formats.formula;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Opens and reads a stream on a thread of its own. Decompression then runs beside parsing, and the
 * caller can give up while the source blocks. One thread calls all methods.
 */
final class ReadAhead extends BulkInputStream {
  /** Opens the source. That may block as well. */
  interface Opener {
    InputStream open() throws IOException;
  }

  private static final int BLOCKS = 4;
  private static final int BLOCK_SIZE = 1 << 16;
  private static final int PATIENCE_MILLISECONDS = 10;

  private final BlockingQueue<ByteBuffer> free = new ArrayBlockingQueue<>(BLOCKS);
  private final BlockingQueue<ByteBuffer> filled = new ArrayBlockingQueue<>(BLOCKS + 1);
  private final ByteBuffer endMark = ByteBuffer.allocate(0);
  private final BooleanSupplier stop;
  private final Thread thread;
  private volatile @Nullable Throwable failure;
  private ByteBuffer block = ByteBuffer.allocate(BLOCK_SIZE).limit(0);

  ReadAhead(Opener opener, BooleanSupplier stop) {
    this.stop = stop;
    for (int count = 1; count < BLOCKS; count++) {
      free.add(ByteBuffer.allocate(BLOCK_SIZE));
    }
    thread = new Thread(() -> pump(opener), "tutti-input");
    thread.setDaemon(true);
    thread.start();
  }

  /** Throws an {@link InterruptedIOException} soon after a stop is requested. */
  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    while (!block.hasRemaining()) {
      if (block.capacity() == 0) {
        rethrowFailure();
        return -1;
      }
      free.add(block);
      block = nextBlock();
    }
    int count = Math.min(length, block.remaining());
    block.get(bytes, offset, count);
    return count;
  }

  /** Ends the thread. One that is stuck in a source deaf to interrupts is left behind. */
  @Override
  public void close() {
    thread.interrupt();
    try {
      thread.join(PATIENCE_MILLISECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private ByteBuffer nextBlock() throws InterruptedIOException {
    try {
      while (!stop.getAsBoolean()) {
        ByteBuffer next = filled.poll(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
        if (next != null) {
          return next;
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    throw new InterruptedIOException("stopped while reading");
  }

  private void pump(Opener opener) {
    try (InputStream source = opener.open()) {
      while (true) {
        ByteBuffer next = free.take();
        int count = source.read(next.array(), next.arrayOffset(), next.capacity());
        if (count < 0) {
          break;
        }
        filled.add(next.position(0).limit(count));
      }
    } catch (IOException | InterruptedException | RuntimeException | Error thrown) {
      failure = thrown;
    } finally {
      filled.add(endMark);
    }
  }

  private void rethrowFailure() throws IOException {
    Throwable thrown = failure;
    if (thrown instanceof IOException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw new IllegalStateException("reading failed", thrown);
    }
  }
}
