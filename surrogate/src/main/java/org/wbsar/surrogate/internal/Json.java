package org.wbsar.surrogate.internal;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.util.Locale;

/** How this package's records become JSON: {@code sarWKg} is the key {@code sar_w_kg}. */
final class Json {
  static final ObjectMapper MAPPER =
      new ObjectMapper()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .setPropertyNamingStrategy(
              new PropertyNamingStrategies.NamingBase() {
                private static final long serialVersionUID = 1;

                @Override
                public String translate(String name) {
                  return name.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
                }
              });

  private Json() {}
}
