package org.wbsar.phantoms.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The operations on words, against their definitions, on rows that end in and at a word. */
class MaskTest {
  private static Mask random(int sizeX, double share, long seed) {
    var chance = new SplittableRandom(seed);
    var mask = new Mask(sizeX, 5, 4);
    mask.complement()
        .forEach(
            (x, y, z) -> {
              if (chance.nextDouble() < share) {
                mask.add(x, y, z);
              }
            });
    return mask;
  }

  private static List<Integer> voxels(Mask mask) {
    List<Integer> found = new ArrayList<>();
    mask.forEach((x, y, z) -> found.add(10_000 * z + 1000 * y + x));
    return found;
  }

  private static void assertHolds(Mask found, Mask.Test definition) {
    assertThat(voxels(found)).isEqualTo(voxels(found.none().complement().where(definition)));
  }

  private static boolean isAround(Mask.Test set, int x, int y, int z) {
    return IntStream.of(-1, 0, 1)
        .anyMatch(d -> set.holds(x + d, y, z) || set.holds(x, y + d, z) || set.holds(x, y, z + d));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 128, 130})
  void growingAddsTheNeighbours(int sizeX) {
    Mask mask = random(sizeX, 0.1, sizeX);
    Mask rest = mask.complement();
    assertThat(mask.count() + rest.count()).isEqualTo(20L * sizeX);
    assertHolds(mask.grown(), (x, y, z) -> isAround(mask::contains, x, y, z));
    assertHolds(
        mask.grownFromBeyond(),
        (x, y, z) -> isAround((i, j, k) -> !rest.contains(i, j, k), x, y, z));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 128, 130})
  void aFloodReachesWhatGrowingStepByStepDoes(int sizeX) {
    Mask open = random(sizeX, 0.45, sizeX);
    Mask seeds = random(sizeX, 0.01, -sizeX);
    Mask slow = open.and(seeds);
    while (slow.grown().and(open).count() > slow.count()) {
      slow = slow.grown().and(open);
    }
    assertHolds(open.reachedFrom(seeds), slow::contains);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 128, 130})
  void theEnclosureIsWhatNoStraightLineLeaves(int sizeX) {
    Mask mask = random(sizeX, 0.4, sizeX);
    int[][] ways = {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}};
    assertHolds(
        mask.enclosure(),
        (x, y, z) ->
            List.of(ways).stream()
                .allMatch(
                    w ->
                        IntStream.range(0, 130)
                            .anyMatch(
                                n -> mask.contains(x + n * w[0], y + n * w[1], z + n * w[2]))));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 128, 130})
  void areasFacesAndBitsAgreeWithSingleVoxels(int sizeX) {
    Mask mask = random(sizeX, 0.6, sizeX);
    long[][] areas = {new long[sizeX], new long[5], new long[4]};
    mask.forEach(
        (x, y, z) -> {
          areas[0][x]++;
          areas[1][y]++;
          areas[2][z]++;
        });
    assertThat(mask.areas(0, 4)).isDeepEqualTo(areas);
    long[] faces = new long[3];
    mask.forEach(
        (x, y, z) -> {
          for (int side = -1; side <= 1; side += 2) {
            faces[0] += mask.contains(x + side, y, z) ? 0 : 1;
            faces[1] += mask.contains(x, y + side, z) ? 0 : 1;
            faces[2] += mask.contains(x, y, z + side) ? 0 : 1;
          }
        });
    assertThat(mask.bareFaces(mask)).isEqualTo(faces);
    for (int x = -2; x < sizeX; x++) {
      int from = x;
      assertThat(mask.bits(x, 1, 2, 5))
          .isEqualTo(
              IntStream.range(0, 5).map(i -> mask.contains(from + i, 1, 2) ? 1 << i : 0).sum());
    }
  }
}
