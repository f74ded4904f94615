package org.pulsebench.internal.plan;

import java.nio.file.Path;
import java.util.function.Function;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.cache.TaskWorkspace;
import org.pulsebench.internal.spec.MethodSpec;

/**
 * Trains a fold's best trial with one seed.
 *
 * @param training how a candidate is trained with that seed
 * @param sameSeed whether the trials had that seed, so that the winner's model exists already
 */
record WinnerTraining(
    MethodChoice choice, Function<MethodSpec, TrainingWork> training, boolean sameSeed)
    implements Task.Work {
  @Override
  public void perform(Cache cache, TaskWorkspace workspace) {
    MethodChoice.Trial winner = choice.winner(cache).orElseThrow();
    MethodSpec method = winner.candidate().method();
    if (!sameSeed) {
      training.apply(method).perform(cache, workspace);
      return;
    }
    Path entry = cache.read(winner.task().key());
    Folders.copy(TrainedModel.file(entry, method), TrainedModel.file(workspace.output(), method));
    TrainedModel.read(entry).write(workspace.output());
  }
}
