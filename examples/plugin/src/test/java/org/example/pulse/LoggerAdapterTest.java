package org.example.pulse;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.NoSettings;
import org.pulsebench.testing.DatasetAdapterContract;

class LoggerAdapterTest extends DatasetAdapterContract<NoSettings> {
  @Override
  protected DatasetAdapter<NoSettings> adapter() {
    return new LoggerAdapter();
  }

  @Override
  protected void writeDataset(Path folder) throws IOException {
    for (int subject = 1; subject <= 2; subject++) {
      Path file =
          Files.createDirectory(folder.resolve("s" + subject + ".pulselog")).resolve("frames.bin");
      try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
        for (int frame = 0; frame < 360; frame++) {
          double time = frame / 30.0;
          double pulse = Math.sin(2 * Math.PI * (1 + 0.2 * subject) * time);
          for (double field : new double[] {time, 180 - pulse / 3, 140 - pulse, 120, pulse}) {
            out.writeDouble(field);
          }
        }
      }
    }
  }
}
