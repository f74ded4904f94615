package org.example.pulse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.InputException;
import org.pulsebench.api.NoSettings;
import org.pulsebench.api.Recording;

/** Reads the binary files of an imagined data logger, one for each subject. */
public final class LoggerAdapter implements DatasetAdapter<NoSettings> {
  @Override
  public String name() {
    return "logger";
  }

  @Override
  public String description() {
    return "Binary logs of colour and contact pulse";
  }

  @Override
  public NoSettings defaults() {
    return new NoSettings();
  }

  @Override
  public String layout() {
    return "SUBJECT.pulselog/frames.bin";
  }

  @Override
  public Dataset open(Path folder, NoSettings settings) {
    try (Stream<Path> files = Files.walk(folder)) {
      List<Recording> recordings =
          files.filter(Log::isOne).sorted().<Recording>map(Log::new).toList();
      if (recordings.isEmpty()) {
        throw new InputException(folder, "holds no recording; expected " + layout());
      }
      return new Dataset(recordings, false, List.of(), List.of());
    } catch (IOException e) {
      throw new InputException(folder + ": cannot be listed; expected " + layout(), e);
    }
  }
}
