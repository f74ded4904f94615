package org.pulsebench.internal.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.InputException;
import org.pulsebench.api.Recording;
import org.pulsebench.api.Series;
import org.pulsebench.internal.plugins.Plugins;
import org.pulsebench.internal.regions.RegionSettings;
import org.pulsebench.internal.synthetic.SampleDataset;

/**
 * The cache knows a recording by its files and its recipe, so whatever changes a read must change
 * that.
 */
class RecipeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"ubfc", "vipl", "ubfc-phys", "cohface", "mmpd", "bsipl", "palm-wrist", "table"})
  void everySettingThatChangesAReferenceChangesTheRecipe(String layout)
      throws ReflectiveOperationException {
    new SampleDataset(layout, 1, 2, 1, false).write(folder);

    assertThat(settingsThatMatter(Plugins.adapters().get(layout)))
        .containsAnyOf("inverted", "channel");
  }

  private <S extends Record> List<String> settingsThatMatter(DatasetAdapter<S> adapter)
      throws ReflectiveOperationException {
    S plain = with(adapter.defaults(), "region", RegionSettings.FRAME);
    Recording usual = adapter.open(folder, plain).recordings().get(0);
    List<String> matter = new ArrayList<>();
    for (RecordComponent setting : plain.getClass().getRecordComponents()) {
      Object value = other(setting.getAccessor().invoke(plain));
      Recording changed =
          adapter.open(folder, with(plain, setting.getName(), value)).recordings().get(0);
      if (!pulse(changed).equals(pulse(usual))) {
        assertThat(changed.recipe()).as(setting.getName()).isNotEqualTo(usual.recipe());
        matter.add(setting.getName());
      }
    }
    return matter;
  }

  @Test
  void everyColumnThatChangesAReferenceChangesTheRecipe() throws IOException {
    Files.writeString(folder.resolve("rgb.csv"), "time_s,r,g,b\n0,1,2,3\n0.1,2,3,4\n");
    Files.writeString(folder.resolve("ppg.csv"), "ppg,other\n1,2\n2,1\n3,3\n");
    Files.writeString(
        folder.resolve("dataset.csv"),
        """
        recording,subject,source,reference,reference_hz,reference_column,reference_offset_s,reference_drift_percent
        plain,1,rgb.csv,ppg.csv,50,,,
        rate,1,rgb.csv,ppg.csv,60,,,
        column,1,rgb.csv,ppg.csv,50,other,,
        offset,1,rgb.csv,ppg.csv,50,,0.1,
        drift,1,rgb.csv,ppg.csv,50,,,0.2
        """);
    TableAdapter adapter = new TableAdapter();

    assertThat(
            adapter.open(folder, adapter.defaults()).recordings().stream().map(Recording::recipe))
        .hasSize(5)
        .doesNotHaveDuplicates();
  }

  private static Object other(Object value) {
    if (value instanceof Boolean flag) {
      return !flag;
    }
    if (value instanceof Double number) {
      return number + 20;
    }
    if (value instanceof Enum<?> choice) {
      return Stream.of(choice.getDeclaringClass().getEnumConstants())
          .filter(each -> each != choice)
          .findFirst()
          .orElseThrow();
    }
    return value;
  }

  private static String pulse(Recording recording) {
    try {
      Series pulse = recording.readReference(recording.readTraces()).pulse();
      return Arrays.toString(pulse.timesSeconds()) + Arrays.toString(pulse.values());
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  @SuppressWarnings("unchecked") // The copy has the class of the original.
  private static <S extends Record> S with(S settings, String name, Object value)
      throws ReflectiveOperationException {
    RecordComponent[] parts = settings.getClass().getRecordComponents();
    Object[] values = new Object[parts.length];
    for (int i = 0; i < parts.length; i++) {
      values[i] = parts[i].getName().equals(name) ? value : parts[i].getAccessor().invoke(settings);
    }
    return (S)
        settings
            .getClass()
            .getConstructor(Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new))
            .newInstance(values);
  }
}
