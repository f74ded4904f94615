package org.pulsebench.internal.hand;

import java.util.Arrays;
import java.util.Map;
import org.pulsebench.internal.assets.ModelPackage;
import org.pulsebench.internal.tracking.AnchorDetector;
import org.pulsebench.internal.tracking.LandmarkTracker;

/** MediaPipe's palm detector and hand landmarks, in their lite forms, from Google's npm package. */
public final class HandModels {
  public static final String PACKAGE = "@mediapipe/hands@0.4.1675469240";

  private static final String DETECTORS = "hands_solution_packed_assets.data";
  private static final String LANDMARKS = "hand_landmark_lite.tflite";
  private static final Map<String, String> SHA_256 =
      Map.of(
          DETECTORS, "bdce7b66bfc5b39ba86a47775c98e0b186fe73f8308c2279f852af4c89ffdf42",
          LANDMARKS, "d7fde8ac11f8ce03f8663775bfc323f4fc9f2a38062b4f4efa142874ef5b2a48");
  private static final int LITE_DETECTOR_START = 2_341_291;

  /** The detector sees palms far smaller than its view, so one size of tiles is enough. */
  private static final AnchorDetector.Design PALM_DETECTOR =
      new AnchorDetector.Design(192, 0, 1, HandSkeleton::viewOf);

  private HandModels() {}

  /** The models in the user's cache folder. */
  public static ModelPackage cached() {
    return ModelPackage.cached("hand models", PACKAGE, SHA_256);
  }

  /** A tracker for one recording. It downloads the models if they are not installed. */
  public static LandmarkTracker tracker() {
    ModelPackage models = cached();
    byte[] detectors = models.bytes(DETECTORS);
    byte[] landmarks = models.bytes(LANDMARKS);
    return new LandmarkTracker(
        new AnchorDetector(
            Arrays.copyOfRange(detectors, LITE_DETECTOR_START, detectors.length), PALM_DETECTOR),
        new HandSkeleton(landmarks));
  }
}
