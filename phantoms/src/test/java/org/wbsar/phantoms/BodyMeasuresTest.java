package org.wbsar.phantoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyMeasuresTest {
  private static Phantom body(int sizeX, int sizeY, int sizeZ, Phantom.Voxels voxels) {
    var muscle = new Material(1, "muscle", TissueLibrary.get("muscle"), 1000);
    return Phantom.of("test", 0.01, List.of(muscle), sizeX, sizeY, sizeZ, voxels);
  }

  @Test
  void armsCountForTheShouldersButNotForTheWaist() {
    Phantom body =
        body(
            30,
            50,
            100,
            (x, y, z) -> {
              boolean trunk = x < 20 && y >= 10 && y < 40 && !(x > 10 && y == 25);
              boolean arm = x >= 24 && (y < 6 || y >= 44) && z < 85;
              return trunk || arm ? 0 : Phantom.AIR;
            });
    var measures = BodyMeasures.of(body);
    assertThat(measures.heightM()).isCloseTo(1, within(1e-12));
    assertThat(measures.shoulderWidthM()).isCloseTo(0.815 * 0.5, within(1e-12));
    assertThat(measures.waistDepthM()).isCloseTo(0.2, within(1e-12));
    assertThat(measures.waistSizeM()).as("the tape bridges the groove").isCloseTo(1, within(1e-12));
  }

  /** A round trunk of 30 cm with gas in it, and an arm of 8 cm that sinks into it. */
  @ParameterizedTest
  @CsvSource({"0,0.005", "90,0.005", "45,0.005", "200,0.015"})
  void anArmThatTouchesTheTrunkIsLeftOut(double azimuthDeg, double overlapM) {
    double apart = 19 - 100 * overlapM;
    double armX = 25 + apart * Math.cos(Math.toRadians(azimuthDeg));
    double armY = 25 + apart * Math.sin(Math.toRadians(azimuthDeg));
    Phantom.Voxels trunk =
        (x, y, z) ->
            Math.hypot(x - 25, y - 25) < 15 && Math.hypot(x - 33, y - 25) > 3 ? 0 : Phantom.AIR;
    Phantom.Voxels both =
        (x, y, z) -> Math.hypot(x - armX, y - armY) < 4 ? 0 : trunk.materialAt(x, y, z);
    var alone = BodyMeasures.of(body(50, 50, 180, trunk));
    Phantom body = body(50, 50, 180, both);
    var found = BodyMeasures.of(body);
    assertThat(found.waistSizeM()).isCloseTo(alone.waistSizeM(), within(0.015));
    assertThat(found.waistDepthM()).isCloseTo(alone.waistDepthM(), within(0.021));
  }

  @ParameterizedTest
  @CsvSource({"20,30", "4,30"})
  void cornersAndThinTrunksAreNoArms(int depth, int breadth) {
    Phantom box = body(depth, breadth, 180, (x, y, z) -> 0);
    assertThat(BodyMeasures.of(box).waistSizeM()).isCloseTo(0.02 * (depth + breadth), within(1e-9));
  }

  @Test
  void aBodyWithNothingAtTheWaistMeasuresZeroThere() {
    Phantom ends = body(2, 2, 50, (x, y, z) -> z == 0 || z == 49 ? 0 : Phantom.AIR);
    assertThat(BodyMeasures.of(ends)).isEqualTo(new BodyMeasures(0.5, 0, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,1e-9",
    "90,0,1e-9",
    "180,0,1e-9",
    "270,0,1e-9",
    "30,90,0.3",
    "0,-90,1e-9",
    "45,0,0.5",
    "200,0,0.5",
    "30,20,0.3",
    "310,-60,0.3"
  })
  void aBoxCastsTheSumOfItsTiltedFaces(double azimuthDeg, double elevationDeg, double percent) {
    double azimuth = Math.toRadians(azimuthDeg);
    double elevation = Math.toRadians(elevationDeg);
    double exact =
        0.9
                * Math.cos(elevation)
                * (0.7 * Math.abs(Math.cos(azimuth)) + 0.41 * Math.abs(Math.sin(azimuth)))
            + 0.41 * 0.7 * Math.abs(Math.sin(elevation));
    assertThat(Shadow.areaM2(body(41, 70, 90, (x, y, z) -> 0), azimuthDeg, elevationDeg))
        .isCloseTo(exact, withinPercentage(percent));
  }

  @Test
  void azimuthTurnsToTheLeftAndElevationUpward() {
    Phantom toFrontLeft = body(50, 50, 20, (x, y, z) -> x == y ? 0 : Phantom.AIR);
    assertThat(Shadow.areaM2(toFrontLeft, 135, 0))
        .isGreaterThan(30 * Shadow.areaM2(toFrontLeft, 45, 0));
    Phantom toFrontTop = body(50, 20, 50, (x, y, z) -> x == z ? 0 : Phantom.AIR);
    assertThat(Shadow.areaM2(toFrontTop, 0, -45))
        .isGreaterThan(30 * Shadow.areaM2(toFrontTop, 0, 45));
  }
}
