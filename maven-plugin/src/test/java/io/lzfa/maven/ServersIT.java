package io.lzfa.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real servers, set up with the manual's lines, send the outputs to a browser's request. */
@Timeout(600)
class ServersIT {
  private static final String BROWSER = "gzip, deflate, br, zstd";
  private static final String ASSET = "lib/jquery.min.js";

  @TempDir Path folder;
  private SampleProject project;
  private byte[] content;
  private Process server;
  private int port;

  @BeforeEach
  void copySample() throws IOException {
    project = SampleProject.copyTo(folder.resolve("site"));
    content = Files.readAllBytes(project.source(ASSET));
  }

  @AfterEach
  void stopServer() throws InterruptedException {
    if (server != null) {
      server.destroyForcibly().waitFor();
    }
  }

  /** The first has a Spring that prefers Brotli; the others follow the client's order. */
  @ParameterizedTest
  @ValueSource(strings = {"4.0.4", "3.5.16", "4.2.0"})
  void springBootSendsBrotli(String version) throws Exception {
    Files.writeString(
        project.root().resolve("src/main/resources/application.properties"),
        SampleProject.example("## Serving from Spring Boot"));
    build("SpringServer", "org.springframework.boot", "spring-boot-starter-web", version, "brotli");
    start("SpringServer");
    assertSends(BROWSER, "br", Encoding.BROTLI);
    assertSends("gzip", "gzip", Encoding.GZIP);
  }

  @Test
  void jettySendsEachEncodingFromAWarWhoseAssetWasTouched() throws Exception {
    Path webapp = project.becomeWar("");
    Files.writeString(
        Files.createDirectory(webapp.resolve("WEB-INF")).resolve("web.xml"),
        SampleProject.example("## Serving from Jetty"));
    Files.setLastModifiedTime(webapp.resolve(ASSET), FileTime.from(Instant.now().minusSeconds(99)));
    build(
        "JettyServer",
        "org.eclipse.jetty.ee10",
        "jetty-ee10-webapp",
        "12.1.15",
        "gzip,brotli,zstd");
    Files.setLastModifiedTime(webapp.resolve(ASSET), FileTime.from(Instant.now()));
    assertThat(project.maven(0, "package")).contains("12 unchanged");
    start("JettyServer");
    assertSends(BROWSER, "br", Encoding.BROTLI);
    assertSends("zstd", "zstd", Encoding.ZSTD);
    assertSends("gzip", "gzip", Encoding.GZIP);
  }

  private void build(String main, String group, String artifact, String version, String formats)
      throws Exception {
    Files.copy(
        Path.of("src/test/servers", main + ".java"),
        Files.createDirectories(project.root().resolve("src/main/java/example"))
            .resolve(main + ".java"));
    project.edit(
        "<build>",
        """
        <dependencies><dependency>
          <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version><scope>provided</scope>
        </dependency></dependencies><build>
        """
            .formatted(group, artifact, version));
    project.maven(
        0,
        "package",
        "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath",
        "-Dmdep.outputFile=classpath",
        "-Dmaven.compiler.release=17",
        "-Dlzfa.formats=" + formats);
  }

  private void start(String main) throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes =
        "target/classes"
            + File.pathSeparator
            + Files.readString(project.root().resolve("classpath"));
    server =
        new ProcessBuilder(
                java, "-XX:TieredStopAtLevel=1", "-cp", classes, "example." + main, "" + port)
            .directory(project.root().toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("server.log").toFile())
            .start();
  }

  private void assertSends(String accepted, String token, Encoding encoding) throws Exception {
    HttpResponse<InputStream> response = get(accepted);
    assertThat(response.headers().firstValue("Content-Encoding")).hasValue(token);
    assertThat(ForeignDecoders.decode(encoding, response.body())).isEqualTo(content);
  }

  private HttpResponse<InputStream> get(String accepted) throws Exception {
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/" + ASSET))
            .header("Accept-Encoding", accepted)
            .build();
    while (true) {
      try {
        return client.send(request, HttpResponse.BodyHandlers.ofInputStream());
      } catch (ConnectException notYet) {
        assertThat(server.isAlive()).as(Files.readString(folder.resolve("server.log"))).isTrue();
        Thread.sleep(200);
      }
    }
  }
}
