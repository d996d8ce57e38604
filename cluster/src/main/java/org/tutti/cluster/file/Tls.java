package org.tutti.cluster.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.tutti.formats.formula.InputException;

/** Loads the keys with which both ends of every connection prove who they are. */
final class Tls {
  private Tls() {}

  static SSLContext load(Path keyStore, Path trustStore, Path passwordFile) throws IOException {
    String text = new String(Files.readAllBytes(passwordFile), UTF_8);
    return load(keyStore, trustStore, text.lines().findFirst().orElse(""));
  }

  static SSLContext load(Path keyStore, Path trustStore, String secret) throws IOException {
    char[] password = secret.toCharArray();
    try {
      KeyStore own = read(keyStore, password);
      if (!hasKey(own)) {
        throw new InputException(keyStore + ": it holds no private key");
      }
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(own, password);
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(read(trustStore, password));
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
      return context;
    } catch (GeneralSecurityException failure) {
      throw new InputException(keyStore + ": " + failure.getMessage());
    }
  }

  private static boolean hasKey(KeyStore store) throws GeneralSecurityException {
    for (String alias : Collections.list(store.aliases())) {
      if (store.isKeyEntry(alias)) {
        return true;
      }
    }
    return false;
  }

  private static KeyStore read(Path file, char[] password)
      throws IOException, GeneralSecurityException {
    byte[] bytes = Files.readAllBytes(file);
    KeyStore store = KeyStore.getInstance("PKCS12");
    try {
      store.load(new ByteArrayInputStream(bytes), password);
    } catch (IOException unreadable) {
      throw new InputException(file + ": not a PKCS #12 key store, or the password is wrong");
    }
    return store;
  }
}
