package org.pulsebench.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** What stands between an NVIDIA card and a training, as far as files and variables tell. */
public record GpuSetup(Map<String, String> variables, Path root) {
  public static GpuSetup ofThisMachine() {
    return new GpuSetup(System.getenv(), Path.of("/"));
  }

  public boolean hasDriver() {
    return Stream.of("proc/driver/nvidia/version", "dev/nvidiactl")
            .map(root::resolve)
            .anyMatch(Files::exists)
        || SearchPath.find("nvidia-smi", variables.getOrDefault("PATH", "")).isPresent();
  }

  /** The first thing to mend, for a machine on which no GPU was found. */
  public String nextStep() {
    if (!hasDriver()) {
      return "there is no NVIDIA driver";
    }
    if (!variables.containsKey("PYTORCH_LIBRARY_PATH")) {
      return "the bundled libtorch is the CPU build. Unpack libtorch 2.7.1 for CUDA 12.8, and export PYTORCH_LIBRARY_PATH=/path/to/libtorch/lib PYTORCH_VERSION=2.7.1 PYTORCH_FLAVOR=cu128";
    }
    if (!variables.containsKey("PYTORCH_FLAVOR")) {
      return "DJL must be told the build of libtorch: export PYTORCH_FLAVOR=cu128";
    }
    return "DJL counts GPUs through the system's libcudart.so, and found none. Put CUDA 12's lib64 folder on LD_LIBRARY_PATH, and check CUDA_VISIBLE_DEVICES";
  }
}
