package org.wbsar.phantoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplingTest {
  private static final int SIDE = 64;
  private static final Material SKIN = new Material(1, "Skin", TissueLibrary.get("skin_dry"), 1100);
  private static final Material MUSCLE =
      new Material(2, "Muscle", TissueLibrary.get("muscle"), 1000);

  private final List<String> warnings = new ArrayList<>();
  private boolean mixtures;
  @TempDir Path folder;

  /** A ball of 1 mm voxels with a skin of 1.2 mm, which covers it above the given height. */
  private LoadedPhantom ball(double resolutionMm, int skinFromZ) throws IOException {
    byte[] labels = new byte[SIDE * SIDE * SIDE];
    for (int i = 0; i < labels.length; i++) {
      int z = i / SIDE / SIDE;
      double radius = Math.hypot(Math.hypot(i % SIDE - 31.5, i / SIDE % SIDE - 31.5), z - 31.5);
      labels[i] = (byte) (radius > 30 ? 0 : radius > 28.8 && z >= skinFromZ ? 1 : 2);
    }
    LoadOptions options =
        LoadOptions.defaults()
            .withResolutionM(resolutionMm / 1000)
            .withMixtures(mixtures)
            .withAxes("ALS")
            .withSize(new GridSize(SIDE, SIDE, SIDE))
            .withVoxelSize(VoxelSize.cubic(0.001))
            .withTissues(Files.writeString(folder.resolve("tissues.csv"), StoredBody.TABLE));
    Path file = Files.write(folder.resolve("ball.raw"), labels);
    return Phantoms.open(file.toString(), options, warnings::add);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 1.3, 2, 2.5, 3, 4, 7})
  void aThinSkinStaysClosedAndTheMassStays(double resolutionMm) throws IOException {
    LoadedPhantom ball = ball(resolutionMm, 0);
    assertThat(ball.fileSkinShare()).isEqualTo(1);
    assertThat(ball.skinShare()).isEqualTo(1);
    assertThat(ball.phantom().massKg() / ball.fileMassKg()).isCloseTo(1, within(0.005));
    assertThat(ball.resamplingReport().orElseThrow()).contains("from 1 mm", "100.0 %");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.3, 2, 4, 7})
  void withMixturesAThinSkinStaysClosedAndKeepsItsMass(double resolutionMm) throws IOException {
    mixtures = true;
    LoadedPhantom ball = ball(resolutionMm, 0);
    assertThat(ball.skinShare()).isEqualTo(1);
    assertThat(ball.phantom().skinMassKg() / ball.fileSkinMassKg()).isCloseTo(1, within(0.01));
    assertThat(ball.massChange()).isCloseTo(0, within(0.006));
    assertThat(warnings).noneMatch(warning -> warning.contains("times as thick"));
  }

  @Test
  void halvingTheVoxelsAddsNoSkin() throws IOException {
    LoadedPhantom ball = ball(0.5, 0);
    assertThat(ball.phantom().skinMassKg() / ball.fileSkinMassKg()).isCloseTo(1, within(1e-12));
  }

  @Test
  void onACoarseGridTheSkinIsOneVoxelThickAndTheUserIsTold() throws IOException {
    Phantom ball = ball(4, 0).phantom();
    for (int i = 0; i < ball.sizeX() * ball.sizeY() * ball.sizeZ(); i++) {
      int x = i % ball.sizeX();
      int y = i / ball.sizeX() % ball.sizeY();
      int z = i / ball.sizeX() / ball.sizeY();
      if (ball.materialAt(x, y, z) == 0) {
        assertThat(
                List.of(
                    ball.materialAt(x - 1, y, z),
                    ball.materialAt(x + 1, y, z),
                    ball.materialAt(x, y - 1, z),
                    ball.materialAt(x, y + 1, z),
                    ball.materialAt(x, y, z - 1),
                    ball.materialAt(x, y, z + 1)))
            .contains(Phantom.AIR);
      }
    }
    assertThat(warnings).anyMatch(warning -> warning.contains("times as thick"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noSkinIsInventedWhereTheFileHasNone(boolean allowed) throws IOException {
    mixtures = allowed;
    LoadedPhantom half = ball(2, SIDE / 2);
    assertThat(half.fileSkinShare()).isEqualTo(0.5);
    assertThat(half.skinShare()).isCloseTo(0.5, within(0.03));
    assertThat(warnings).anyMatch(warning -> warning.contains("punctured skin"));
    assertThat(ball(2, SIDE).phantom().hasSkin()).isFalse();
    assertThat(warnings).anyMatch(warning -> warning.contains("has no skin"));
  }

  @Test
  void aBodyThatFallsBetweenTheVoxelsIsRefused() {
    assertThatThrownBy(() -> ball(58, 0)).hasMessageContaining("finer --resolution");
  }

  @Test
  void aFileAtTheAskedResolutionIsNotResampled() throws IOException {
    LoadedPhantom ball = ball(1, 0);
    assertThat(ball.resamplingReport()).isEmpty();
    assertThat(ball.phantom().massKg()).isCloseTo(ball.fileMassKg(), within(1e-12));
  }

  @Test
  void theWallsOfACavityAreNoPartOfTheSurface() {
    // A cube of 5 whose top layer is skin: 25 + 4 × 5 of its 150 faces.
    Phantom.Voxels hollow = (x, y, z) -> x == 2 && y == 2 && z == 2 ? Phantom.AIR : z == 4 ? 0 : 1;
    Phantom cube = Phantom.of("cube", 0.002, List.of(SKIN, MUSCLE), 5, 5, 5, hollow);
    assertThat(cube.skinShareOfSurface()).isCloseTo(45 / 150.0, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"adult-male", "adult-female", "child"})
  void aBuiltInBodyIsWholeAndUprightButItsUpperHalfIsNot(String name) {
    LoadOptions coarse = LoadOptions.defaults().withResolutionM(0.01);
    Phantom body = Phantoms.load("builtin:" + name, coarse, warnings::add);
    assertThat(warnings).isEmpty();
    assertThat(body.isWholeBody()).isTrue();
    for (double cut : new double[] {0.3, 0.5, 0.85}) {
      Phantom.Voxels above =
          (x, y, z) -> z < cut * body.sizeZ() ? Phantom.AIR : body.materialAt(x, y, z);
      Phantom part =
          Phantom.of(name, 0.01, body.materials(), body.sizeX(), body.sizeY(), body.sizeZ(), above);
      assertThat(part.isWholeBody()).as("cut at %s", cut).isFalse();
    }
  }
}
