package org.dbam.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;

/** Key stores for tests, in one directory. Each key has a certificate that it signed itself. */
record Certificates(Path directory) {
  /** Has keytool make {@code NAME.p12} with a key, and puts its certificate in a trust store. */
  void make(String name) throws IOException, InterruptedException, GeneralSecurityException {
    Path keystore = directory.resolve(name + ".p12");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-alias", name, "-dname", "CN=" + name));
    command.addAll(List.of("-keystore", keystore.toString(), "-storepass", Lab.PASSWORD));
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(keytool.getInputStream().readAllBytes());
    assertThat(keytool.waitFor()).as(output).isZero();

    char[] password = Lab.PASSWORD.toCharArray();
    KeyStore trust = KeyStore.getInstance("PKCS12");
    trust.load(null, null);
    trust.setCertificateEntry(
        name, KeyStore.getInstance(keystore.toFile(), password).getCertificate(name));
    try (OutputStream out = Files.newOutputStream(directory.resolve(name + "-trust.p12"))) {
      trust.store(out, password);
    }
  }

  /** Returns the line of a cluster file for one who has a key, and trusts a key. */
  static String setting(String own, String trusted) {
    return "tls: {keystore: %s.p12, truststore: %s-trust.p12, password-env: LAB_PASSWORD}"
        .formatted(own, trusted);
  }
}
