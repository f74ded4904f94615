package org.pulsebench.internal.models.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;

/** Changes one component of a settings record, as {@code --set} does. */
public final class Edits {
  private Edits() {}

  /** The path names nested components with dots. */
  public static <R extends Record> R with(R settings, String path, Object value) {
    List<String> steps = List.of(path.split("\\.", 2));
    RecordComponent[] components = settings.getClass().getRecordComponents();
    assertThat(components).anyMatch(component -> component.getName().equals(steps.get(0)));
    try {
      Object[] values = new Object[components.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = components[i].getAccessor().invoke(settings);
        if (components[i].getName().equals(steps.get(0))) {
          values[i] = steps.size() == 1 ? value : with((Record) values[i], steps.get(1), value);
        }
      }
      @SuppressWarnings("unchecked")
      R changed =
          (R)
              settings
                  .getClass()
                  .getConstructor(
                      Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
                  .newInstance(values);
      return changed;
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
