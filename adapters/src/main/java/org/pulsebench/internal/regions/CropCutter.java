package org.pulsebench.internal.regions;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.CropSettings;
import org.pulsebench.internal.crops.CropWriter;
import org.pulsebench.internal.video.Frame;

/** Cuts one kind of crop from each frame into a file. A frame without skin is stored black. */
final class CropCutter implements AutoCloseable {
  private final CropSettings settings;
  private final boolean tracking;
  private final AreaScaler scaler;
  private final byte[] planes;
  private final CropWriter writer;
  private @Nullable Box box;

  /** A tracked region gets a square box; any other keeps its shape, and is stretched. */
  CropCutter(CropSettings settings, boolean tracking, Path file) {
    this.settings = settings;
    this.tracking = tracking;
    scaler = new AreaScaler(settings.side());
    planes = new byte[settings.frameBytes()];
    writer = new CropWriter(file, settings.side());
  }

  void add(Frame frame, FrameColours measured) {
    if (measured.tracked()) {
      if (box == null || !settings.still() || !tracking) {
        box =
            tracking
                ? measured.box().squared().grown(settings.margin())
                : measured.box().grown(settings.margin()).within(frame.width(), frame.height());
      }
      scaler.scale(frame, box, planes);
    } else {
      Arrays.fill(planes, (byte) 0);
    }
    writer.add(planes);
  }

  void finish() {
    writer.finish();
  }

  @Override
  public void close() {
    writer.close();
  }
}
