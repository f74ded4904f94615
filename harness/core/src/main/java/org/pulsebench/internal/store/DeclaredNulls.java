package org.pulsebench.internal.store;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers.DoubleDeserializer;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pulsebench.internal.binding.AddedComponent;

/**
 * Tells Jackson what a record's declaration says about a value that is null or absent: it is
 * refused, unless its component is {@link Nullable} or {@link AddedComponent}.
 */
final class DeclaredNulls extends NopAnnotationIntrospector {
  private static final long serialVersionUID = 1;

  @Override
  public JsonSetter.Value findSetterInfo(Annotated member) {
    RecordComponent component = component(member);
    if (component == null) {
      return JsonSetter.Value.empty();
    }
    Nulls value = Nulls.FAIL;
    if (component.getAnnotatedType().isAnnotationPresent(Nullable.class) || isNanable(component)) {
      value = Nulls.SET;
    } else if (component.isAnnotationPresent(AddedComponent.class)) {
      value = Nulls.AS_EMPTY;
    }
    return JsonSetter.Value.construct(value, holdsAnything(component) ? Nulls.SET : Nulls.FAIL);
  }

  @Override
  public @Nullable Object findDeserializer(Annotated member) {
    RecordComponent component = component(member);
    return component != null && isNanable(component)
        ? new DoubleDeserializer(Double.class, Double.NaN)
        : null;
  }

  private static boolean isNanable(RecordComponent component) {
    return component.getType() == double.class
        && component.isAnnotationPresent(AddedComponent.class);
  }

  /** As a trial's settings do, whose types only the file knows. */
  private static boolean holdsAnything(RecordComponent component) {
    return component.getGenericType() instanceof ParameterizedType generic
        && List.of(generic.getActualTypeArguments()).contains(Object.class);
  }

  private static @Nullable RecordComponent component(Annotated member) {
    return member instanceof AnnotatedParameter parameter
            && parameter.getDeclaringClass().isRecord()
        ? parameter.getDeclaringClass().getRecordComponents()[parameter.getIndex()]
        : null;
  }
}
