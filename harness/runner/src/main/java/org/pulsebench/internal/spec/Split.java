package org.pulsebench.internal.spec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.settings.SettingsTrees;

/** The spec's {@code protocol.split}. Each type reads only some of the keys. */
public record Split(
    @Setting("The default is none when nothing trains or is tuned, and k-fold otherwise.")
        @Nullable Kind type,
    @Setting(value = "For k-fold: the number of folds.", min = 2, max = 1000) int folds,
    @Setting("For holdout: the test subjects. For cross-dataset: the test datasets.")
        List<String> test,
    @Setting(
            "For holdout: the training subjects, if not all the others. For cross-dataset: the training datasets.")
        List<String> train,
    @Setting(
            value = "For holdout: how many of the last subjects, in natural order, are tested.",
            min = 1)
        @Nullable Integer testLast,
    @Setting(
            value = "For by-clip: the share of each subject's clips that is tested.",
            min = 0.01,
            max = 0.99)
        double testShare,
    @Setting(
            value = "The share of the training subjects that is kept for validation.",
            min = 0,
            max = 0.9)
        double validationShare) {
  static final Split DEFAULTS = new Split(null, 3, List.of(), List.of(), null, 0.1, 0.15);

  /** The ways to split. */
  public enum Kind {
    NONE,
    HOLDOUT,
    K_FOLD,
    CROSS_DATASET,
    OFFICIAL,
    /** The palm paper's protocol, which puts every subject on both sides. */
    BY_CLIP;

    List<String> keys() {
      return switch (this) {
        case NONE -> List.of("type");
        case HOLDOUT -> List.of("type", "test", "train", "test_last", "validation_share");
        case K_FOLD -> List.of("type", "folds", "validation_share");
        case CROSS_DATASET -> List.of("type", "train", "test", "validation_share");
        case OFFICIAL -> List.of("type", "validation_share");
        case BY_CLIP -> List.of("type", "test_share", "validation_share");
      };
    }
  }

  public Kind kind() {
    return type == null ? Kind.NONE : type;
  }

  Split orElse(Kind fallback) {
    return new Split(
        type == null ? fallback : type, folds, test, train, testLast, testShare, validationShare);
  }

  ObjectNode tree() {
    ObjectNode tree = SettingsTrees.of(this).retain(kind().keys());
    tree.properties().removeIf(entry -> entry.getValue().isArray() && entry.getValue().isEmpty());
    return tree;
  }
}
