package org.wbsar.surrogate.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.wbsar.inputs.InputException;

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

  /** {@code ifForeign} ends the sentence "The file is damaged, or …". */
  static <T> T read(Path file, Class<T> type, int newestVersion, String ifForeign)
      throws IOException {
    try {
      JsonNode json = MAPPER.readTree(Files.readAllBytes(file));
      if (json.required("format_version").asInt() > newestVersion) {
        throw new InputException(file + " is from a newer wbsar. Upgrade to report on it.");
      }
      return MAPPER.treeToValue(json, type);
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw new InputException(
          file + " is damaged, or " + ifForeign + ". Write it again, or delete it.", e);
    }
  }
}
