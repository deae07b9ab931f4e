package org.wbsar.phantoms.internal.formats;

import org.jspecify.annotations.Nullable;
import org.wbsar.phantoms.Dielectric;

/**
 * What a file says about one of its labels.
 *
 * @param tissue the library's name for it, or {@code air}, where the file settles that
 * @param problem why the label cannot be used unless the user's table assigns it
 * @param frequencyHz the frequency that the fixed values are for
 */
public record LabelNote(
    String name,
    @Nullable String tissue,
    @Nullable Double densityKgM3,
    @Nullable Dielectric fixed,
    @Nullable String problem,
    @Nullable Double frequencyHz) {
  private static final String AIR = "air";

  public LabelNote(
      String name,
      @Nullable String tissue,
      @Nullable Double densityKgM3,
      @Nullable Dielectric fixed,
      @Nullable String problem) {
    this(name, tissue, densityKgM3, fixed, problem, null);
  }

  public static LabelNote named(String name) {
    return new LabelNote(name, null, null, null, null);
  }

  public static LabelNote of(String name, String tissue) {
    return new LabelNote(name, tissue, null, null, null);
  }

  public static LabelNote air(String name) {
    return new LabelNote(name, AIR, null, null, null);
  }

  public static LabelNote unusable(String name, String problem) {
    return new LabelNote(name, null, null, null, problem);
  }
}
