package io.lzfa.cli.action;

import io.lzfa.cli.io.Messages;
import io.lzfa.cli.io.Threads;
import io.lzfa.cli.request.Request;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Works on several files at once, to the same result and messages as one after another.
 *
 * <p>Files are gathered in groups. While workers code and sync one group, this thread completes the
 * one before: it names the outputs, syncs each directory once, and only then removes the inputs.
 */
final class Schedule implements Action {
  private static final int GROUP_FILES = 64;

  /** A group ends at this many bytes a thread, so that large files are completed one by one. */
  private static final long GROUP_BYTES = 8 << 20;

  /** So many workers may wait for the disk, which then serves their syncs together. */
  private static final int SYNCS_AT_ONCE = 16;

  private final Request request;
  private final FileJob.Plan plan;
  private final Messages messages;
  private @Nullable ExecutorService workers;
  private Group gathering = new Group();
  private Group running = new Group();

  private static final class Group {
    final List<Input> inputs = new ArrayList<>();
    final List<FileJob> jobs = new ArrayList<>();
    final Set<String> names = new HashSet<>();
    final Semaphore synced = new Semaphore(0);
    long bytes;
  }

  Schedule(FileJob.Plan plan, Messages messages) {
    request = plan.request();
    this.plan = plan;
    this.messages = messages;
  }

  @Override
  public void take(Input input) {
    Path path = input.path();
    Path directory = input.directory();
    // A link may lead to any file, and one output takes its parts in order.
    if (path == null || directory == null || request.takesTurns()) {
      catchUp();
      runAlone(input);
      return;
    }
    List<String> names = namesTouched(path, directory);
    if (!Collections.disjoint(gathering.names, names)
        || !Collections.disjoint(running.names, names)) {
      catchUp();
    }
    long groupBytes = GROUP_BYTES * plan.budget().whole().threads();
    if (gathering.inputs.size() == GROUP_FILES || gathering.bytes >= groupBytes) {
      startGroup();
    }
    gathering.inputs.add(input);
    gathering.names.addAll(names);
    gathering.bytes += input.size();
  }

  /** Two files that share one of these must take turns. A file system may ignore case. */
  private List<String> namesTouched(Path input, Path directory) {
    List<String> names = new ArrayList<>();
    for (Path file : request.suffixes().withTwins(input, !request.readsCompressed())) {
      names.add((directory + "/" + file.getFileName()).toLowerCase(Locale.ROOT));
    }
    return names;
  }

  @Override
  public void catchUp() {
    if (gathering.inputs.size() == 1 && running.jobs.isEmpty()) {
      runAlone(gathering.inputs.get(0));
      gathering = new Group();
    }
    while (!gathering.inputs.isEmpty() || !running.jobs.isEmpty()) {
      startGroup();
    }
  }

  private void runAlone(Input input) {
    FileJob job = new FileJob(plan, input, messages);
    job.runAlone();
    FileJob.complete(List.of(job));
  }

  private void startGroup() {
    Group group = gathering;
    Group earlier = running;
    gathering = new Group();
    running = group;
    int threads = plan.budget().whole().threads();
    for (Input input : group.inputs) {
      FileJob job = new FileJob(plan, input, messages.deferred());
      int share = (int) Math.max(1, Math.round((double) threads * input.size() / group.bytes));
      group.jobs.add(job);
      start(job, share, group.synced);
    }
    earlier.synced.acquireUninterruptibly(earlier.jobs.size());
    FileJob.complete(earlier.jobs);
  }

  private void start(FileJob job, int threads, Semaphore done) {
    Runnable work =
        () -> {
          try {
            job.runBesideOthers(threads);
          } finally {
            done.release();
          }
        };
    if (workers == null) {
      workers =
          Executors.newFixedThreadPool(
              plan.budget().whole().threads() + SYNCS_AT_ONCE, Threads.named("lzfa-file"));
    }
    try {
      workers.execute(work);
    } catch (OutOfMemoryError noMoreThreads) {
      work.run();
    }
  }
}
