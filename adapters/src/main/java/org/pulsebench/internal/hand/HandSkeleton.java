package org.pulsebench.internal.hand;

import java.util.Optional;
import java.util.stream.IntStream;
import org.pulsebench.internal.tracking.Affine;
import org.pulsebench.internal.tracking.AnchorDetector;
import org.pulsebench.internal.tracking.LandmarkModel;
import org.pulsebench.internal.tracking.Landmarks;
import org.pulsebench.internal.tracking.LiteNetwork;
import org.pulsebench.internal.tracking.Square;
import org.pulsebench.internal.video.Frame;

/** MediaPipe's 21 hand landmarks: the wrist, then four points along each finger from the thumb. */
public final class HandSkeleton implements LandmarkModel {
  private static final int SIDE_PIXELS = 224;
  private static final int POINTS = 21;
  private static final int WRIST = 0;
  private static final int MIDDLE_KNUCKLE = 9;
  private static final int[] KNUCKLES = {5, 9, 13, 17};
  private static final int KNUCKLE_TO_TIP = 3;
  private static final int[] PALM = {0, 1, 5, 9, 13, 17};

  /** The views that the model was trained with: shares of a box, towards the fingers and across. */
  private static final double DETECTED_SHIFT = 0.5;

  private static final double DETECTED_SCALE = 2.6;
  private static final int[] FRAMED = {0, 1, 2, 3, 5, 6, 9, 10, 13, 14, 17, 18};
  private static final double FRAMED_SHIFT = 0.1;
  private static final double FRAMED_SCALE = 2;

  private static final float PRESENT = 0.5f;
  private static final float SURELY_PRESENT = 0.8f;

  /** An open palm's area is about half its length squared; under this it is seen from the edge. */
  private static final double MIN_AREA_SHARE = 0.2;

  private static final int FIST_FINGERS = 3;

  /** With this many palm lengths, the aligned patch just reaches the palm's edges. */
  private static final double BODY_LENGTHS = 1.3;

  private final LiteNetwork network;

  HandSkeleton(byte[] weights) {
    network = new LiteNetwork(weights, SIDE_PIXELS, 0);
  }

  /** The wrist, the thumb's base and the four knuckles, in order around the palm. */
  public static Landmarks palm(Landmarks hand) {
    return hand.only(PALM);
  }

  /** How far the line from the wrist to the middle finger is turned clockwise from upright. */
  public static double tiltRadians(Landmarks hand) {
    return hand.radians(WRIST, MIDDLE_KNUCKLE) + Math.PI / 2;
  }

  /** The detector's points 0 and 2 are the wrist and the middle finger's knuckle. */
  static Square viewOf(AnchorDetector.Detection palm) {
    return new Square(palm.x(), palm.y(), palm.size(), palm.radians(0, 2) + Math.PI / 2)
        .raised(DETECTED_SHIFT)
        .scaled(DETECTED_SCALE);
  }

  @Override
  public Optional<Fit> fit(Frame frame, Square view, boolean sure) {
    Affine toFrame = network.run(frame, view);
    if (!(network.output(1)[0] > (sure ? SURELY_PRESENT : PRESENT))) {
      return Optional.empty();
    }
    Landmarks hand = Landmarks.of(network.output(0), POINTS).moved(toFrame);
    return Optional.of(new Fit(hand, showsPalm(hand, network.output(2)[0])));
  }

  @Override
  public Square view(Landmarks hand) {
    return hand.only(FRAMED).around(tiltRadians(hand)).raised(FRAMED_SHIFT).scaled(FRAMED_SCALE);
  }

  @Override
  public Square body(Landmarks hand) {
    return palm(hand).around(tiltRadians(hand)).scaled(BODY_LENGTHS);
  }

  @Override
  public void close() {
    network.close();
  }

  /** Seen from the back, the palm's corners run the other way round than that hand's should. */
  private static boolean showsPalm(Landmarks hand, float handedness) {
    double length = hand.distance(WRIST, MIDDLE_KNUCKLE);
    double area = palm(hand).signedArea() * (handedness > 0.5 ? -1 : 1);
    long folded =
        IntStream.of(KNUCKLES)
            .filter(
                knuckle ->
                    hand.distance(WRIST, knuckle + KNUCKLE_TO_TIP) < hand.distance(WRIST, knuckle))
            .count();
    return area > MIN_AREA_SHARE * length * length && folded < FIST_FINGERS;
  }
}
