package org.dbam.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dbam.cluster.internal.config.ClusterConfig;
import org.dbam.cluster.internal.config.Credentials;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

/** Reads the files under {@code deploy}, with the certificates that its script makes. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs bash")
@Timeout(120)
class ReadyFilesTest {
  private static final Path DEPLOY = Path.of("deploy");
  private static final Map<String, String> ENVIRONMENT = Map.of("DBAM_TLS_PASSWORD", "a b $c 'd");

  @TempDir static Path keys;

  @BeforeAll
  static void makeCertificates() throws Exception {
    assertThat(certify("host", 0)).isEmpty();
  }

  @Test
  void oneMachineNeedsNoCertificates() {
    ClusterFile file = ClusterFile.read(DEPLOY.resolve("one-machine.yaml"));

    assertThat(file.members()).hasSize(3).allMatch(at -> at.getHostString().equals("127.0.0.1"));
  }

  @Test
  void aHostOnTheLanHasAKeyThatTheAuthoritySignedButNotTheAuthoritys() throws Exception {
    Credentials tls = besideCertificates("lan.yaml").config().tls().orElseThrow();

    KeyStore own = KeyStore.getInstance(tls.keystore().toFile(), tls.password());
    KeyStore trusted = KeyStore.getInstance(tls.truststore().toFile(), tls.password());
    Certificate authority = trusted.getCertificate("ca");
    own.getCertificate("member").verify(authority.getPublicKey());
    assertThat(own.getCertificateChain("member")).hasSize(2).endsWith(authority);
    assertThat(own.size()).isOne();
    assertThat(trusted.isKeyEntry("ca")).isFalse();
    assertThat(keys.toFile().list()).containsExactlyInAnyOrder("authority.p12", "host");
  }

  @Test
  void theScriptKeepsExistingKeysAndRefusesOddNames() throws Exception {
    assertThat(certify("host", 2)).contains("host exists already");
    assertThat(certify("a,OU=b", 2)).contains("cannot be a name");
  }

  @Test
  void theKubernetesFileListsThePodsOfTheStatefulSet() throws IOException {
    ClusterFile file = besideCertificates("kubernetes/cluster.yaml");
    ClusterConfig.Kubernetes discovery = file.config().kubernetes().orElseThrow();
    Map<Object, Object> kinds = new HashMap<>();
    for (Object document :
        new Yaml().loadAll(Files.readString(DEPLOY.resolve("kubernetes/members.yaml")))) {
      assertThat(at(document, "metadata", "namespace")).isEqualTo(discovery.namespace());
      kinds.put(at(document, "kind"), document);
    }

    Object set = kinds.get("StatefulSet");
    assertThat(at(kinds, "Service", "metadata", "name"))
        .isEqualTo(at(set, "spec", "serviceName"))
        .isEqualTo(discovery.service());
    String pod = at(set, "metadata", "name") + "-%d.%s.%s.svc";
    List<String> pods =
        IntStream.range(0, (int) at(set, "spec", "replicas"))
            .mapToObj(index -> pod.formatted(index, discovery.service(), discovery.namespace()))
            .toList();
    assertThat(file.members()).map(member -> member.getHostString()).isEqualTo(pods);
  }

  private static Object at(Object tree, String... path) {
    Object value = tree;
    for (String key : path) {
      value = ((Map<?, ?>) value).get(key);
    }
    return value;
  }

  private static ClusterFile besideCertificates(String name) throws IOException {
    Path source = DEPLOY.resolve(name);
    return ClusterFile.read(
        Files.copy(source, keys.resolve("host").resolve(source.getFileName())), ENVIRONMENT);
  }

  private static String certify(String name, int status) throws Exception {
    ProcessBuilder script =
        new ProcessBuilder(DEPLOY.resolve("make-certificates").toString(), keys.toString(), name);
    script.environment().putAll(ENVIRONMENT);
    script.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = script.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(status);
    return output;
  }
}
