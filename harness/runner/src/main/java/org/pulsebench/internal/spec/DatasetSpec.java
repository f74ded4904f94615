package org.pulsebench.internal.spec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Dataset;
import org.pulsebench.api.DatasetAdapter;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.settings.Trees;

/** A dataset of the spec: its adapter, with that adapter's settings. */
public record DatasetSpec<S extends Record>(
    String name, DatasetAdapter<S> adapter, S settings, @Nullable Path path, List<String> exclude) {
  /** The keys that every dataset has, beside its adapter's own. */
  record Keys(
      @Setting(value = "The layout of the files.", required = true) String adapter,
      @Setting("The dataset's folder.") @Nullable Path path,
      @Setting("Ids of recordings to leave out.") List<String> exclude) {
    static final Keys DEFAULTS = new Keys("", null, List.of());
  }

  public Dataset open() {
    return adapter.open(path == null ? Path.of("") : path, settings);
  }

  ObjectNode tree() {
    return Trees.of(new Keys(adapter.name(), path, exclude)).setAll(Trees.of(settings));
  }
}
