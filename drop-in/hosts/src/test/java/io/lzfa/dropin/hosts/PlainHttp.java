package io.lzfa.dropin.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.lzfa.dropin.kit.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The other end for the HTTP hosts: a loopback server and a client that leave bodies encoded. */
final class PlainHttp implements AutoCloseable {
  static final InetSocketAddress ANY_LOOPBACK_PORT = new InetSocketAddress("127.0.0.1", 0);

  private final HttpServer server = HttpServer.create(ANY_LOOPBACK_PORT, 0);
  private volatile byte[] received = new byte[0];

  /** Keeps the body of each request, and answers with this one, a piece to each HTTP chunk. */
  PlainHttp(String encoding, byte[] answer) throws IOException {
    server.createContext(
        "/",
        exchange -> {
          received = exchange.getRequestBody().readAllBytes();
          if (answer.length > 0) {
            exchange.getResponseHeaders().add("Content-Encoding", encoding);
          }
          exchange.sendResponseHeaders(200, 0);
          try (OutputStream body = exchange.getResponseBody()) {
            for (byte[] piece : piecesOf(answer)) {
              body.write(piece);
              body.flush();
            }
          }
        });
    server.start();
  }

  /** Single bytes at first, so that the header is split, and then pieces of any size. */
  static List<byte[]> piecesOf(byte[] whole) {
    Random random = new Random(1);
    List<byte[]> pieces = new ArrayList<>();
    for (int at = 0; at < whole.length; ) {
      int end = Math.min(whole.length, at + 1 + (at < 20 ? 0 : Samples.length(random, 16)));
      pieces.add(Arrays.copyOfRange(whole, at, end));
      at = end;
    }
    return pieces;
  }

  static byte[] fetch(int port, String encoding) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) uriOf(port).toURL().openConnection(java.net.Proxy.NO_PROXY);
    connection.setRequestProperty("Accept-Encoding", encoding);
    try (InputStream body = connection.getInputStream()) {
      assertThat(connection.getContentEncoding()).isEqualTo(encoding);
      return body.readAllBytes();
    } finally {
      connection.disconnect();
    }
  }

  private static URI uriOf(int port) {
    return URI.create("http://127.0.0.1:" + port + "/");
  }

  InetSocketAddress address() {
    return server.getAddress();
  }

  URI uri() {
    return uriOf(address().getPort());
  }

  byte[] received() {
    return received;
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
