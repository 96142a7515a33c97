package io.lzfa.cli;

import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.Budget.Share;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.format.Format;
import io.lzfa.cli.format.Readers;
import io.lzfa.cli.io.Heap;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Puts together the action that a request asks for. */
final class Actions {
  private Actions() {}

  static Action of(Request request, Tuning tuning, Messages messages, ExitStatus status)
      throws IOException, UsageException {
    if (request.mode() == Request.Mode.LIST) {
      return new Listing(request, tuning.decoder(), messages);
    }
    if (request.mode() == Request.Mode.TRAIN) {
      return new Training(request, messages, status);
    }
    Dictionary dictionary = Dictionary.read(request.dictionary());
    Destinations destinations = new Destinations(request, dictionary.status());
    long heap = Heap.usable() - dictionary.bytes().length;
    List<Coder> coders;
    long limit;
    if (request.mode() == Request.Mode.COMPRESS) {
      coders = compressors(request, tuning, dictionary.bytes());
      limit = tuning.memoryLimit();
    } else {
      Readers readers = new Readers(tuning.decoder().withDictionary(dictionary.bytes()));
      coders =
          List.of(request.recover() ? new Recoverer(readers) : new Decompressor(request, readers));
      limit = readers.lzfaOptions().memoryLimit();
    }
    Budget budget = new Budget(new Share(tuning.encoder().threads(), Math.min(limit, heap)));
    return new Batch(new Job.Plan(request, coders, destinations, budget, status), messages);
  }

  static List<Coder> compressors(Request request, Tuning tuning, byte[] dictionary)
      throws Refusal, UsageException {
    LzfaReadOptions unlimited = LzfaReadOptions.defaults().withMemoryLimit(Long.MAX_VALUE);
    Readers readers =
        new Readers(request.removeSource() ? unlimited.withDictionary(dictionary) : unlimited);
    List<Coder> coders = new ArrayList<>();
    for (Format format : request.formats().isEmpty() ? List.of(Format.LZFA) : request.formats()) {
      coders.add(new Compressor(request, tuning.encoding(format, dictionary), readers));
    }
    return coders;
  }
}
