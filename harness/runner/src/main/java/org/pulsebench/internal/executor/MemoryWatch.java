package org.pulsebench.internal.executor;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pulsebench.internal.cache.Folders;

/** Tells a worker when to make way for a new one, so that no plug-in's leak can add up. */
final class MemoryWatch {
  private static final long TOLERATED_GROWTH_KB = 256 * 1024;

  /** Where the system does not tell a process its size. */
  private static final int MAX_UNMEASURED_TASKS = 16;

  private static final Pattern RESIDENT = Pattern.compile("RssAnon:\\s*([0-9]+) kB");

  private long firstKb;
  private int tasks;

  /** Asked after each task. Compares what the process holds with what it held after the first. */
  boolean hasGrown() {
    // Native buffers are freed only with their Java objects, which may never fill the heap.
    System.gc();
    tasks++;
    Matcher resident = RESIDENT.matcher(Folders.text(Path.of("/proc/self/status")).orElse(""));
    if (!resident.find()) {
      return tasks >= MAX_UNMEASURED_TASKS;
    }
    long kb = Long.parseLong(resident.group(1));
    if (tasks == 1) {
      firstKb = kb;
    }
    return kb - firstKb > TOLERATED_GROWTH_KB;
  }
}
