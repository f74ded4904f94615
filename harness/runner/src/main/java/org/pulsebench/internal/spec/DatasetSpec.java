package org.pulsebench.internal.spec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.settings.SettingsTrees;

/** A dataset of the spec: its adapter, with that adapter's settings. */
public record DatasetSpec<S extends Record>(
    String name,
    DatasetAdapter<S> adapter,
    S settings,
    @Nullable Path path,
    List<String> exclude,
    Map<String, List<String>> where,
    @Nullable String samePeopleAs) {
  /** The keys that every dataset has, beside its adapter's own. */
  record Keys(
      @Setting(value = "The layout of the files.", required = true) String adapter,
      @Setting("The dataset's folder.") @Nullable Path path,
      @Setting("Ids of recordings to leave out.") List<String> exclude,
      @Setting("For a tag, the values to keep. The rest is left out, and counted.")
          Map<String, List<String>> where,
      @Setting("Another dataset in which the same subject id means the same person.")
          @Nullable String samePeopleAs) {
    static final Keys DEFAULTS = new Keys("", null, List.of(), Map.of(), null);
  }

  public Dataset open() {
    return adapter.open(path == null ? Path.of("") : path, settings);
  }

  /** The dataset whose subject ids say who this one's people are. */
  public String people() {
    return samePeopleAs == null ? name : samePeopleAs;
  }

  public ObjectNode tree() {
    ObjectNode tree =
        SettingsTrees.of(new Keys(adapter.name(), path, exclude, where, samePeopleAs));
    if (where.isEmpty()) {
      tree.remove("where");
    }
    return tree.setAll(SettingsTrees.of(settings));
  }
}
