package org.pulsebench.internal.binding;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;

/** Writes an undefined primitive as every other undefined value is written. */
public final class NanAsNull extends JsonSerializer<Double> {
  @Override
  public void serialize(Double value, JsonGenerator out, SerializerProvider provider)
      throws IOException {
    if (value.isNaN()) {
      out.writeNull();
    } else {
      out.writeNumber(value);
    }
  }
}
