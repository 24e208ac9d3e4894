package org.dbam.cluster.internal.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.util.List;
import java.util.Map;

/**
 * What proves a node to its peers, and whom it trusts. The key stores are opened as they are read,
 * so that a fault is reported at its line and not in a handshake.
 *
 * <p>It is no record, since that would print the password.
 */
public final class Credentials {
  private final Path keystore;
  private final Path truststore;
  private final String password;

  Credentials(Setting tls, Path clusterFile, Map<String, String> environment) {
    Section section = tls.section(List.of("keystore", "truststore", "password-env"));
    Setting keys = section.required("keystore");
    Setting trusted = section.required("truststore");
    password = lookUp(section.required("password-env"), environment);
    keystore = locate(keys, clusterFile, password);
    truststore = locate(trusted, clusterFile, password);
  }

  public Path keystore() {
    return keystore;
  }

  public Path truststore() {
    return truststore;
  }

  /** Returns a fresh copy of the password of both stores. */
  public char[] password() {
    return password.toCharArray();
  }

  /** Returns the value of the variable that a setting names. */
  private static String lookUp(Setting variable, Map<String, String> environment) {
    String password = environment.get(variable.text());
    if (password == null || password.isEmpty()) {
      // The name is not repeated, in case the password itself was written in its place.
      throw variable.error(
          "the environment variable named here must hold the password, and it is not set");
    }
    return password;
  }

  /** Returns the path of a store that opens, taking a relative one from the file's directory. */
  private static Path locate(Setting setting, Path clusterFile, String password) {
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
