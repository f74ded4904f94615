package org.pulsebench.internal.regions;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.video.Frame;

/** The spec's rectangle, or the whole frame. */
record FixedSampler(Path location, RegionSettings settings, RegionMeans means)
    implements RegionSampler {
  @Override
  public FrameColours sample(Frame frame) {
    Box box =
        settings.type() == RegionSettings.Type.RECTANGLE
            ? rectangleIn(frame)
            : new Box(0, 0, frame.width(), frame.height());
    return means.measure(frame, RegionGrid.after(List.of(Region.of(box.outline())), box, 0));
  }

  private Box rectangleIn(Frame frame) {
    long right = (long) settings.x() + settings.width();
    long bottom = (long) settings.y() + settings.height();
    if (right > frame.width() || bottom > frame.height()) {
      throw new InputException(
          location,
          String.format(
              Locale.ROOT,
              "the region's rectangle reaches to x = %d, y = %d, outside the frame of %d x %d",
              right,
              bottom,
              frame.width(),
              frame.height()));
    }
    return new Box(settings.x(), settings.y(), (double) right, (double) bottom);
  }
}
