package io.lzfa.dropin.hosts;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jetty.client.HttpClient;
import org.eclipse.jetty.compression.server.CompressionHandler;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;

/** Jetty's server writes the body in pieces, and its client reads it in others. */
final class JettyHost implements Host {
  @Override
  public byte[] write(String codec, List<String> rows, Path folder) throws Exception {
    Server server = new Server(PlainHttp.ANY_LOOPBACK_PORT);
    server.setHandler(
        new CompressionHandler(
            new Handler.Abstract() {
              @Override
              public boolean handle(Request request, Response response, Callback callback)
                  throws IOException {
                response.getHeaders().put("Content-Type", "text/plain");
                for (byte[] piece : PlainHttp.piecesOf(Host.textOf(rows))) {
                  Content.Sink.write(response, false, ByteBuffer.wrap(piece));
                }
                response.write(true, ByteBuffer.allocate(0), callback);
                return true;
              }
            }));
    server.start();
    try {
      return PlainHttp.fetch(((ServerConnector) server.getConnectors()[0]).getLocalPort(), codec);
    } finally {
      server.stop();
    }
  }

  @Override
  public List<String> read(String codec, byte[] written, Path folder) throws Exception {
    try (PlainHttp server = new PlainHttp(codec, written);
        HttpClient client = new HttpClient()) {
      client.start();
      return Host.rowsOf(client.GET(server.uri()).getContent());
    }
  }
}
