package org.wbsar.phantoms;

import org.wbsar.phantoms.internal.tissues.FixedTissue;

/** What a material does to a field: a fit from the library, or values fixed by the user. */
public interface Tissue {
  /** The library's name, such as {@code fat_not_infiltrated}, or {@code fixed}. */
  String name();

  Dielectric at(double frequencyHz);

  /** Whether the values are fixed, and so hold at one frequency only. */
  boolean isFixed();

  /** A tissue with these values at whatever frequency is asked for. */
  static Tissue fixed(Dielectric values) {
    return new FixedTissue(values, null);
  }
}
