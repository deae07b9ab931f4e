package org.wbsar.cli.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line inside the test's own JVM. */
record Invocation(int status, String out, String err) {
  static Invocation wbsar(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Wbsar.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Invocation(status, out.toString(), err.toString());
  }

  JsonNode json() throws JsonProcessingException {
    if (status != 0) {
      throw new AssertionError("Exit status " + status + ": " + err);
    }
    return new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(out);
  }
}
