package org.pulsebench.internal.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Reference;
import org.pulsebench.api.Traces;
import org.pulsebench.internal.datasets.PalmWristAdapter;

/** The fixture was recorded from the simulated rig, and is never to be renewed. */
class StoredCaptureTest {
  @TempDir Path folder;

  @BeforeEach
  void copyFixture() throws IOException, URISyntaxException {
    PathUtils.copyDirectory(Path.of(getClass().getResource("format-1").toURI()), folder);
  }

  @Test
  void aCaptureWithACameraOfFormatOneStillOpens() {
    assertThat(open().synthetic()).isTrue();
    Recording clip = open().recordings().get(0);
    Traces traces = clip.readTraces();
    Reference reference = clip.readReference(traces);
    assertThat(traces.tracked()).hasSize(35).doesNotContain(false);
    assertThat(traces.notes()).as("drops are no dispute about the rate").isEmpty();
    assertThat(reference.pulse().timesSeconds()).hasSize(200).startsWith(0, 0.02);
    assertThat(reference.notes()).containsExactly("12.5 % of the frames were dropped");
  }

  @ParameterizedTest
  @CsvSource({"'', damaged", "null, damaged", "{\"format\": 1}, damaged", "{\"format\": 2}, newer"})
  void aLogThatCannotBeReadStopsOnlyItsOwnClip(String text, String cause) throws IOException {
    Files.writeString(folder.resolve("s01/01/camera.json"), text);
    Recording clip = open().recordings().get(0);
    assertThatThrownBy(() -> clip.readReference(clip.readTraces()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("camera.json", cause);
  }

  private Dataset open() {
    PalmWristAdapter adapter = new PalmWristAdapter();
    return adapter.open(folder, adapter.defaults());
  }
}
