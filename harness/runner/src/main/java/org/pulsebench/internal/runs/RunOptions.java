package org.pulsebench.internal.runs;

import java.util.Locale;
import org.pulsebench.api.Device;
import org.pulsebench.api.ModelType;
import org.pulsebench.api.SetupException;
import org.pulsebench.api.TrainableModel;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.executor.Executor;
import org.pulsebench.internal.executor.ProgressObserver;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.spec.Spec;

/**
 * How a run is carried out. None of it is part of a spec, and on one device none changes results.
 *
 * @param device CPU or GPU
 */
public record RunOptions(Cache cache, Executor executor, Device device, ProgressObserver observer) {
  private static final int MAX_DEFAULT_JOBS = 4;

  /** Bounded because each training holds its own copy of the data and of libtorch. */
  public static int defaultJobs() {
    return Math.min(MAX_DEFAULT_JOBS, Runtime.getRuntime().availableProcessors());
  }

  /** Settles {@code AUTO} on this machine, and refuses a GPU that it lacks. */
  public static Device resolve(Device asked, Spec spec) {
    if (asked == Device.CPU || (asked == Device.AUTO && !spec.trains())) {
      return Device.CPU;
    }
    for (ModelType<?> model : Plugins.models().values()) {
      if (model instanceof TrainableModel<?> trainable) {
        return Device.valueOf(trainable.resolve(asked).toUpperCase(Locale.ROOT));
      }
    }
    throw new SetupException("no installed model can use a GPU");
  }
}
