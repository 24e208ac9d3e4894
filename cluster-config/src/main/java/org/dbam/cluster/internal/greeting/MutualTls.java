package org.dbam.cluster.internal.greeting;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.util.Collections;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.dbam.reaction.MachineException;

/** Loads a node's key and whom it trusts. Ignite gets the result, and never sees the password. */
public final class MutualTls {
  private MutualTls() {}

  /**
   * Returns a context that trusts only the certificates in the trust store.
   *
   * @throws MachineException naming a store that cannot be used
   */
  public static SSLContext context(Path keystore, Path truststore, char[] password) {
    KeyStore own = load("keystore", keystore, password);
    KeyStore trusted = load("truststore", truststore, password);
    try {
      if (!hasKey(own)) {
        throw new MachineException("the keystore " + keystore + " holds no private key", null);
      }
      if (trusted.size() == 0) {
        throw new MachineException("the truststore " + truststore + " holds no certificate", null);
      }
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(own, password);
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(trusted);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new MachineException(
          "cannot use the keystore %s: %s".formatted(keystore, e.getMessage()), e);
    }
  }

  private static KeyStore load(String role, Path file, char[] password) {
    try {
      return KeyStore.getInstance(file.toFile(), password);
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new MachineException(
          "cannot read the %s %s: %s".formatted(role, file, e.getMessage()), e);
    }
  }

  private static boolean hasKey(KeyStore store) throws KeyStoreException {
    for (String alias : Collections.list(store.aliases())) {
      if (store.isKeyEntry(alias)) {
        return true;
      }
    }
    return false;
  }
}
