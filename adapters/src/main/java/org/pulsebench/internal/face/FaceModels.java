package org.pulsebench.internal.face;

import java.util.Arrays;
import java.util.Map;
import org.pulsebench.internal.assets.ModelPackage;
import org.pulsebench.internal.tracking.AnchorDetector;
import org.pulsebench.internal.tracking.LandmarkTracker;

/** MediaPipe's BlazeFace and Face Mesh, which Google publishes as one file in an npm package. */
public final class FaceModels {
  public static final String PACKAGE = "@mediapipe/face_mesh@0.4.1657299874";

  private static final String FILE_NAME = "face_mesh_solution_packed_assets.data";
  private static final String SHA_256 =
      "dbe5905c582c0462cdaea17e7e6ecea92edaa8cccc515c5e2e7291f2cbb5fb99";
  private static final int MESH_START = 2_495_952;
  private static final int MESH_END = 3_737_848;
  private static final int DETECTOR_START = 3_757_224;

  /** BlazeFace misses faces much under a sixth of its view, so it is shown two sizes of tiles. */
  private static final AnchorDetector.Design BLAZE_FACE =
      new AnchorDetector.Design(128, -1, 2, FaceMesh::viewOf);

  private FaceModels() {}

  /** The models in the user's cache folder. */
  public static ModelPackage cached() {
    return ModelPackage.cached("face models", PACKAGE, Map.of(FILE_NAME, SHA_256));
  }

  /** A tracker for one recording. It downloads the models if they are not installed. */
  public static LandmarkTracker tracker() {
    byte[] bytes = cached().bytes(FILE_NAME);
    return new LandmarkTracker(
        new AnchorDetector(Arrays.copyOfRange(bytes, DETECTOR_START, bytes.length), BLAZE_FACE),
        new FaceMesh(Arrays.copyOfRange(bytes, MESH_START, MESH_END)));
  }
}
