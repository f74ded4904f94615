package org.pulsebench.internal.executor;

import java.nio.file.Path;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.files.AtomicFile;

/** A client's job arrays, each of which starts after those before it. Only Ctrl-C cancels them. */
final class ArrayChain implements AutoCloseable {
  private static final long FIRST_POLL_MILLIS = 500;
  private static final long LONGEST_POLL_MILLIS = 15_000;
  private static final int TOLERATED_QUERY_FAILURES = 10;
  private static final Pattern QUEUE_FULL =
      Pattern.compile("MaxSubmitJob|GrpSubmitJob|job submit limit");
  private static final Pattern TOO_LARGE = Pattern.compile("Invalid job array specification");

  /**
   * An array to submit.
   *
   * @param script for at most a number of elements
   * @param onPoll runs while the array is waited for, and once after it
   */
  record Request(
      String name,
      String title,
      IntFunction<ArrayScript> script,
      List<String> flags,
      Runnable onPoll) {}

  private record Link(String id, Request request) {}

  private final Slurm slurm;
  private final Path folder;
  private final ProgressObserver observer;
  private final Deque<Link> unfinished = new ConcurrentLinkedDeque<>();
  private final OnStop onStop;
  private boolean stopped;

  ArrayChain(Slurm slurm, Path folder, ProgressObserver observer) {
    this.slurm = slurm;
    this.folder = folder;
    this.observer = observer;
    CtrlC.watch();
    onStop = new OnStop(() -> stop(CtrlC.wasPressed()));
  }

  /** Attaches to the array if the queue still has it from an earlier client. */
  boolean attach(Request request) throws InterruptedException {
    Slurm.Queued queued = slurm.active(List.of(request.name)).get(request.name);
    if (queued == null) {
      return false;
    }
    if (queued.canNeverStart()) {
      slurm.cancel(List.of(queued.id()));
      return false;
    }
    unfinished.add(new Link(queued.id(), request));
    observer.note("attached to Slurm job " + queued.id() + " (" + request.title + ")");
    return true;
  }

  /** Fits the array to the site's limits, which only a refusal reveals to an ordinary user. */
  void submit(Request request) throws InterruptedException {
    ArrayScript script = request.script.apply(ArrayScript.MAX_ELEMENTS);
    while (true) {
      try {
        submit(request, script);
        return;
      } catch (SetupException e) {
        String refusal = String.valueOf(e.getMessage());
        boolean full = QUEUE_FULL.matcher(refusal).find();
        if (full && !unfinished.isEmpty()) {
          observer.note(
              "the queue takes no more of your jobs, so " + request.title + " is submitted later");
          await();
        } else if ((full || TOO_LARGE.matcher(refusal).find()) && script.elements() > 1) {
          script = request.script.apply(script.elements() / 2);
          observer.note(
              "the cluster refuses so large an array; trying "
                  + script.elements()
                  + " longer jobs for "
                  + request.title);
        } else {
          throw unfinished.isEmpty() ? e : new SetupException(refusal + "; " + goingOn(), e);
        }
      }
    }
  }

  /** Synchronized with {@link #stop}, so that no array is submitted and then missed by it. */
  private synchronized void submit(Request request, ArrayScript script)
      throws InterruptedException {
    if (stopped) {
      throw new InterruptedException();
    }
    Path file = folder.resolve(request.name + ".sh");
    AtomicFile.write(file, script.text());
    String id = slurm.submit(request.name, file, script.elements(), ids(), request.flags);
    unfinished.add(new Link(id, request));
    observer.note("submitted Slurm job " + id + " (" + request.title + ")");
  }

  /** Returns when every array has left the queue. */
  void await() throws InterruptedException {
    while (!unfinished.isEmpty()) {
      Request request = unfinished.getFirst().request;
      Set<String> told = new HashSet<>(Set.of("", "None", "Dependency"));
      long pause = FIRST_POLL_MILLIS;
      for (Optional<Slurm.Queued> job = query(request.name);
          job.isPresent();
          job = query(request.name)) {
        String which = "Slurm job " + job.get().id() + " (" + request.title + ")";
        if (job.get().canNeverStart()) {
          // Left in the queue, the later arrays would be attached to with their old limits.
          stop(true);
          throw new SetupException(
              which
                  + " can never start, and was cancelled. Slurm's reason: "
                  + job.get().reason()
                  + ". Change --slurm-time, --slurm-memory, --slurm-partition or --slurm-option");
        }
        if (told.add(job.get().reason())) {
          observer.note(which + " is waiting: " + job.get().reason());
        }
        request.onPoll.run();
        Thread.sleep(pause);
        pause = Math.min(LONGEST_POLL_MILLIS, pause + pause / 20);
      }
      request.onPoll.run();
      unfinished.removeFirst();
    }
  }

  /** A busy controller sometimes does not answer. */
  private Optional<Slurm.Queued> query(String name) throws InterruptedException {
    for (int failures = 0; ; failures++) {
      try {
        return Optional.ofNullable(slurm.active(List.of(name)).get(name));
      } catch (SetupException e) {
        if (failures == TOLERATED_QUERY_FAILURES) {
          throw new SetupException(e.getMessage() + "; " + goingOn(), e);
        }
        Thread.sleep(LONGEST_POLL_MILLIS);
      }
    }
  }

  synchronized void stop(boolean cancel) {
    stopped = true;
    try {
      if (cancel) {
        slurm.cancel(ids());
      } else if (!unfinished.isEmpty()) {
        observer.note(goingOn());
      }
    } catch (SetupException e) {
      observer.note("could not cancel Slurm jobs " + ids() + ": " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private String goingOn() {
    return "the submitted jobs go on: the same command attaches to them, and `"
        + String.join(" ", slurm.cancelCommand(ids()))
        + "` ends them";
  }

  private List<String> ids() {
    return unfinished.stream().map(Link::id).toList();
  }

  @Override
  public void close() {
    onStop.close();
  }
}
