package org.pulsebench.internal.models.engine;

import ai.djl.engine.Engine;
import ai.djl.engine.EngineException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pulsebench.api.SetupException;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.CacheFolder;
import org.pulsebench.internal.files.IoFailure;

/** The only way to DJL's engines: it sets DJL's switches before any of DJL's classes start. */
public final class Engines {
  private static final String ONNX_RUNTIME_PATH = "onnxruntime.native.path";
  private static final Map<String, Engine> LOADED = new HashMap<>();

  static {
    // Without these, DJL asks a cloud's metadata address, sends telemetry and downloads natives.
    System.setProperty("OPT_OUT_TRACKING", "true");
    System.setProperty("ai.djl.offline", "true");
    // Otherwise scoring would load libtorch too.
    System.setProperty("ai.djl.onnx.disable_alternative", "true");
    // Scoring sessions have their own threads; this is the pool that they would share.
    System.setProperty("ai.djl.onnxruntime.num_threads", "1");
    System.setProperty("ai.djl.onnxruntime.num_interop_threads", "1");
  }

  private Engines() {}

  public static Engine pyTorch() {
    return load("PyTorch", folder -> System.setProperty("ENGINE_CACHE_DIR", folder.toString()));
  }

  public static Engine onnxRuntime() {
    return load("OnnxRuntime", Engines::unpackOnnxRuntime);
  }

  private static synchronized Engine load(String name, Consumer<Path> prepare) {
    return LOADED.computeIfAbsent(name, unused -> start(name, prepare));
  }

  /** The lock keeps a process from deleting a folder that another has just unpacked. */
  private static Engine start(String name, Consumer<Path> prepare) {
    Path folder = CacheFolder.locate().resolve("natives");
    try {
      Files.createDirectories(folder);
      try (FileChannel lock =
          FileChannel.open(
              folder.resolve(name + ".lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        lock.lock();
        removeHalfUnpacked(folder.resolve(name.toLowerCase(Locale.ROOT)));
        prepare.accept(folder);
        return Engine.getEngine(name);
      }
    } catch (IOException e) {
      throw IoFailure.of("write", folder, e);
    } catch (EngineException | LinkageError e) {
      throw new SetupException(
          String.format(
              Locale.ROOT,
              "%s cannot start from %s: %s. It needs Linux or Windows on x86-64 or macOS 15 on Apple"
                  + " silicon, and a cache folder with 1 GB free from which programs may run",
              name,
              folder,
              rootCause(e)),
          e);
    }
  }

  /** A process killed while DJL unpacks libtorch leaves up to 500 MB behind. */
  private static void removeHalfUnpacked(Path engineFolder) throws IOException {
    if (!Files.isDirectory(engineFolder)) {
      return;
    }
    try (Stream<Path> files = Files.walk(engineFolder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        if (engineFolder.relativize(file).toString().startsWith("tmp")) {
          Files.delete(file);
        }
      }
    }
  }

  /** ONNX Runtime would unpack itself at every start, into a folder that a kill leaves behind. */
  private static void unpackOnnxRuntime(Path natives) {
    if (System.getProperty(ONNX_RUNTIME_PATH) != null) {
      return;
    }
    String platform = onnxRuntimePlatform();
    String version = ai.onnxruntime.OrtException.class.getPackage().getImplementationVersion();
    Path folder = natives.resolve("onnxruntime").resolve(version + "-" + platform);
    for (String library : List.of("onnxruntime", "onnxruntime4j_jni")) {
      String name = System.mapLibraryName(library);
      URL source = Engines.class.getResource("/ai/onnxruntime/native/" + platform + "/" + name);
      if (source == null) {
        throw new UnsatisfiedLinkError("there is no " + name + " for " + platform);
      }
      if (!Files.exists(folder.resolve(name))) {
        AtomicFile.write(
            folder.resolve(name),
            out -> {
              try (InputStream in = source.openStream()) {
                in.transferTo(out);
              }
            });
      }
    }
    System.setProperty(ONNX_RUNTIME_PATH, folder.toString());
  }

  private static String onnxRuntimePlatform() {
    String name = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    String system = name.startsWith("mac") ? "osx" : name.startsWith("win") ? "win" : "linux";
    return system + ("aarch64".equals(System.getProperty("os.arch")) ? "-aarch64" : "-x64");
  }

  /** DJL wraps the message that says what is wrong in several that do not. */
  public static String rootCause(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? String.valueOf(failure.getMessage()).strip() : rootCause(cause);
  }
}
