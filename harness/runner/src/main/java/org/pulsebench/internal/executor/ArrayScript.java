package org.pulsebench.internal.executor;

import java.util.List;
import java.util.stream.Collectors;
import org.pulsebench.internal.plan.Task;

/** The shell script of a job array, in which each element computes some of a stage's tasks. */
record ArrayScript(String text, int elements) {
  /** Slurm's default limit on an array's size. */
  private static final int MAX_ELEMENTS = 1000;

  /** Short tasks are grouped, so that starting a JVM does not outweigh them. */
  private static final int SHORT_TASKS_PER_ELEMENT = 4;

  static ArrayScript of(List<String> workerCommand, List<Task> tasks) {
    int least = tasks.get(0).stage() == Task.Stage.TRAIN ? 1 : SHORT_TASKS_PER_ELEMENT;
    int each = Math.max(least, (tasks.size() + MAX_ELEMENTS - 1) / MAX_ELEMENTS);
    StringBuilder text = new StringBuilder("#!/bin/sh\ncase $SLURM_ARRAY_TASK_ID in\n");
    int elements = 0;
    for (int from = 0; from < tasks.size(); from += each) {
      String keys =
          tasks.subList(from, Math.min(tasks.size(), from + each)).stream()
              .map(Task::key)
              .collect(Collectors.joining(" "));
      text.append(elements++).append(") set -- ").append(keys).append(" ;;\n");
    }
    text.append("esac\nexec ")
        .append(workerCommand.stream().map(ArrayScript::quote).collect(Collectors.joining(" ")))
        .append(" \"$@\"\n");
    return new ArrayScript(text.toString(), elements);
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
