package org.pulsebench.internal.regions;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.video.Frame;

/**
 * Seeks a palm in the way that suits the light. The hand models are loaded, and so downloaded, only
 * for ordinary light, and never once a green-lit palm has been found.
 */
final class PalmSampler implements RegionSampler {
  private static final double LIGHT_SECONDS = 0.095;

  private final LitPalmSampler lit = new LitPalmSampler();
  private @Nullable HandSampler hand;
  private Lighting lighting = Lighting.NONE;
  private double lightingSeconds = Double.NEGATIVE_INFINITY;
  private boolean tracked;
  private boolean sawGreen;
  private boolean foundLit;
  private boolean foundHand;

  @Override
  public FrameColours sample(Frame frame) {
    // The threshold would take anything for a palm once the room's light is on.
    if (!tracked || foundLit || frame.timeSeconds() - lightingSeconds >= LIGHT_SECONDS) {
      lighting = Lighting.of(frame);
      lightingSeconds = frame.timeSeconds();
    }
    FrameColours measured = FrameColours.NONE;
    if (lighting == Lighting.GREEN) {
      measured = lit.sample(frame);
      sawGreen = true;
      foundLit |= measured.tracked();
    } else {
      lit.lose();
      if (!foundLit && (lighting == Lighting.ORDINARY || foundHand)) {
        hand = hand == null ? new HandSampler() : hand;
        measured = hand.sample(frame);
        foundHand |= measured.tracked();
      }
    }
    tracked = measured.tracked();
    return measured;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(lit.notes());
    if (hand != null) {
      notes.addAll(hand.notes());
    }
    if (foundLit && foundHand) {
      notes.add("the light turns from ordinary to green, and the palm's traces jump there");
    }
    return notes;
  }

  @Override
  public String absence() {
    String cause;
    if (hand != null && hand.sawHiddenPalm()) {
      cause = "a hand is in view, but as a fist, or from its back or edge";
    } else if (hand != null) {
      cause = "the hand models see no hand, and it is not a green-lit hand in the dark";
    } else {
      cause = sawGreen ? "the green light falls on nothing like a hand" : "it is dark throughout";
    }
    return "no palm was found in any frame (" + cause + ")";
  }

  @Override
  public void close() {
    if (hand != null) {
      hand.close();
    }
  }
}
