package org.pulsebench.internal.spec;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pulsebench.internal.fingerprint.ReferenceFingerprints;
import org.pulsebench.internal.settings.SettingsTrees;

/** What the harness writes into a trained model's metadata, and reads from an imported one's. */
public record ModelLabel(Map<String, String> metadata) {
  private static final String PREFIX = "pulsebench.";
  private static final String FINGERPRINTS = PREFIX + "fingerprints";

  /**
   * Describes a method's input, the conditions of its training, and the references behind its
   * weights.
   */
  public static ModelLabel of(
      MethodSpec method, Map<String, String> conditions, ReferenceFingerprints seen) {
    Map<String, String> metadata = new TreeMap<>();
    conditions.forEach((name, value) -> metadata.put(PREFIX + name, value));
    metadata.put(PREFIX + "rough", method.rough().tree().toString());
    metadata.put(PREFIX + "region", method.region());
    metadata.put(PREFIX + "method", method.tree().toString());
    metadata.put(FINGERPRINTS, seen.text());
    return new ModelLabel(metadata);
  }

  /** The rough signal that the model was trained on, as JSON. */
  public Optional<String> rough() {
    return Optional.ofNullable(metadata.get(PREFIX + "rough"));
  }

  public Optional<String> region() {
    return Optional.ofNullable(metadata.get(PREFIX + "region"));
  }

  /** Of the references that the model was trained or validated on. */
  Optional<ReferenceFingerprints> fingerprints() {
    return Optional.ofNullable(metadata.get(FINGERPRINTS)).map(ReferenceFingerprints::parse);
  }

  /** Whether a subject, written {@code dataset/id}, was trained or validated on. */
  public boolean saw(String subject) {
    return Stream.of("training_subjects", "validation_subjects")
        .anyMatch(
            key ->
                metadata
                    .getOrDefault(PREFIX + key, "")
                    .contains(SettingsTrees.value(subject).toString()));
  }
}
