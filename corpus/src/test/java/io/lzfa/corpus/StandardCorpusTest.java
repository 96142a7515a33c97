package io.lzfa.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandardCorpusTest {
  private static final Map<String, String> TEXTS = Map.of("a", "first", "b", "second");

  @TempDir Path folder;
  private final AtomicInteger requests = new AtomicInteger();
  private HttpServer server;
  private volatile int status = 200;
  private volatile byte[] body;
  private StandardCorpus corpus;

  @BeforeEach
  void serveOnLoopback() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", this::answer);
    server.start();
    List<Pin> pins =
        TEXTS.entrySet().stream()
            .map(
                t ->
                    new Pin(t.getKey(), t.getValue().length(), DigestUtils.sha256Hex(t.getValue())))
            .toList();
    URI address = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/tiny");
    corpus = new StandardCorpus("tiny", address, pins);
  }

  private void answer(HttpExchange exchange) throws IOException {
    requests.incrementAndGet();
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  @AfterEach
  void stopServing() {
    server.stop(0);
  }

  private Map<String, String> fetch() throws IOException {
    return Archives.texts(corpus.cached(folder, () -> {}));
  }

  private void assertRefused(String cause) {
    assertThatIOException()
        .isThrownBy(this::fetch)
        .withMessageContainingAll("cannot download http://127.0.0.1", cause);
    assertThat(folder.resolve("tiny")).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "canterbury, 11, 2810784",
    "Calgary, 18, 3251493",
    "silesia, 12, 211938580",
    "silesia-7, 7, 81926813"
  })
  void pinsAddUpToThePublishedSizes(String name, int files, long bytes) {
    List<Pin> pins = StandardCorpus.named(name).orElseThrow().pins();
    assertThat(pins).hasSize(files).allMatch(pin -> pin.sha256().matches("[0-9a-f]{64}"));
    assertThat(pins.stream().mapToLong(Pin::size).sum()).isEqualTo(bytes);
  }

  @Test
  void findsPlainAndZippedFilesAmongOthers() throws IOException {
    Files.writeString(folder.resolve("a"), "a namesake");
    Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("a"), "first");
    Files.write(folder.resolve("all.zip"), Archives.zip(Map.of("dir/b", "second", "c", "other")));
    assertThat(Archives.texts(corpus.from(folder))).isEqualTo(TEXTS);
  }

  @Test
  void namesMissingAndChangedFiles() throws IOException {
    Files.writeString(folder.resolve("a"), "first");
    assertThatIOException()
        .isThrownBy(() -> corpus.from(folder))
        .withMessageEndingWith("lacks these files of tiny: b");
    Files.writeString(folder.resolve("b"), "secont");
    assertThatIOException()
        .isThrownBy(() -> corpus.from(folder))
        .withMessageContaining("b is not the standard file: its SHA-256");
  }

  @Test
  void downloadsOnceAndAgainAfterDamage() throws IOException {
    body = Archives.tarGz(TEXTS);
    assertThat(fetch()).isEqualTo(TEXTS);
    assertThat(fetch()).isEqualTo(TEXTS);
    assertThat(requests).hasValue(1);

    Files.writeString(folder.resolve("tiny/a"), "fir5t");
    assertThat(fetch()).isEqualTo(TEXTS);
    assertThat(requests).hasValue(2);
  }

  @Test
  void keepsOnlyPinnedFilesAndOnlyInTheCache() throws IOException {
    body = Archives.zip(Map.of("../a", "first", "dir/b", "second", "../extra", "x"));
    assertThat(fetch()).isEqualTo(TEXTS);
    assertThat(folder.toFile().list()).containsExactly("tiny");
    assertThat(folder.resolve("tiny").toFile().list()).containsExactlyInAnyOrder("a", "b");
  }

  @ParameterizedTest
  @ValueSource(ints = {301, 302, 303, 307, 308})
  void followsARedirect(int code) throws IOException {
    body = Archives.zip(TEXTS);
    redirect(code, "moved");
    assertThat(fetch()).isEqualTo(TEXTS);
  }

  @Test
  void followsARedirectToHttps(@TempDir Path keys) throws Exception {
    body = Archives.zip(TEXTS);
    SSLContext context = selfSigned(keys.resolve("loopback.p12"));
    HttpsServer secure = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    secure.setHttpsConfigurator(new HttpsConfigurator(context));
    secure.createContext("/", this::answer);
    secure.start();
    SSLSocketFactory usual = HttpsURLConnection.getDefaultSSLSocketFactory();
    HttpsURLConnection.setDefaultSSLSocketFactory(context.getSocketFactory());
    try {
      redirect(301, "https://127.0.0.1:" + secure.getAddress().getPort() + "/moved");
      assertThat(fetch()).isEqualTo(TEXTS);
    } finally {
      HttpsURLConnection.setDefaultSSLSocketFactory(usual);
      secure.stop(0);
    }
  }

  @Test
  void refusesARedirectThatLoopsOrLeavesTheWeb(@TempDir Path other) throws IOException {
    redirect(308, "/tiny");
    assertRefused("more than 20 times");
    server.removeContext("/tiny");
    redirect(302, Files.write(other.resolve("a.zip"), Archives.zip(TEXTS)).toUri().toString());
    assertRefused("redirected from http to file:");
  }

  private void redirect(int code, String location) {
    server.createContext(
        "/tiny",
        exchange -> {
          exchange.getResponseHeaders().add("Location", location);
          exchange.sendResponseHeaders(code, -1);
          exchange.close();
        });
  }

  /** A context that has a new key for the loopback address, and trusts only that. */
  private static SSLContext selfSigned(Path file) throws Exception {
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    List<String> command = new ArrayList<>(List.of(keytool, "-keystore", file.toString()));
    command.addAll(
        List.of(
            "-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass unused"
                .split(" ")));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    KeyStore store = KeyStore.getInstance(file.toFile(), "unused".toCharArray());
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, "unused".toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return context;
  }

  @Test
  void refusesABadDownloadAndKeepsNothing() throws IOException {
    body = Archives.zip(Map.of("a", "fir5t"));
    assertRefused("SHA-256");
    body = Archives.zip(Map.of("a", "first and much more"));
    assertRefused("should have 5 bytes");
    body = Archives.zip(Map.of("c", "other"));
    assertRefused("the archive lacks");
    body = Arrays.copyOf(Archives.tarGz(TEXTS), 30);
    assertRefused("Unexpected end");
    body = new byte[] {'<', 'h', 't', 'm', 'l', '>'};
    assertRefused("neither a zip nor a gzipped tar");
    status = 404;
    assertRefused("the server answered 404");
  }
}
