package org.pulsebench.internal.video;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.InputException;

/** Streams footage as upright frames whose times strictly increase. Not thread-safe. */
public final class FrameReader implements AutoCloseable {
  /** A stamp no further back than this is a coarse or jittery clock, not a broken one. */
  private static final double REPEAT_SECONDS = 0.05;

  /** Re-encoding adds or loses a frame or two at the end. */
  private static final int SPARE_FRAMES = 2;

  private static final double SPARE_SHARE = 0.01;
  private static final double RATE_TOLERANCE = 0.01;

  private final Path location;
  private final FrameTimes clock;
  private final PictureSource source;
  private final FrameViews views;
  private double firstSeconds = Double.NaN;
  private double lastSeconds = Double.NEGATIVE_INFINITY;
  private int frames;
  private int repeated;

  private FrameReader(Footage footage) {
    location = footage.location();
    clock = footage.clock();
    FootageLimits.checkLength(location, clock.expectedFrames(footage.files().size()), 0);
    source = footage.open(clock);
    views = new FrameViews(location);
  }

  /**
   * Opens footage for one pass.
   *
   * @throws InputException if it is missing, empty, not a video, or beyond the limits
   */
  public static FrameReader open(Footage footage) {
    return new FrameReader(footage);
  }

  /**
   * The next frame, or null after the last. Its pixels are valid until the next call or {@link
   * #close()}.
   *
   * @throws InputException if the footage proves truncated, damaged or at odds with its times
   */
  public @Nullable Frame next() {
    for (PictureSource.Decoded decoded = source.next(); decoded != null; decoded = source.next()) {
      frames = decoded.index() + 1;
      double seconds = clock.seconds(decoded.index(), decoded.containerSeconds());
      if (advancesTo(seconds)) {
        return views.of(decoded.pixels(), seconds);
      }
    }
    checkFrameCount();
    return null;
  }

  /** What was odd or left out; complete once {@link #next()} has returned null. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(source.notes());
    if (repeated > 0) {
      notes.add(repeated + " frames repeat the time of an earlier one and were left out");
    }
    if (clock.expectedFrames(frames) != frames) {
      notes.add(frameCounts() + "; the surplus at the end was left out");
    }
    rateDispute().ifPresent(notes::add);
    return notes;
  }

  @Override
  public void close() {
    views.close();
    source.close();
  }

  private boolean advancesTo(double seconds) {
    if (Double.isNaN(firstSeconds)) {
      firstSeconds = seconds;
    }
    FootageLimits.checkLength(location, frames, seconds - firstSeconds);
    if (seconds > lastSeconds) {
      lastSeconds = seconds;
      return true;
    }
    if (seconds < lastSeconds - REPEAT_SECONDS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: time runs backwards at frame %d, from %.3f s to %.3f s",
              location,
              frames,
              lastSeconds,
              seconds));
    }
    if (!Double.isNaN(seconds)) {
      repeated++;
    }
    return false;
  }

  private Optional<String> rateDispute() {
    int timed = Math.min(frames, clock.expectedFrames(frames));
    double rateHz = (timed - 1) / (lastSeconds - firstSeconds);
    double headerHz = source.headerRateHz().orElse(rateHz);
    if (!(Math.abs(rateHz / headerHz - 1) > RATE_TOLERANCE)) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the video's header says %.2f fps but the frame times give %.2f; the times are used",
            headerHz,
            rateHz));
  }

  private void checkFrameCount() {
    if (frames == 0) {
      throw new InputException(location, "the video holds no frames");
    }
    int surplus = Math.abs(clock.expectedFrames(frames) - frames);
    if (surplus > Math.max(SPARE_FRAMES, SPARE_SHARE * frames) || Double.isNaN(firstSeconds)) {
      throw new InputException(
          location, frameCounts() + "; one is truncated, or they do not belong together");
    }
  }

  private String frameCounts() {
    return "there are " + frames + " frames but " + clock.expectedFrames(frames) + " frame times";
  }
}
