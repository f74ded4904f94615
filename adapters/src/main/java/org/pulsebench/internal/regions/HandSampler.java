package org.pulsebench.internal.regions;

import java.util.List;
import org.pulsebench.internal.hand.HandModels;
import org.pulsebench.internal.hand.HandSkeleton;
import org.pulsebench.internal.tracking.LandmarkTracker;
import org.pulsebench.internal.tracking.Landmarks;
import org.pulsebench.internal.video.Frame;

/** The palm of a hand in ordinary light, and a grid that turns with it, drawn on its landmarks. */
final class HandSampler implements RegionSampler {
  /** The corners are joints, a little inside the hand; this leaves room for the tracker's error. */
  private static final double INNER_SHARE = 0.9;

  private final LandmarkTracker tracker = HandModels.tracker();
  private final RegionMeans means = new RegionMeans();

  @Override
  public FrameColours sample(Frame frame) {
    return tracker.next(frame).map(hand -> sample(frame, hand)).orElse(FrameColours.NONE);
  }

  @Override
  public List<String> notes() {
    return tracker.sawOthers()
        ? List.of("several hands are in view; the open palm that was largest at first is followed")
        : List.of();
  }

  /** Whether there was a hand that did not show its palm. */
  boolean sawHiddenPalm() {
    return tracker.sawHiddenSkin();
  }

  @Override
  public void close() {
    tracker.close();
  }

  private FrameColours sample(Frame frame, Landmarks hand) {
    double tilt = HandSkeleton.tiltRadians(hand);
    Polygon palm = Polygon.through(HandSkeleton.palm(hand)).scaled(INNER_SHARE);
    Box grid = palm.turned(-tilt).equalDisc().square();
    return means.measure(frame, RegionGrid.after(List.of(Region.of(palm)), grid, tilt));
  }
}
