package org.pulsebench.internal.models.networks;

import static org.assertj.core.api.Assertions.assertThat;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.types.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.pulsebench.api.Device;
import org.pulsebench.api.Predictor;
import org.pulsebench.api.Signal;
import org.pulsebench.api.TrainSettings;
import org.pulsebench.internal.models.onnx.ModelFile;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.signal.Samples;

/** The work that {@link OwnProcessTest} needs a fresh JVM for. It prints what it finds. */
public final class Child {
  private Child() {}

  static Trainee<?> resumable() {
    return Trainee.named("pulsegan")
        .train("epochs", 30)
        .train("schedule", TrainSettings.Schedule.PLATEAU);
  }

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[1]);
    switch (args[0]) {
      case "train" -> resumable().fit(folder, System.out::println);
      case "poisoned" -> trainAll(folder);
      case "memory" -> {
        growth(
            Trainee.named("palm-gan")
                .set("channels", List.of(16, 32))
                .set("discriminatorUpdates", 1)
                .set("discriminatorChannels", List.of(8)),
            2000);
        growth(Trainee.named("dual-gan").set("ganEvery", 4), 60);
      }
      case "list" -> list(folder);
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  private static void trainAll(Path folder) {
    try (TorchSession torch = new TorchSession(Device.CPU, 1)) {
      NDArray unwritten = torch.array(new float[1], 1).getManager().create(new Shape(1000));
      System.out.println("unwritten memory holds " + unwritten.toFloatArray()[500]);
    }
    for (String name : Trainee.MODELS) {
      Trainee<?> standard = Trainee.of((NetworkModel<?>) Plugins.models().get(name));
      // Widths that fill no block, and the batch sizes at which libtorch changes its method.
      for (Trainee<?> trainee :
          List.of(
              standard.train("batchSize", 16),
              Trainee.named(name),
              Trainee.named(name).train("batchSize", 1))) {
        trainee.train("epochs", 1).fit(folder);
      }
      try (Predictor predictor = standard.open(folder)) {
        Signal pulse = predictor.predict(standard.clip(70, 0).frames());
        System.out.println(name + " " + Samples.varies(pulse.samples()));
      }
    }
    Trainee<?> scripted = ScriptedModelTest.trainee("dropout.pt").train("batchSize", 16);
    scripted.fit(folder);
    try (Predictor predictor = scripted.open(folder)) {
      System.out.println(
          "torchscript "
              + Samples.varies(predictor.predict(scripted.clip(70, 0).frames()).samples()));
    }
  }

  private static void growth(Trainee<?> trainee, int steps) throws IOException {
    try (ModelProbe probe = trainee.probe(8, 16)) {
      IntStream.range(0, Math.max(20, steps / 10)).forEach(step -> probe.trainingStep());
      long before = residentKb();
      IntStream.range(0, steps).forEach(step -> probe.trainingStep());
      System.out.println(residentKb() - before);
    }
  }

  private static long residentKb() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("RssAnon"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }

  private static void list(Path folder) throws IOException {
    for (String name : Trainee.MODELS) {
      describe((NetworkModel<?>) Plugins.models().get(name), Trainee.file(folder));
    }
    System.out.println(
        Files.readString(Path.of("/proc/self/maps")).matches("(?s).*lib(torch|onnxruntime).*"));
  }

  private static <S extends Record> void describe(NetworkModel<S> model, Path file) {
    S settings = model.defaults();
    ModelProbe.exportUntrained(model, settings, file);
    assertThat(model.losses(settings)).containsAll(model.defaultLoss(settings).keySet());
    assertThat(model.input(settings)).isEqualTo(ModelFile.read(file).input());
    assertThat(model.resolve(Device.AUTO)).isEqualTo("cpu");
  }
}
