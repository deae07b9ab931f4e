package org.wbsar.solver.internal.export;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What each slice of a volume becomes, made on all cores a few slices ahead of the one writer. */
final class Slices<T> {
  private static final int AHEAD = 32;

  private final int count;
  private final IntFunction<T> maker;
  private List<T> made = List.of();
  private int first;

  Slices(int count, IntFunction<T> maker) {
    this.count = count;
    this.maker = maker;
  }

  T get(int z) {
    if (z < first || z >= first + made.size()) {
      first = z;
      made = IntStream.range(z, Math.min(count, z + AHEAD)).parallel().mapToObj(maker).toList();
    }
    return made.get(z - first);
  }
}
