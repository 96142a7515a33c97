package io.lzfa.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Has headless Chromium load the built sample from a server that knows only one encoding. */
class BrowserIT {
  private static final String HOST = "127.0.0.1";
  private static final Map<String, String> TYPES =
      Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

  @TempDir static Path folder;
  private static SampleProject project;

  private final Set<String> served = ConcurrentHashMap.newKeySet();

  @BeforeAll
  static void build() throws Exception {
    project = SampleProject.copyTo(folder.resolve("site"));
    project.maven(0, "package");
  }

  @ParameterizedTest
  @CsvSource({"GZIP, gzip", "BROTLI, br", "ZSTD, zstd"})
  void thePageLoadsAndItsScriptRuns(Encoding encoding, String token) throws Exception {
    HttpServer server = HttpServer.create(new InetSocketAddress(HOST, 0), 0);
    server.createContext("/", exchange -> answer(exchange, encoding, token));
    server.start();
    try {
      String address = "http://" + HOST + ":" + server.getAddress().getPort() + "/index.html";
      assertThat(load(address, folder.resolve("profile-" + token)))
          .contains("jQuery 3.7.1 sees the colour rgb(1, 2, 3)");
      assertThat(served).containsExactlyInAnyOrderElementsOf(SampleProject.ASSETS);
    } finally {
      server.stop(0);
    }
  }

  private void answer(HttpExchange exchange, Encoding encoding, String token) throws IOException {
    try (exchange) {
      String asset = exchange.getRequestURI().getPath().substring(1);
      String accepted = exchange.getRequestHeaders().getFirst("Accept-Encoding");
      if (!SampleProject.ASSETS.contains(asset)
          || !List.of(accepted.split(", *")).contains(token)) {
        exchange.sendResponseHeaders(404, -1);
        return;
      }
      byte[] body = Files.readAllBytes(encoding.outputOf(project.built(asset)));
      exchange.getResponseHeaders().add("Content-Type", TYPES.get(asset.replaceAll(".*\\.", "")));
      exchange.getResponseHeaders().add("Content-Encoding", token);
      served.add(asset);
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  /** Returns the page as its scripts left it. The browser can look up no other host. */
  private static String load(String address, Path profile) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("lzfa.browser", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE " + HOST,
                "--user-data-dir=" + profile,
                "--dump-dom"));
    // Chromium refuses to start as root with its sandbox on.
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(address);
    return project.run(new ProcessBuilder(command).redirectErrorStream(true), 0);
  }
}
