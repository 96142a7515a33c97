package io.lzfa.cli.action;

import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.coder.Coder;
import io.lzfa.cli.coder.CompressingCoder;
import io.lzfa.cli.coder.DecompressingCoder;
import io.lzfa.cli.coder.JobBudget;
import io.lzfa.cli.coder.JobBudget.Share;
import io.lzfa.cli.coder.RecoveringCoder;
import io.lzfa.cli.format.DictionaryFile;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.format.FormatReaders;
import io.lzfa.cli.io.ExitStatus;
import io.lzfa.cli.io.Heap;
import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.request.Request;
import io.lzfa.cli.request.Tuning;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Puts together the action that a request asks for. */
public final class Actions {
  private Actions() {}

  public static Action of(Request request, Tuning tuning, Messages messages, ExitStatus status)
      throws IOException, UsageException {

    if (request.mode() == Request.Mode.TRAIN) {
      return new Training(request, messages, status);
    }
    DictionaryFile dictionary = DictionaryFile.read(request.dictionary(), request.rawDictionary());
    if (request.mode() == Request.Mode.LIST) {
      return new Listing(request, FormatReaders.of(tuning.reading(), dictionary), messages);
    }
    Destinations destinations = new Destinations(request, dictionary.status());
    long heap = Heap.usable() - dictionary.bytes().length;
    List<Coder> coders;
    long limit;
    if (request.mode() == Request.Mode.COMPRESS) {
      coders = compressors(request, tuning, dictionary);
      limit = tuning.memoryLimit();
    } else {
      FormatReaders readers = FormatReaders.of(tuning.reading(), dictionary);
      coders =
          List.of(
              request.recover()
                  ? new RecoveringCoder(readers)
                  : new DecompressingCoder(request, readers));
      limit = readers.lzfaOptions().memoryLimit();
    }
    JobBudget budget = new JobBudget(new Share(tuning.threads(), Math.min(limit, heap)));
    return new Schedule(new FileJob.Plan(request, coders, destinations, budget, status), messages);
  }

  private static List<Coder> compressors(Request request, Tuning tuning, DictionaryFile dictionary)
      throws Refusal, UsageException {
    LzfaReadOptions unlimited = LzfaReadOptions.defaults().withMemoryLimit(Long.MAX_VALUE);
    FormatReaders readers =
        FormatReaders.of(unlimited, request.removeSource() ? dictionary : DictionaryFile.NONE);
    List<Coder> coders = new ArrayList<>();
    for (FileFormat format : FileFormat.orLzfa(request.formats())) {
      coders.add(new CompressingCoder(request, tuning.encoder(format, dictionary), readers));
    }
    return coders;
  }
}
