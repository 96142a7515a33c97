package io.lzfa.corpus;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;

/**
 * Fetches an archive and keeps its pinned files. The archive decides neither where a file goes nor
 * how large it gets, and a file bears its name only once it is verified.
 */
final class Download {
  private static final int TIMEOUT_MILLIS = 30_000;
  private static final int SIGNATURE_LENGTH = 4;
  private static final int MAX_REDIRECTS = 20;
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private Download() {}

  static void unpack(URI archive, List<Pin> pins, Path folder) throws IOException {
    Map<String, Pin> wanted = new LinkedHashMap<>();
    pins.forEach(pin -> wanted.put(pin.name(), pin));
    try (InputStream body = new BufferedInputStream(connect(archive));
        ArchiveInputStream<?> entries = openArchive(body)) {
      for (ArchiveEntry entry; !wanted.isEmpty() && (entry = entries.getNextEntry()) != null; ) {
        Pin pin = wanted.remove(FilenameUtils.getName(entry.getName()));
        if (pin != null) {
          keep(entries, pin, folder);
        }
      }
      if (!wanted.isEmpty()) {
        throw new IOException("the archive lacks " + String.join(", ", wanted.keySet()));
      }
    } catch (IOException e) {
      // Network errors say their cause in their type: UnknownHostException holds only the host.
      String cause = e.getClass() == IOException.class ? e.getMessage() : e.toString();
      throw new IOException("cannot download " + archive + ": " + cause, e);
    }
  }

  /** The JDK's connection follows neither a 308 nor a change from http to https by itself. */
  private static InputStream connect(URI first) throws IOException {
    if (!first.isAbsolute()) {
      throw new IOException("the address needs a scheme, such as https://");
    }
    URI address = first;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      URLConnection connection = address.toURL().openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      if (!(connection instanceof HttpURLConnection http)) {
        return connection.getInputStream();
      }
      http.setInstanceFollowRedirects(false);
      int status = http.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        return http.getInputStream();
      }
      String location = http.getHeaderField("Location");
      http.disconnect();
      if (!REDIRECTS.contains(status) || location == null) {
        throw new IOException("the server answered " + status);
      }
      address = redirect(address, location);
    }
    throw new IOException("the server redirected more than " + MAX_REDIRECTS + " times");
  }

  private static URI redirect(URI from, String location) throws IOException {
    URI to;
    try {
      to = from.resolve(new URI(location));
    } catch (URISyntaxException e) {
      throw new IOException("the server redirected to a malformed address: " + location, e);
    }
    String scheme = to.getScheme();
    if (!"https".equalsIgnoreCase(scheme) && !from.getScheme().equalsIgnoreCase(scheme)) {
      throw new IOException("the server redirected from " + from.getScheme() + " to " + to);
    }
    return to;
  }

  private static ArchiveInputStream<?> openArchive(InputStream body) throws IOException {
    body.mark(SIGNATURE_LENGTH);
    byte[] signature = body.readNBytes(SIGNATURE_LENGTH);
    body.reset();
    if (GzipCompressorInputStream.matches(signature, signature.length)) {
      return new TarArchiveInputStream(new GZIPInputStream(body));
    }
    if (ZipArchiveInputStream.matches(signature, signature.length)) {
      return new ZipArchiveInputStream(body);
    }
    throw new IOException("it is neither a zip nor a gzipped tar");
  }

  private static void keep(InputStream content, Pin pin, Path folder) throws IOException {
    Path partial = Files.createTempFile(folder, ".download", null);
    try {
      try (var out = Files.newOutputStream(partial)) {
        IOUtils.copyLarge(content, out, 0, pin.size() + 1);
      }
      pin.verify(CorpusFile.of(pin.name(), partial), "in the archive");
      Files.move(partial, folder.resolve(pin.name()), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
