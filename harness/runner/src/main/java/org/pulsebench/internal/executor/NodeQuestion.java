package org.pulsebench.internal.executor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.plan.Task;

/** Runs one command on a cluster's node, the way a training would be run there. */
public final class NodeQuestion {
  private NodeQuestion() {}

  /**
   * What a main class prints on a node.
   *
   * @throws SetupException if the job cannot start, or no answer reaches the cache
   */
  public static String ask(
      SlurmOptions options,
      Cache cache,
      ProgressObserver observer,
      Class<?> main,
      List<String> arguments)
      throws InterruptedException {
    String name = "pulsebench-question-" + UUID.randomUUID();
    Path folder = cache.jobs().resolve(name);
    Path answer = folder.resolve("answer.txt");
    List<String> command = JobFolder.javaCommand(folder, main);
    command.addAll(arguments);
    try (ArrayChain chain = new ArrayChain(new Slurm(options.extra()), folder, observer)) {
      chain.submit(
          new ArrayChain.Request(
              name,
              "question",
              most -> ArrayScript.printingTo(answer, command),
              options.flags(Task.Stage.TRAIN),
              () -> {}));
      chain.await();
    }
    new FileDelay().await(() -> Files.exists(answer));
    String text =
        Folders.text(answer)
            .orElseThrow(
                () ->
                    new SetupException(
                        "the node left no answer in "
                            + folder
                            + "; the cache must be on a file system that the nodes share, so set PULSEBENCH_CACHE"));
    Folders.delete(folder);
    return text;
  }
}
