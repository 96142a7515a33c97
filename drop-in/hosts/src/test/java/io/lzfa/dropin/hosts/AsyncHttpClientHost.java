package io.lzfa.dropin.hosts;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.hc.client5.http.async.methods.DeflatingZstdEntityProducer;
import org.apache.hc.client5.http.async.methods.SimpleRequestBuilder;
import org.apache.hc.client5.http.async.methods.SimpleResponseConsumer;
import org.apache.hc.client5.http.impl.async.CloseableHttpAsyncClient;
import org.apache.hc.client5.http.impl.async.HttpAsyncClients;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.nio.entity.AsyncEntityProducers;
import org.apache.hc.core5.http.nio.support.AsyncRequestBuilder;

/** Apache's asynchronous client, which pushes direct buffers both ways. */
final class AsyncHttpClientHost implements Host {
  @Override
  public byte[] write(String codec, List<String> rows, Path folder) throws Exception {
    try (PlainHttp server = new PlainHttp(codec, new byte[0]);
        CloseableHttpAsyncClient client = HttpAsyncClients.createDefault()) {
      client.start();
      DeflatingZstdEntityProducer body =
          new DeflatingZstdEntityProducer(
              AsyncEntityProducers.create(Host.textOf(rows), ContentType.TEXT_PLAIN));
      client
          .execute(
              AsyncRequestBuilder.post(server.uri()).setEntity(body).build(),
              SimpleResponseConsumer.create(),
              null)
          .get(1, TimeUnit.MINUTES);
      return server.received();
    }
  }

  @Override
  public List<String> read(String codec, byte[] written, Path folder) throws Exception {
    try (PlainHttp server = new PlainHttp(codec, written);
        CloseableHttpAsyncClient client = HttpAsyncClients.createDefault()) {
      client.start();
      return Host.rowsOf(
          client
              .execute(SimpleRequestBuilder.get(server.uri()).build(), null)
              .get(1, TimeUnit.MINUTES)
              .getBodyBytes());
    }
  }
}
