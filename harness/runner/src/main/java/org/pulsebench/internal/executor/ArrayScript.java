package org.pulsebench.internal.executor;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.pulsebench.internal.plan.Task;

/** The shell script of a job array, in which each element computes some of a stage's tasks. */
record ArrayScript(String text, int elements) {
  /** Slurm's default limit on an array's size. */
  static final int MAX_ELEMENTS = 1000;

  /** Short tasks are grouped, so that starting a JVM does not outweigh them. */
  private static final int SHORT_TASKS_PER_ELEMENT = 4;

  static ArrayScript of(List<String> workerCommand, List<Task> tasks, int mostElements) {
    int least = tasks.get(0).stage().trains() ? 1 : SHORT_TASKS_PER_ELEMENT;
    int each = Math.max(least, (tasks.size() + mostElements - 1) / mostElements);
    StringBuilder text = new StringBuilder("#!/bin/sh\ncase $SLURM_ARRAY_TASK_ID in\n");
    int elements = 0;
    for (int from = 0; from < tasks.size(); from += each) {
      String keys =
          tasks.subList(from, Math.min(tasks.size(), from + each)).stream()
              .map(Task::key)
              .collect(Collectors.joining(" "));
      text.append(elements++).append(") set -- ").append(keys).append(" ;;\n");
    }
    text.append("esac\nexec ").append(words(workerCommand)).append(" \"$@\"\n");
    return new ArrayScript(text.toString(), elements);
  }

  /** One element, whose output appears as a whole when its command has ended. */
  static ArrayScript printingTo(Path file, List<String> command) {
    String part = quote(file + ".part");
    return new ArrayScript(
        "#!/bin/sh\n"
            + words(command)
            + " >"
            + part
            + " 2>&1\nmv "
            + part
            + " "
            + quote(file.toString())
            + "\n",
        1);
  }

  private static String words(List<String> command) {
    return command.stream().map(ArrayScript::quote).collect(Collectors.joining(" "));
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
