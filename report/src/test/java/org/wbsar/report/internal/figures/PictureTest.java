package org.wbsar.report.internal.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.TissueLibrary;

class PictureTest {
  private static final Phantom BLOCK =
      Phantom.of(
          "block",
          0.01,
          List.of(new Material(1, "muscle", TissueLibrary.get("muscle"), 1000)),
          3,
          4,
          5,
          (x, y, z) -> 0);

  private static final Map<String, List<Integer>> BODY_FRAME =
      Map.of(
          "front", List.of(1, 0, 0),
          "back", List.of(-1, 0, 0),
          "left", List.of(0, 1, 0),
          "right", List.of(0, -1, 0),
          "head", List.of(0, 0, 1),
          "feet", List.of(0, 0, -1));

  private static List<Integer> step(View view, int u, int v, int depth) {
    View.Voxel from = view.voxel(1, 1, 1);
    View.Voxel to = view.voxel(1 + u, 1 + v, 1 + depth);
    return List.of(to.x() - from.x(), to.y() - from.y(), to.z() - from.z());
  }

  @ParameterizedTest
  @EnumSource
  void eachEdgeIsLabelledWithWhereItPointsAndNoViewIsMirrored(View.Side side) {
    var view = new View(BLOCK, side);
    List<Integer> right = step(view, 1, 0, 0);
    List<Integer> down = step(view, 0, 1, 0);
    assertThat(right).isEqualTo(BODY_FRAME.get(side.atRight));
    assertThat(down).isEqualTo(BODY_FRAME.get(side.atBottom));
    assertThat(step(view, -1, 0, 0)).isEqualTo(BODY_FRAME.get(side.atLeft));
    assertThat(step(view, 0, -1, 0)).isEqualTo(BODY_FRAME.get(side.atTop));
    List<Integer> rightCrossDown =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    right.get((i + 1) % 3) * down.get((i + 2) % 3)
                        - right.get((i + 2) % 3) * down.get((i + 1) % 3))
            .toList();
    assertThat(step(view, 0, 0, 1)).isEqualTo(rightCrossDown);
    assertThat(view.materialAt(view.width() - 1, view.height() - 1, view.depth() - 1)).isZero();
    assertThat(view.width() * view.height() * view.depth()).isEqualTo(60);
  }

  @Test
  void theColourMapGetsLighterAllTheWay() {
    double[] luminance =
        IntStream.rangeClosed(0, 40)
            .map(i -> ColourMap.at(i / 40.0))
            .mapToDouble(c -> 0.21 * (c >> 16) + 0.72 * (c >> 8 & 255) + 0.07 * (c & 255))
            .toArray();
    assertThat(luminance).isSorted().doesNotHaveDuplicates();
    assertThat(ColourMap.at(Math.log10(0))).isEqualTo(ColourMap.at(0));
  }

  @Test
  void aPictureIsKnownByItsSourceAndOnlyWhenWhole(@TempDir Path folder) throws IOException {
    BufferedImage image = BodyPicture.of(BLOCK);
    Png.write(image, "this body", folder.resolve("body.png"));
    byte[] png = Files.readAllBytes(folder.resolve("body.png"));
    assertThat(Png.isFrom("this body", png)).isTrue();
    assertThat(Png.isFrom("another body", png)).isFalse();
    assertThat(Png.isFrom("this body", Arrays.copyOf(png, png.length / 2))).isFalse();
  }
}
