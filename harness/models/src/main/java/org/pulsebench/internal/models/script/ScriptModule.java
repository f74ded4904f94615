package org.pulsebench.internal.models.script;

import ai.djl.engine.EngineException;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.types.DataType;
import ai.djl.pytorch.engine.PtNDManager;
import ai.djl.pytorch.engine.PtSymbolBlock;
import ai.djl.pytorch.jni.IValueUtils;
import ai.djl.pytorch.jni.JniUtils;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.pulsebench.api.InputException;
import org.pulsebench.internal.models.engine.Engines;
import org.pulsebench.internal.models.torch.TorchSession;

/** A user's module, loaded into libtorch. Loading and calling it run the user's program. */
final class ScriptModule implements AutoCloseable {
  /** A call that did not work. Its message is the cause alone, and names no file. */
  static final class CallFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CallFailure(String cause) {
      super(cause);
    }
  }

  private final PtNDManager manager;
  private final PtSymbolBlock block;

  /** It lives until it or the session is closed. */
  ScriptModule(TorchSession torch, Path file, ScriptArchive archive) {
    torch.zeroFreshMemory();
    manager = (PtNDManager) torch.manager();
    try {
      block =
          JniUtils.loadModule(
              manager, new ByteArrayInputStream(archive.bytes()), /* mapLocation= */ true, false);
    } catch (EngineException e) {
      throw new InputException(file, whyNotLoaded(Engines.rootCause(e)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The first output.
   *
   * @param training whether dropout and batch norm act as in training, and gradients are recorded
   */
  NDArray call(NDList arguments, boolean training) {
    if (training) {
      JniUtils.enableTrainingMode(block);
    } else {
      JniUtils.enableInferenceMode(block);
    }
    // The optimiser rewrites a graph after a few calls, so a resumed training would round
    // otherwise.
    JniUtils.setGraphExecutorOptimize(false);
    JniUtils.setGradMode(training);
    try {
      // A network may change its input in place, which others still need. DJL's duplicate() would
      // cut the generator off from a discriminator's gradient.
      NDList copies = new NDList(arguments.stream().map(argument -> argument.mul(1f)).toList());
      return first(IValueUtils.forward(block, copies, /* isTrain= */ true));
    } catch (EngineException e) {
      throw new CallFailure("it fails with: " + cause(e));
    } catch (UnsupportedOperationException e) {
      throw new CallFailure("it must return a tensor, or a tuple or list of tensors alone");
    } finally {
      JniUtils.setGradMode(true);
    }
  }

  /** The parameters under their names. They outlive any scope. */
  List<NDArray> parameters() {
    return JniUtils.moduleGetParams(block, manager).stream().map(TorchSession::lasting).toList();
  }

  /** The module as it is now, set for evaluation. */
  ScriptArchive save() {
    JniUtils.enableInferenceMode(block);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    JniUtils.writeModule(block, out, false);
    return ScriptArchive.of(out.toByteArray());
  }

  @Override
  public void close() {
    block.close();
  }

  /** The error that ends a TorchScript traceback, or else the first line. */
  static String cause(RuntimeException failure) {
    List<String> lines = Engines.rootCause(failure).lines().map(String::strip).toList();
    return lines.stream()
        .filter(line -> line.matches("[\\w.]*(Error|Exception): .*"))
        .reduce((earlier, later) -> later)
        .orElse(lines.isEmpty() ? "" : lines.get(0))
        .replaceAll(" Declaration: .*", "");
  }

  private static NDArray first(NDList outputs) {
    if (outputs.isEmpty() || (outputs.size() > 1 && !isNullOrEmpty(outputs.head().getName()))) {
      throw new CallFailure("it must return a tensor, or a tuple or list that starts with one");
    }
    NDArray first = outputs.head();
    if (first.getDataType() != DataType.FLOAT32) {
      throw new CallFailure(
          "it returns " + first.getDataType() + " values, and must return float32");
    }
    return first;
  }

  private static boolean isNullOrEmpty(String name) {
    return name == null || name.isEmpty();
  }

  private static String whyNotLoaded(String message) {
    String cause = message.lines().findFirst().orElse("").replaceAll("\\.?\\s*$", "");
    boolean unknown =
        message.matches(
            "(?s).*(Unknown builtin op|Arguments for call are not valid|Unknown type name|Expected at most|Keyword argument|Tried to access nonexistent).*");
    return "libtorch 2.7.1 cannot load it: "
        + cause
        + (unknown
            ? "; it comes from a newer PyTorch, or uses an extension such as torchvision's operators. Script it with PyTorch 2.7 alone"
            : "");
  }
}
