package org.dbam.cluster;

import static java.net.InetSocketAddress.createUnresolved;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Map;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterFileTest {
  private static final String SECRET = "correct horse";
  private static final String SECURE =
      """
      name: lab
      members: [a.example:47500, b.example:47500]
      tls: {keystore: keys.p12, truststore: keys.p12, password-env: PASSWORD}
      """;

  @TempDir Path directory;

  @Test
  void aNameAndMembersAreEnough() throws IOException {
    ClusterFile file =
        read("name: lab\nmembers: [127.0.0.1:47500, localhost:47510, '[::1]:47500']");

    assertThat(file.name()).isEqualTo("lab");
    assertThat(file.members())
        .containsExactly(
            createUnresolved("127.0.0.1", 47500),
            createUnresolved("localhost", 47510),
            createUnresolved("::1", 47500));
    assertThat(file.config().backups()).isEqualTo(1);
    assertThat(file.config().failureTimeout()).isEqualTo(Duration.ofSeconds(10));
    assertThat(file.config().maxMessageBytes()).isEqualTo(256 << 20);
    assertThat(file.tls()).isEmpty();
    assertThat(file.config().kubernetes()).isEmpty();
  }

  @Test
  void oneMemberHasNoBackup() throws IOException {
    assertThat(read("name: lab\nmembers: [127.0.0.1:47500]").config().backups()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void everySettingIsReadFromAFileWithAMarkAndWindowsLineEnds(String encoding) throws IOException {
    String text =
        """
        \uFEFFname: lab  # café
        members:
          - a.example:1
          - b.example:1
          - c.example:65526
        backups: 2
        failure-timeout: 1.5s
        max-message: 8 MB
        insecure: true
        kubernetes: {namespace: research, service: dbam}
        """;
    Files.writeString(path(), text.replace("\n", "\r\n"), Charset.forName(encoding));

    ClusterFile file = ClusterFile.read(path());

    assertThat(file.members()).hasSize(3);
    assertThat(file.config().backups()).isEqualTo(2);
    assertThat(file.config().failureTimeout()).isEqualTo(Duration.ofMillis(1500));
    assertThat(file.config().maxMessageBytes()).isEqualTo(8 << 20);
    assertThat(file.config().kubernetes().orElseThrow().namespace()).isEqualTo("research");
    assertThat(file.config().kubernetes().orElseThrow().service()).isEqualTo("dbam");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          backup: 1                    | 3:1: a cluster file has no key backup; did you mean backups?
          colour: red                  | 3:1: a cluster file has no key colour; there are name, members
          name: again                  | 3:1: name is given twice
          backups: 2                   | 3:10: each backup needs another member, so there can be at most 1
          backups: -1                  | 3:10: backups must be a whole number from 0 up
          backups: [1]                 | 3:10: backups must be a single value
          backups:                     | 3:9: backups has no value
          failure-timeout: 10          | 3:18: failure-timeout must be a time in ms, s or m
          failure-timeout: 1ms         | 3:18: failure-timeout must be from 500ms to 60m
          max-message: 2GB             | 3:14: max-message must be from 64KB to 1GB
          insecure: maybe              | 3:11: insecure must be true or false
          tls: true                    | 3:6: tls must be made of keys and values
          tls: {keystore: a}           | 3:6: tls needs the key truststore
          tls: {password: a}           | 3:7: tls has no key password
          kubernetes: {service: a}     | 3:13: kubernetes needs the key namespace
          kubernetes: {namespace: a/b} | 3:25: namespace must be at most 63 letters
          backups: !!java.io.File x    | 3:10: this is not YAML
          backups: 1: 2                | 3:11: this is not YAML
          """)
  void aBadSettingIsRefusedAtItsPlace(String line, String message) {
    assertRefused("name: lab\nmembers: [127.0.0.1:47500, 127.0.0.1:47510]\n" + line, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          []                           | 2:10: members must be a list
          localhost:1                  | 2:10: members must be a list
          [localhost]                  | 2:11: a member must be host:port
          [localhost:0]                | 2:11: a member must be host:port
          [localhost:65527]            | 2:11: a member must be host:port
          [localhost:http]             | 2:11: a member must be host:port
          [127.0.0.256:1]              | 2:11: '127.0.0.256' is neither a host name nor an IP address
          [0.0.0.0:1]                  | 2:11: 0.0.0.0 is not one host
          [localhost:1, 127.0.0.1:1]   | 2:24: this is the address of member 0 too
          [localhost:10, localhost:1]  | 2:25: a member may use the nine ports after its own
          [localhost:1, a.example:1]   | 2:24: only one of this and member 0 is on loopback
          [192.0.2.1:1]                | 2:10: members off loopback need tls
          [127.0.0.1.example:1]        | 2:10: members off loopback need tls
          """)
  void badMembersAreRefusedAtTheirPlace(String members, String message) {
    assertRefused("name: lab\nmembers: " + members, message);
  }

  @Test
  void anIpv6AddressWithoutQuotesGetsAHint() {
    assertThatThrownBy(() -> read("name: lab\nmembers:\n  - [::1]:47500\n"))
        .hasMessageContaining("an IPv6 address needs quotes");
  }

  @Test
  void whatIsNoClusterFileIsRefusedByName() {
    assertThatThrownBy(() -> ClusterFile.read(path()))
        .hasMessage(path() + ": there is no such file");
    assertThatThrownBy(() -> ClusterFile.read(directory)).hasMessageContaining("is a directory");
    assertRefused("", " this file is empty");
    assertRefused("name: \u0007", " this is not YAML");
    assertRefused("members: [localhost:1]", "1:1: a cluster file needs the key name");
  }

  @Test
  void storesLieBesideTheFileAndThePasswordIsNotShown() throws Exception {
    Path store = writeStore(SECRET);

    ClusterFile file = read(SECURE);

    ClusterFile.Tls tls = file.tls().orElseThrow();
    assertThat(tls.keystore()).isEqualTo(store);
    assertThat(tls.truststore()).isEqualTo(store);
    assertThat(file.config().tls().orElseThrow().password()).isEqualTo(SECRET.toCharArray());
    assertThat(file + " " + tls + " " + file.config()).doesNotContain(SECRET);
  }

  @Test
  void storesThatCannotBeOpenedAreRefusedWithoutThePassword() throws Exception {
    assertRefused(SECURE, "3:17: there is no file ");
    assertRefused(SECURE.replace("PASSWORD", SECRET), "3:63: the environment variable named here");
    Path store = writeStore("another");
    assertRefused(SECURE, "3:17: the password does not open " + store);
    Files.writeString(store, "-----BEGIN CERTIFICATE-----");
    assertRefused(SECURE, "3:17: " + store + " is not a PKCS #12 key store");
    assertRefused(SECURE + "insecure: true", "4:11: insecure: true contradicts tls");
  }

  private Path writeStore(String password) throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    store.setKeyEntry("key", new SecretKeySpec(new byte[16], "AES"), password.toCharArray(), null);
    Path file = directory.resolve("keys.p12");
    try (OutputStream out = Files.newOutputStream(file)) {
      store.store(out, password.toCharArray());
    }
    return file;
  }

  private void assertRefused(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(ClusterFileException.class)
        .hasMessageStartingWith(path() + ":" + message)
        .hasMessageNotContaining(SECRET);
  }

  private ClusterFile read(String text) throws IOException {
    return ClusterFile.read(Files.writeString(path(), text), Map.of("PASSWORD", SECRET));
  }

  private Path path() {
    return directory.resolve("cluster.yaml");
  }
}
