package org.pulsebench.internal.models.networks;

import static org.assertj.core.api.Assertions.assertThat;

import ai.djl.ndarray.NDArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pulsebench.api.Band;
import org.pulsebench.api.Device;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.internal.models.layers.Weight;
import org.pulsebench.internal.models.layers.WeightSpec;
import org.pulsebench.internal.models.torch.LayerNetwork;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.models.torch.TrainableNetwork;
import org.pulsebench.internal.models.training.AdversaryGauge;
import org.pulsebench.internal.models.training.Learner;
import org.pulsebench.internal.models.training.LossMix;
import org.pulsebench.internal.models.training.ModelDesign;
import org.pulsebench.internal.models.training.StepActions;
import org.pulsebench.internal.models.windows.TrainingExample;
import org.pulsebench.model.Tensor;

class AlternatingStepsTest {
  private static final List<String> NETWORKS =
      List.of("discriminator", "estimator", "g_noise", "g_phy");

  @Test
  void dualGanMakesThePapersFourUpdates() {
    assertThat(changes(Trainee.named("dual-gan"), 0))
        .containsExactly("estimator", "g_phy", "estimator g_noise", "discriminator");
  }

  @Test
  void dualGanWithoutItsNoiseGanHasNoMapGenerators() {
    assertThat(changes(Trainee.named("dual-gan").set("noiseGan", false), 0))
        .containsExactly("estimator", "estimator", "discriminator");
  }

  @Test
  void betweenGanRoundsOnlyTheEstimatorLearns() {
    assertThat(changes(Trainee.named("dual-gan").set("ganEvery", 2), 1))
        .containsExactly("estimator");
  }

  @Test
  void palmGanUpdatesItsDiscriminatorThreeTimes() {
    assertThat(changes(Trainee.named("palm-gan"), 0))
        .containsExactly("discriminator", "discriminator", "discriminator", "estimator");
  }

  @Test
  void pulseGanAlternatesAndItsDaeHasNoDiscriminator() {
    Trainee<?> pulseGan = Trainee.named("pulsegan");
    assertThat(changes(pulseGan, 0)).containsExactly("discriminator", "estimator");
    assertThat(changes(pulseGan.loss(Map.of("waveform", 1.0)), 0)).containsExactly("estimator");
  }

  /** The networks whose tensors each update changed, in a step after all have been made. */
  private static List<String> changes(Trainee<?> trainee, int index) {
    ModelDesign plain = trainee.design();
    List<Spy> spies = new ArrayList<>();
    ModelDesign watched =
        new ModelDesign(
            plain.preprocessing(),
            plain.label(),
            plain.blueprint(),
            plain.parts(),
            plain.adversary(),
            (batch, mix, moves) ->
                plain.game().play(batch, mix, spies.isEmpty() ? moves : spies.get(0).on(moves)));
    Random random = new Random(1);
    try (Learner learner = learner(trainee, watched)) {
      List<TrainingExample> batch = ExportTest.batch(plain, 4, 96, random);
      learner.step(batch, new Learner.Step(1, 0, 0.01, random));
      spies.add(new Spy(learner));
      learner.step(batch, new Learner.Step(1, index, 0.01, random));
      return spies.get(0).changes;
    }
  }

  static Learner learner(Trainee<?> trainee, ModelDesign design) {
    return new Learner(
        design,
        new LossMix.Objective(trainee.loss(), 30, Band.DEFAULT, 1024),
        // Without momentum, only a gradient of this very update can move a weight.
        new TrainSettings.Adam(0, 0.999, 0),
        1,
        () -> new TorchSession(Device.CPU, 1));
  }

  private static final class Spy implements StepActions {
    final List<String> changes = new ArrayList<>();
    private final Learner learner;
    private StepActions moves;

    Spy(Learner learner) {
      this.learner = learner;
    }

    Spy on(StepActions real) {
      moves = real;
      return this;
    }

    @Override
    public void descend(Tensor loss, String... networks) {
      watch(() -> moves.descend(loss, networks));
    }

    @Override
    public void descendGauged(Tensor loss, Tensor adversarial, String... networks) {
      watch(() -> moves.descendGauged(loss, adversarial, networks));
    }

    @Override
    public AdversaryGauge gauge() {
      return moves.gauge();
    }

    @Override
    public boolean hasBudget() {
      return moves.hasBudget();
    }

    private void watch(Runnable update) {
      List<Integer> before = fingerprints();
      update.run();
      // A gradient left on another network would reach its weights at its next update.
      learner.networks().values().forEach(Spy::assertHoldsNoGradient);
      List<Integer> after = fingerprints();
      changes.add(
          IntStream.range(0, NETWORKS.size())
              .filter(i -> !before.get(i).equals(after.get(i)))
              .mapToObj(NETWORKS::get)
              .collect(Collectors.joining(" ")));
    }

    private static void assertHoldsNoGradient(LayerNetwork network) {
      for (String name : network.weights().keySet()) {
        NDArray tensor =
            network.tensor(new WeightSpec(name, WeightSpec.Kind.STATISTIC, 0, 0, new long[0]));
        if (tensor.hasGradient()) {
          assertThat(tensor.getGradient().abs().sum().getFloat()).as(name).isZero();
        }
      }
    }

    private List<Integer> fingerprints() {
      return NETWORKS.stream()
          .map(name -> learner.network(name).weights().values().stream().map(Weight::values))
          .map(tensors -> Arrays.deepHashCode(tensors.toArray()))
          .toList();
    }

    @Override
    public TrainableNetwork network(String name) {
      return moves.network(name);
    }

    @Override
    public Tensor record(String term, Tensor value) {
      return moves.record(term, value);
    }

    @Override
    public int index() {
      return moves.index();
    }

    @Override
    public Random random() {
      return moves.random();
    }
  }
}
