package io.lzfa.dropin.hosts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.entity.EntityBuilder;
import org.apache.hc.client5.http.entity.compress.ContentCoding;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.core5.http.io.entity.EntityUtils;

/** Apache's blocking client sends a compressed request, and reads a compressed response. */
final class HttpClientHost implements Host {
  @Override
  public byte[] write(String codec, List<String> rows, Path folder) throws IOException {
    try (PlainHttp server = new PlainHttp(codec, new byte[0]);
        CloseableHttpClient client = HttpClients.createDefault()) {
      HttpPost post = new HttpPost(server.uri());
      post.setEntity(
          EntityBuilder.create()
              .setBinary(Host.textOf(rows))
              .compressed(ContentCoding.ZSTD)
              .build());
      client.execute(post, response -> response.getCode());
      return server.received();
    }
  }

  @Override
  public List<String> read(String codec, byte[] written, Path folder) throws IOException {
    try (PlainHttp server = new PlainHttp(codec, written);
        CloseableHttpClient client = HttpClients.createDefault()) {
      return Host.rowsOf(
          client.execute(
              new HttpGet(server.uri()),
              response -> EntityUtils.toByteArray(response.getEntity())));
    }
  }
}
