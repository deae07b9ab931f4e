package org.wbsar.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.Dielectric;
import org.wbsar.phantoms.Material;
import org.wbsar.phantoms.Phantom;
import org.wbsar.phantoms.Tissue;

class PeakSarTest {
  private static final PlaneWave WAVE = new PlaneWave(1e9, Polarization.V, 0, 0, 1);
  private static final Tissue TISSUE = Tissue.fixed(new Dielectric(40, 2));
  private static final List<Material> MATERIALS =
      List.of(new Material(1, "low", TISSUE, 1000), new Material(2, "high", TISSUE, 1000));

  /** In this block of 2 mm voxels, 1 g is exactly 5 voxels across and SAR is |E|² / 1000. */
  private static Phantom block(int x, int y, int z) {
    return Phantom.of("block", 0.002, MATERIALS, x, y, z, (i, j, k) -> k < 10 ? 0 : 1);
  }

  @Test
  void aUniformSarIsItsOwnPeakOverAnyMass() {
    float[] field = new float[12 * 13 * 14];
    Arrays.fill(field, 3000);
    List<PeakSar> peaks =
        PeakSar.of(new LocalField(block(12, 13, 14), WAVE, Setup.defaults(), field), 1e-3, 1e-2);
    assertThat(peaks).map(PeakSar::massKg).containsExactly(1e-3, 1e-2);
    assertThat(peaks).allSatisfy(peak -> assertThat(peak.sarWKg()).isCloseTo(3, within(1e-5)));
  }

  @Test
  void aHotGramIsFoundWithItsPositionAndTissue() {
    float[] field = new float[15 * 16 * 20];
    for (int i = 0; i < 125; i++) {
      field[((11 + i / 25) * 16 + 6 + i / 5 % 5) * 15 + 4 + i % 5] = 7000;
    }
    List<PeakSar> peaks =
        PeakSar.of(new LocalField(block(15, 16, 20), WAVE, Setup.defaults(), field), 1e-3, 1e-2);
    PeakSar gram = peaks.get(0);
    assertThat(gram.sarWKg()).isCloseTo(7, within(1e-4));
    assertThat(new double[] {gram.xM(), gram.yM(), gram.zM(), gram.cubeSideM()})
        .containsExactly(new double[] {0.013, 0.017, 0.027, 0.010}, within(1e-8));
    assertThat(gram.material().name()).isEqualTo("high");
    assertThat(peaks.get(1).sarWKg()).isCloseTo(0.7, within(1e-5));
  }

  @Test
  void aHotLimbDoesNotHideThePeakOfTheTrunk() {
    float[] field = new float[15 * 16 * 40];
    for (int i = 0; i < 125; i++) {
      field[((5 + i / 25) * 16 + 6 + i / 5 % 5) * 15 + 4 + i % 5] = 7000;
      field[((30 + i / 25) * 16 + 6 + i / 5 % 5) * 15 + 4 + i % 5] = 2000;
    }
    Phantom body = block(15, 16, 40).withLimbs("below=4cm");
    var local = new LocalField(body, WAVE, Setup.defaults(), field);
    List<String> warnings = new ArrayList<>();
    RegionalPeaks gram = RegionalPeaks.of(local, warnings::add, 1e-3).get(0);
    assertThat(gram.limbs().orElseThrow().sarWKg()).isCloseTo(7, within(1e-4));
    assertThat(gram.headAndTrunk().orElseThrow().sarWKg()).isCloseTo(2, within(1e-4));
    assertThat(gram.headAndTrunk().orElseThrow().zM()).isCloseTo(0.065, within(1e-9));
    assertThat(gram.highest().sarWKg())
        .isCloseTo(PeakSar.of(local, 1e-3).get(0).sarWKg(), within(1e-9));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aBodyLighterThanTheMassIsRefused() {
    assertThatThrownBy(() -> PeakSar.check(block(5, 5, 10), 1e-3, 1e-2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("weighs 2.00 g, too little to average over 10.0 g");
  }
}
