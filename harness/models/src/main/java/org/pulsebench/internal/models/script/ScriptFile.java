package org.pulsebench.internal.models.script;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.files.AtomicFile;
import org.pulsebench.internal.files.IoFailure;
import org.pulsebench.internal.models.engine.Engines;
import org.pulsebench.internal.models.prediction.ModelMetadata;

/** A file that {@code torch.jit} saved. Reading one runs none of it, and loads no native code. */
public final class ScriptFile {
  private static final String HOW_TO_EXPORT =
      "; export it in Python with: net = MyNet(); net.load_state_dict(torch.load(\"weights.pth\"));"
          + " torch.jit.script(net).save(\"net.pt\")";

  /** Where Python's {@code _extra_files} finds {@code pulsebench.json}. */
  private static final String METADATA = "extra/pulsebench.json";

  private static final int NEWEST_VERSION = 10;
  private static final String ZIP = "PK\3\4";
  private static final char PICKLE = 0x80;

  private final Path path;
  private final List<ModuleTensor> tensors;
  private final long parameters;
  private final ModelMetadata metadata;

  private ScriptFile(Path path, Map<String, byte[]> records) {
    this.path = path;
    requireScript(records);
    requireKnownVersion(records);
    try {
      tensors = ModuleTensor.list(requireNonNull(records.get(ScriptArchive.ATTRIBUTES)), records);
      parameters =
          tensors.stream()
              .filter(ModuleTensor::parameter)
              .map(ModuleTensor::view)
              .distinct()
              .mapToLong(ModuleTensor.View::size)
              .sum();
    } catch (RuntimeException e) {
      throw new InputException(path, "its " + ScriptArchive.ATTRIBUTES + " is damaged");
    }
    metadata =
        new ModelMetadata(path, entries(records.getOrDefault(METADATA, "{}".getBytes(UTF_8))));
  }

  /**
   * Reads all but the weights.
   *
   * @throws InputException if it is missing, damaged or another kind of file
   */
  public static ScriptFile read(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new InputException(path, "there is no such model file");
    }
    String start = start(path);
    if (!start.startsWith(ZIP)) {
      throw new InputException(
          path,
          (start.indexOf(PICKLE) == 0
                  ? "it is a pickle, such as a state_dict from an old torch.save, and not a scripted module"
                  : "it is not a TorchScript file (an ONNX file needs type: onnx)")
              + HOW_TO_EXPORT);
    }
    return new ScriptFile(path, archive(path, name -> !ScriptArchive.isStorage(name)).records());
  }

  /** Whether a file starts as those that PyTorch saves do, which no ONNX file does. */
  public static boolean isFromPyTorch(Path path) {
    return Files.isRegularFile(path)
        && (start(path).startsWith(ZIP) || start(path).indexOf(PICKLE) == 0);
  }

  Path path() {
    return path;
  }

  public ModelMetadata metadata() {
    return metadata;
  }

  /** Its weights, with tied ones counted once. */
  public long parameters() {
    return parameters;
  }

  List<ModuleTensor> tensors() {
    return tensors;
  }

  /** The whole file. */
  ScriptArchive archive() {
    return archive(path, name -> true);
  }

  static void write(Path file, ScriptArchive archive, Map<String, String> metadata) {
    byte[] json = new ObjectMapper().valueToTree(metadata).toString().getBytes(UTF_8);
    AtomicFile.write(file, archive.with(Map.of(METADATA, json))::writeTo);
  }

  private static String start(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(ZIP.length()), ISO_8859_1);
    } catch (IOException e) {
      throw IoFailure.of("read", path, e);
    }
  }

  private static ScriptArchive archive(Path path, Predicate<String> wanted) {
    try (SeekableByteChannel channel = Files.newByteChannel(path)) {
      return ScriptArchive.read(channel, wanted);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          path, "it is cut short, damaged or too large: " + Engines.rootCause(e));
    }
  }

  private void requireScript(Map<String, byte[]> records) {
    byte[] pickle = records.get(ScriptArchive.ATTRIBUTES);
    if (pickle != null && records.containsKey("constants.pkl")) {
      return;
    }
    String kind;
    if (records.keySet().stream()
        .anyMatch(name -> name.matches("serialized_exported.*|archive_format"))) {
      kind = "it is a program from torch.export";
    } else if (pickle == null) {
      kind = "it is a zip file of something else";
    } else if (new String(pickle, ISO_8859_1).contains("_forward_hooks")) {
      kind = "it is a pickled module from torch.save, which needs its Python class";
    } else {
      kind = "it is a state_dict or checkpoint from torch.save, which holds weights but no network";
    }
    throw new InputException(path, kind + ", and not a scripted module" + HOW_TO_EXPORT);
  }

  private void requireKnownVersion(Map<String, byte[]> records) {
    byte[] record =
        records.getOrDefault(".data/version", records.getOrDefault("version", new byte[0]));
    String version = new String(record, UTF_8).strip();
    if (version.matches("\\d{1,9}") && Integer.parseInt(version) > NEWEST_VERSION) {
      throw new InputException(
          path,
          "it comes from a newer PyTorch: its format is version "
              + version
              + ", and libtorch 2.7.1 reads up to "
              + NEWEST_VERSION
              + "; script it with PyTorch 2.7");
    }
  }

  private Map<String, String> entries(byte[] json) {
    try {
      JsonNode tree = new ObjectMapper().readTree(json);
      if (!tree.isObject()) {
        throw new InputException(path, "its " + METADATA + " must hold a JSON object");
      }
      Map<String, String> entries = new TreeMap<>();
      for (Map.Entry<String, JsonNode> entry : tree.properties()) {
        JsonNode value = entry.getValue();
        entries.put(entry.getKey(), value.isTextual() ? value.asText() : value.toString());
      }
      return entries;
    } catch (IOException e) {
      throw new InputException(path, "its " + METADATA + " is not valid JSON");
    }
  }
}
