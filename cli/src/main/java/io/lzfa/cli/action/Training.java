package io.lzfa.cli.action;

import io.lzfa.cli.io.ExitStatus;
import io.lzfa.cli.io.FileStatus;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Origin;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Sink;
import io.lzfa.cli.io.Sizes;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.request.Request;
import io.lzfa.zstd.ZstdDictionary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Makes one dictionary of all inputs, each of which is a sample. */
final class Training implements Action {

  /** The trainer looks no further into a sample. */
  private static final int SAMPLE_SIZE = 128 << 10;

  private final Request request;

  private final Messages messages;
  private final ExitStatus status;
  private final List<byte[]> samples = new ArrayList<>();
  private final List<FileStatus> files = new ArrayList<>();

  Training(Request request, Messages messages, ExitStatus status) {
    this.request = request;

    this.messages = messages;
    this.status = status;
  }

  @Override
  public void take(Input input) throws IOException {
    try (Source source = input.open(request, messages)) {
      if (source != null) {
        samples.add(source.readNBytes(SAMPLE_SIZE));
        files.addAll(source.origin().files());
      }
    }
  }

  @Override
  public void finish() throws IOException {
    if (status.get() != ExitStatus.SUCCESS) {
      throw new Refusal("no dictionary was written, since not all samples could be read");
    }
    Destinations destinations = new Destinations(request, null);
    try (Sink sink = destinations.openShared(new Origin(files, null), messages)) {
      sink.write(ZstdDictionary.train(samples, request.trainedSize()).bytes());
      sink.sync();
      sink.publish();
      messages.report(
          sink.name(), Sizes.format(sink.count()) + " from " + samples.size() + " samples");
    } catch (IllegalArgumentException unfitSamples) {
      throw new Refusal("cannot train a dictionary: " + unfitSamples.getMessage());
    }
  }
}
