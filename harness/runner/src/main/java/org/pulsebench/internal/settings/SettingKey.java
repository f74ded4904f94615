package org.pulsebench.internal.settings;

import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsebench.api.Setting;

/** A component of a settings record, as a spec sees it. */
public record SettingKey(RecordComponent component) {
  public static List<SettingKey> of(Class<?> type) {
    return Stream.of(type.getRecordComponents()).map(SettingKey::new).toList();
  }

  public static List<String> names(Class<?> type) {
    return of(type).stream().map(SettingKey::name).toList();
  }

  /** An enum's constant as a spec spells it. */
  public static String word(Object constant) {
    return ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static List<String> words(Class<?> enumType) {
    return Stream.of(enumType.getEnumConstants()).map(SettingKey::word).toList();
  }

  public String name() {
    return component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
  }

  Type type() {
    return component.getGenericType();
  }

  String description() {
    return setting().map(Setting::value).orElse("");
  }

  double min() {
    return setting().map(Setting::min).orElse(Double.NEGATIVE_INFINITY);
  }

  double max() {
    return setting().map(Setting::max).orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether a spec must give it, which depends on whether its record has defaults. */
  boolean required(boolean hasDefaults) {
    return setting().map(Setting::required).orElse(false)
        || !(hasDefaults || nullable() || emptyValue() != null);
  }

  boolean nullable() {
    return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }

  /** The value when a spec is silent. */
  @Nullable Object defaultIn(@Nullable Record defaults) {
    return defaults == null ? emptyValue() : valueIn(defaults);
  }

  @Nullable Object valueIn(Record settings) {
    try {
      java.lang.reflect.Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(settings);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + component, e);
    }
  }

  private @Nullable Object emptyValue() {
    if (component.getType() == List.class) {
      return List.of();
    }
    return component.getType() == Map.class ? Map.of() : null;
  }

  private Optional<Setting> setting() {
    return Optional.ofNullable(component.getAnnotation(Setting.class));
  }
}
