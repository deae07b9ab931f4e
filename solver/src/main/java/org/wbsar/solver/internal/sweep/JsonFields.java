package org.wbsar.solver.internal.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Predicate;

/** The fields of a stored object. One that is missing or wrong is an IllegalArgumentException. */
record JsonFields(JsonNode node) {
  boolean has(String key) {
    return node.has(key);
  }

  JsonFields object(String key) {
    return new JsonFields(node.path(key));
  }

  double number(String key) {
    return field(key, value -> value.isNumber() && Double.isFinite(value.asDouble())).asDouble();
  }

  double positive(String key) {
    return field(key, value -> number(key) > 0).asDouble();
  }

  long whole(String key) {
    return field(key, JsonNode::canConvertToLong).asLong();
  }

  String string(String key) {
    return field(key, JsonNode::isTextual).asText();
  }

  JsonNode array(String key) {
    return field(key, JsonNode::isArray);
  }

  List<JsonFields> objects(String key) {
    return array(key).valueStream().map(JsonFields::new).toList();
  }

  /** None where the key is absent. */
  List<JsonFields> anyObjects(String key) {
    return has(key) ? objects(key) : List.of();
  }

  List<String> strings(String key) {
    return array(key).valueStream().map(JsonNode::asText).toList();
  }

  private JsonNode field(String key, Predicate<JsonNode> valid) {
    if (!valid.test(node.path(key))) {
      throw new IllegalArgumentException("\"" + key + "\" is missing or has an impossible value");
    }
    return node.path(key);
  }
}
