package org.pulsebench.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import jdk.jfr.Configuration;
import jdk.jfr.Recording;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;
import org.openjdk.jmh.runner.IterationType;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.files.IoFailure;

/**
 * Records a fork's measured iterations with Java Flight Recorder. JMH's own recorder needs the
 * {@code jcmd} of a full JDK.
 */
public final class FlightProfiler implements InternalProfiler {
  private static final Duration SAMPLE_PERIOD = Duration.ofMillis(5);

  private final Path file;
  private @Nullable Recording recording;
  private int measured;

  /** JMH calls this with the file to write. */
  public FlightProfiler(String file) {
    this.file = Path.of(file);
  }

  @Override
  public String getDescription() {
    return "Java Flight Recorder";
  }

  /** Starting the recorder throws compiled code away, so the warm-up is recorded and dropped. */
  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    Recording earlier = recording;
    if (earlier == null || (measuring(iteration) && measured == 0)) {
      recording = start();
      if (earlier != null) {
        earlier.close();
      }
    }
  }

  private static boolean measuring(IterationParams iteration) {
    return iteration.getType() == IterationType.MEASUREMENT;
  }

  private static Recording start() {
    Recording recording;
    try {
      recording = new Recording(Configuration.getConfiguration("profile"));
    } catch (IOException | ParseException e) {
      throw new SetupException("this Java has no usable flight recorder: " + e.getMessage(), e);
    }
    recording.enable("jdk.ExecutionSample").withPeriod(SAMPLE_PERIOD);
    recording.enable("jdk.NativeMethodSample").withPeriod(SAMPLE_PERIOD);
    // Recordings get passed around, and the environment may hold secrets.
    recording.disable("jdk.InitialEnvironmentVariable");
    recording.disable("jdk.SystemProcess");
    recording.start();
    return recording;
  }

  @Override
  public List<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    if (recording != null && measuring(iteration) && ++measured == iteration.getCount()) {
      try (Recording done = recording) {
        done.stop();
        done.dump(file);
      } catch (IOException e) {
        throw IoFailure.of("write", file, e);
      }
    }
    return List.of();
  }
}
