package org.tutti.core.forest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.tutti.formats.formula.InputException;
import org.tutti.formats.formula.Inputs;

/**
 * A model and where it came from.
 *
 * @param source an absolute path, so that a configuration which names it loads from any folder
 */
public record ModelFile(String source, Forest forest) {
  /** The name of the model that comes with Tutti. */
  public static final String SHIPPED = "default";

  /** In bytes. */
  public static final int LARGEST = 1 << 24;

  public static ModelFile read(Path file) throws IOException {
    try (InputStream input = Inputs.text(Inputs.open(file))) {
      String text = new String(input.readNBytes(LARGEST), UTF_8);
      if (input.read() >= 0) {
        throw new InputException(file + ": too large to be a model");
      }
      return new ModelFile(
          file.toAbsolutePath().toString(), ModelText.parse(text, file.toString()));
    }
  }

  public static Forest shipped() {
    return Shipped.FOREST;
  }

  /** Is loaded only once a member needs it. */
  private static final class Shipped {
    static final Forest FOREST = load();

    private static Forest load() {
      String name = "org/tutti/core/forest/default.model";
      try (InputStream input = ModelFile.class.getModule().getResourceAsStream(name)) {
        byte[] bytes = Objects.requireNonNull(input, name).readAllBytes();
        return ModelText.parse(new String(bytes, UTF_8), SHIPPED);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }
}
