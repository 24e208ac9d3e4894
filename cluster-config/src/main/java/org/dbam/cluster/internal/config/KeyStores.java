package org.dbam.cluster.internal.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.util.Map;

/** Opens the key stores early, so that a fault is reported at its line and not in a handshake. */
public final class KeyStores {
  private KeyStores() {}

  /** Returns the value of the variable that a setting names. */
  public static String password(Setting variable, Map<String, String> environment) {
    String password = environment.get(variable.text());
    if (password == null || password.isEmpty()) {
      // The name is not repeated, in case the password itself was written in its place.
      throw variable.error(
          "the environment variable named here must hold the password, and it is not set");
    }
    return password;
  }

  /** Returns the path of a store that opens, taking a relative one from the file's directory. */
  public static Path locate(Setting setting, Path clusterFile, String password) {
    Path store;
    try {
      store = clusterFile.toAbsolutePath().resolveSibling(setting.text());
    } catch (InvalidPathException e) {
      throw setting.mustBe("the path of a file");
    }
    if (!Files.isRegularFile(store)) {
      throw setting.error("there is no file " + store);
    }
    if (!Files.isReadable(store)) {
      throw setting.error("there is no permission to read " + store);
    }
    try {
      if (KeyStore.getInstance(store.toFile(), password.toCharArray()).size() == 0) {
        throw setting.error(store + " holds no key or certificate that Java can use");
      }
    } catch (IOException | GeneralSecurityException e) {
      throw setting.error(
          e.getCause() instanceof UnrecoverableKeyException
              ? "the password does not open " + store
              : store + " is not a PKCS #12 key store");
    }
    return store;
  }
}
