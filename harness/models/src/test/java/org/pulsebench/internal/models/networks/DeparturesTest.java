package org.pulsebench.internal.models.networks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pulsebench.api.Recipe;
import org.pulsebench.api.TrainableModel;
import org.pulsebench.internal.models.training.Edits;

class DeparturesTest {
  private static <S extends Record> List<String> ofDefaults(TrainableModel<S> model) {
    S settings = model.defaults();
    return model.departures(
        new Recipe<>(
            model.defaultRough(),
            "face",
            settings,
            model.defaultLoss(settings),
            model.defaultTraining()),
        30,
        10);
  }

  private static <S extends Record> List<String> ofPreset(TrainableModel<S> model, double rateHz) {
    return model.departures(model.presets().get("paper"), rateHz, 10);
  }

  @Test
  void theDefaultsSayWhereTheyLeaveThePaper() {
    assertThat(ofDefaults(new PulseGan()))
        .contains(
            "input pos of face (paper: chrom of cheeks)",
            "adversarial weight 0.1 (paper: 1)",
            "kernel 9 (preset: 31)",
            "training window 8 s (paper: 10 s)");
    assertThat(ofDefaults(new DualGan()))
        .contains("GAN updates on 1 batch in 16 (paper: all)", "22 epochs (paper: 10 epochs)");
    assertThat(ofDefaults(new PalmGan())).contains("rate 30 Hz (paper: 100 Hz)");
    assertThat(ofDefaults(new RegionUnet())).isEmpty();
  }

  @Test
  void aPresetKeepsOnlyWhatThePaperCannotGive() {
    assertThat(ofPreset(new PulseGan(), 30))
        .containsExactly(
            "labels aligned to the video", "cheeks from Face Mesh (paper: 68 landmarks)");
    assertThat(ofPreset(new PalmGan(), 100)).hasSize(2);
    assertThat(ofPreset(new DualGan(), 30)).hasSize(4).noneMatch(phrase -> phrase.contains("("));
  }

  @Test
  void aChangeToAPresetIsNamed() {
    PulseGan model = new PulseGan();
    Recipe<PulseGan.Settings> paper = model.presets().get("paper");
    assertThat(
            model.departures(
                new Recipe<>(
                    "column forehead",
                    "cheeks",
                    paper.settings(),
                    Map.of("waveform", 10.0),
                    Edits.with(paper.train(), "steps", 500)),
                30,
                10))
        .containsExactly(
            "input column forehead (paper: chrom of cheeks)",
            "no adversarial loss",
            "no spectrum loss",
            "500 steps (paper: 30 epochs)",
            "labels aligned to the video");
  }
}
