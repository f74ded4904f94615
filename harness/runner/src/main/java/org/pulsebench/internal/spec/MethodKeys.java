package org.pulsebench.internal.spec;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Contents;
import org.pulsebench.api.Setting;
import org.pulsebench.internal.settings.Node;
import org.pulsebench.results.Published;

/** A method as written. Nodes are bound once their plug-ins are known. */
record MethodKeys(
    @Setting("A rough method's name, {type: NAME} with its settings, or {column: NAME}.")
        @Nullable Node rough,
    @Setting("The skin region that the rough method reads: face, cheeks, palm or a table's own.")
        String region,
    @Setting("The model: its type, and that type's settings.") @Nullable Node model,
    @Setting("With paper, the input, network, losses and training of the model's paper.")
        @Nullable String preset,
    @Setting(value = "Weights by loss name. The map replaces the model's mix as a whole.", min = 0)
        Map<String, Double> loss,
    @Setting("How the model is trained. The defaults are the model's.") @Nullable Node train,
    @Setting("A paper's figures, shown beside the measured ones.") @Nullable Published published) {
  static final MethodKeys DEFAULTS =
      new MethodKeys(null, Contents.FACE, null, null, Map.of(), null, null);
}
