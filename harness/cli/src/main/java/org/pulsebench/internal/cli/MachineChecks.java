package org.pulsebench.internal.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pulsebench.api.Device;
import org.pulsebench.api.InputException;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.assets.ModelPackage;
import org.pulsebench.internal.cache.Cache;
import org.pulsebench.internal.cache.FileClaim;
import org.pulsebench.internal.cache.Folders;
import org.pulsebench.internal.camera.FfmpegCamera;
import org.pulsebench.internal.face.FaceModels;
import org.pulsebench.internal.files.GpuSetup;
import org.pulsebench.internal.files.SearchPath;
import org.pulsebench.internal.hand.HandModels;
import org.pulsebench.internal.models.engine.Engines;
import org.pulsebench.internal.models.torch.TorchSession;
import org.pulsebench.internal.rig.sim.ProgramSources;
import org.pulsebench.internal.rig.sim.Toolchain;
import org.pulsebench.internal.tracking.LiteNetwork;
import org.pulsebench.internal.video.Ffmpeg;

/** Tries what PulseBench can do on this machine. Nothing is downloaded. */
final class MachineChecks {
  /** libtorch and ONNX Runtime unpack to about half of this. */
  private static final long LEAST_FREE_BYTES = 1_000_000_000L;

  /** One ability, with what was found or with what mends its lack. */
  record Finding(String check, boolean ok, String detail) {}

  private record Check(String name, Supplier<String> attempt) {
    Finding run() {
      try {
        return new Finding(name, true, attempt.get());
      } catch (SetupException | InputException | UncheckedIOException e) {
        return new Finding(name, false, String.valueOf(e.getMessage()));
      }
    }
  }

  private MachineChecks() {}

  /** Each check runs when the stream reaches it. */
  static Stream<Finding> run(Cache cache) {
    return Stream.of(
            new Check("cache space", () -> space(cache.root())),
            new Check("cache locks", () -> locks(cache.root())),
            new Check("video", MachineChecks::video),
            new Check("face models", () -> models(FaceModels.cached())),
            new Check("hand models", () -> models(HandModels.cached())),
            new Check("training", () -> "libtorch " + Engines.pyTorch().getVersion()),
            new Check("inference", () -> "ONNX Runtime " + Engines.onnxRuntime().getVersion()),
            new Check("GPU", MachineChecks::gpu),
            new Check("rig tools", MachineChecks::rig),
            new Check("camera", MachineChecks::camera),
            new Check("Slurm", MachineChecks::slurm))
        .map(Check::run);
  }

  private static String space(Path cache) {
    inCache(() -> Folders.create(cache));
    long free = cache.toFile().getUsableSpace();
    String found = String.format(Locale.ROOT, "%.1f GB free in %s", free / 1e9, cache);
    if (free < LEAST_FREE_BYTES) {
      throw new SetupException(
          "only "
              + found
              + "; run `pulsebench cache prune`, or export PULSEBENCH_CACHE=FOLDER on a larger disk");
    }
    return found;
  }

  private static String locks(Path cache) {
    Path file = cache.resolve("locks").resolve("doctor-" + UUID.randomUUID());
    inCache(
        () -> {
          FileClaim.attempt(file)
              .orElseThrow(() -> new SetupException("a new file cannot be locked in " + cache))
              .close();
          Folders.delete(file);
        });
    return "files can be written and locked";
  }

  private static void inCache(Runnable attempt) {
    try {
      attempt.run();
    } catch (UncheckedIOException | SetupException e) {
      throw new SetupException(
          e.getMessage()
              + "; export PULSEBENCH_CACHE=FOLDER, on a file system that you can write and that has locks",
          e);
    }
  }

  private static String video() {
    Ffmpeg.load();
    return "FFmpeg loads";
  }

  private static String models(ModelPackage models) {
    if (!models.missing().isEmpty()) {
      throw new SetupException(
          "not installed. They are fetched on first use, or now by `pulsebench assets install`; without a network, add --from FILE");
    }
    LiteNetwork.loadLibrary();
    return "installed, and TensorFlow Lite loads";
  }

  private static String gpu() {
    if (!TorchSession.usesGpu(Device.AUTO)) {
      throw new SetupException("networks train on the CPU: " + GpuSetup.ofThisMachine().nextStep());
    }
    return Engines.pyTorch().getGpuCount() + " usable";
  }

  private static String rig() {
    Toolchain tools = new Toolchain();
    tools.firmware(ProgramSources.firmware());
    tools.board();
    return "the firmware and the simulated board build";
  }

  private static String camera() {
    FfmpegCamera.loadDrivers();
    return "FFmpeg's camera drivers load";
  }

  private static String slurm() {
    for (String program : List.of("sbatch", "squeue", "scancel")) {
      if (SearchPath.find(program, Objects.toString(System.getenv("PATH"), "")).isEmpty()) {
        throw new SetupException(
            program + " is not on the PATH. Use the cluster's login node, or `module load slurm`");
      }
    }
    return "its commands are on the PATH; `pulsebench doctor --executor slurm` asks a node";
  }
}
