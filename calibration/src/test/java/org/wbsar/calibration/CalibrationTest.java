package org.wbsar.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.solver.Polarization;
import org.wbsar.solver.Scheme;
import org.wbsar.surrogate.Coefficient;
import org.wbsar.surrogate.Ellipsoid;

class CalibrationTest {
  private final List<String> warnings = new ArrayList<>();

  @Test
  void coefficientIsTheMeanRatioAndErrorsAreTheFormulasOverTheSolved() {
    Fit fit = fit(Synthetic.body("a", 2100, 10, deg -> deg < 180 ? 0.7 : 0.9)).main();
    SurfaceFit ellipsoid = fit.ellipsoid();
    assertThat(ellipsoid.coefficient()).isCloseTo(0.8, within(1e-12));
    assertThat(ellipsoid.standardDeviation()).isCloseTo(0.1 * Math.sqrt(36 / 35.0), within(1e-12));
    assertThat(ellipsoid.errors().max()).isCloseTo(1 / 7.0, within(1e-12));
    assertThat(ellipsoid.errors().min()).isCloseTo(-1 / 9.0, within(1e-12));
    assertThat(ellipsoid.errors().mean()).isCloseTo(1 / 63.0, within(1e-12));
    assertThat(ellipsoid.errors().meanAbsolute()).isCloseTo(8 / 63.0, within(1e-12));
    assertThat(ellipsoid.normality().normal()).isFalse();
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void oneFrontalSolveGivesBothCoefficientsAndTheirShifts() {
    BodyFit fit = fit(Synthetic.body("a", 2100, 360, deg -> 0.8)).main().bodies().get(0);
    // 4.8 mW/kg × 80 kg on 0.5 m². From the front, k is in proportion to P and free of L.
    assertThat(fit.shadow().coefficient()).isCloseTo(0.768, within(1e-12));
    assertThat(fit.shiftPerCmOfWaistDepth()).isCloseTo(0.8 / 25, within(1e-12));
    assertThat(fit.shiftPerCmOfShoulderWidth()).isCloseTo(0, within(1e-12));
    assertThat(fit.ellipsoid().standardDeviation()).isNull();
  }

  @Test
  void frequenciesAndPolarisationsAreKeptApart() {
    Calibration calibration =
        fit(
            Synthetic.body("a", List.of(Synthetic.solve(2100, Polarization.H, 0, 0, 0.6))),
            Synthetic.body("a", 900, 60, deg -> 1.0),
            Synthetic.body("a", 1800, 90, deg -> 0.8));
    assertThat(calibration.fits())
        .extracting(Fit::label)
        .containsExactly("900 MHz V", "1800 MHz V", "2100 MHz H");
    assertThat(calibration.main().label()).isEqualTo("1800 MHz V");
    assertThat(calibration.main().ellipsoid().coefficient()).isCloseTo(0.8, within(1e-12));
  }

  @Test
  void tiltedWavesAreLeftOutUnlessAskedFor() {
    SolvedBody tilted =
        Synthetic.body(
            "a",
            List.of(
                Synthetic.solve(2100, Polarization.V, -20, 0, 0.6),
                Synthetic.solve(2100, Polarization.V, 90, 0, 0.2)));
    List<SolvedBody> both = List.of(Synthetic.body("a", 2100, 360, deg -> 0.8), tilted);
    Calibration level = Calibration.fit(both);
    Calibration pooled = Calibration.fit(both, 20);
    assertThat(level.main().ellipsoid().coefficient()).isCloseTo(0.8, within(1e-12));
    assertThat(level.notes()).singleElement().asString().contains("Left out 2 of the 3");
    assertThat(pooled.main().ellipsoid().coefficient()).isCloseTo(0.7, within(1e-12));
    assertThat(pooled.notes()).anyMatch(note -> note.contains("Pooled 1 of the 3"));
    assertThatThrownBy(() -> fit(tilted)).hasMessageContaining("--elevation 0");
  }

  @Test
  void anExposureCountsOnceAndMustNotContradictItself() {
    SolvedBody sweep = Synthetic.body("a", 2100, 90, deg -> 0.8);
    Calibration twice = fit(sweep, sweep, solved(360, 0.8), solved(-90, 0.8));
    assertThat(twice.main().ellipsoid().samples()).isEqualTo(4);
    assertThat(twice.notes()).singleElement().asString().contains("6 of the 10", "repeats");
    assertThatThrownBy(() -> fit(sweep, solved(90, 0.9))).hasMessageContaining("two SARs");
  }

  @Test
  void schemesAreNotMixed() {
    SolvedBody standard = solved(0, 0.8);
    var refined = new SolvedBody(standard.body(), standard.solves(), List.of(), Scheme.REFINED);
    assertThat(fit(refined).scheme()).isEqualTo(Scheme.REFINED);
    assertThatThrownBy(() -> fit(refined, standard))
        .hasMessageContaining("standard (a) and refined (a)");
  }

  @Test
  void differentBodiesOfOneNameStayApart() {
    SolvedBody first = solved(0, 0.8);
    var other = new Body("a", Synthetic.SHAPE, 80.0, 0.004, "another hash");
    assertThat(fit(first, new SolvedBody(other, first.solves(), List.of())).main().bodies())
        .extracting(each -> each.body().name())
        .containsExactly("a", "a (2)");
  }

  @Test
  void eachBodyIsPredictedWithoutItsOwnSolves() {
    Fit fit =
        fit(
                Synthetic.body("a", 2100, 90, deg -> 0.6),
                Synthetic.body("b", 2100, 90, deg -> deg == 0 ? 1.1 : 0.7),
                Synthetic.body("c", 2100, 90, deg -> 1.0))
            .main();
    Validation aOnB = fit.fitOnOne().get(0);
    assertThat(fit.fitOnOne()).hasSize(6);
    assertThat(aOnB.predicted()).isEqualTo("b");
    assertThat(aOnB.ellipsoid().frontalError()).isCloseTo(0.6 / 1.1 - 1, within(1e-12));
    // With equal shadows all round, the shadow's ratio is in proportion to the SAR.
    assertThat(aOnB.shadow().frontalError()).isCloseTo(0.6 * 1.625 / 2 / 1.1 - 1, within(1e-12));
    Validation withoutA = fit.leaveOneOut().get(0);
    assertThat(withoutA.fittedOn()).containsExactly("b", "c");
    assertThat(withoutA.ellipsoid().errors().mean()).isCloseTo(0.5, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "0,350,10,false", "0,180,30,false", "0,300,60,false", "0,270,90,false", "0,180,90,false",
    "0,90,3,true", "90,270,5,true", "0,180,180,true", "-30,30,2,true", "45,135,5,true"
  })
  void bunchedAzimuthsAreWarnedOf(int from, int to, int step, boolean bunched) {
    SolvedBody[] sweeps =
        IntStream.iterate(from, deg -> deg <= to, deg -> deg + step)
            .mapToObj(deg -> solved(deg, 0.8))
            .toArray(SolvedBody[]::new);
    String said = String.join(" ", fit(sweeps).warnings());
    assertThat(said.contains("bunched")).isEqualTo(bunched);
    assertThat(said.contains("too few")).isEqualTo(sweeps.length < 20);
  }

  @Test
  void coefficientIsLinearBetweenSolvedFrequencies() {
    Coefficient k = threeFrequencies().coefficient(1.5e9, Polarization.V, warnings::add);
    assertThat(k.value()).isCloseTo(0.875, within(1e-12));
    assertThat(k.source()).contains("interpolated", "1400 MHz", "1800 MHz");
    assertThat(threeFrequencies().coefficient(9e8, Polarization.V, warnings::add).value())
        .isCloseTo(1.1, within(1e-12));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aCoefficientInDoubtSaysSoWhereverItIsUsed() {
    Calibration calibration =
        fit(Synthetic.body("a", 900, 90, deg -> 0.001), Synthetic.body("a", 1800, 90, deg -> 0.8));

    calibration.coefficient(1.8e9, Polarization.V, warnings::add);
    assertThat(warnings).isEmpty();
    calibration.coefficient(1.5e9, Polarization.V, warnings::add);
    assertThat(warnings).singleElement().asString().contains("900 MHz V", "Check the units");
  }

  @Test
  void nearResonanceTheCoefficientIsSaidToHoldForItsOwnBodiesOnly() {
    fit(Synthetic.body("a", 70, 90, deg -> 4)).coefficient(7e7, Polarization.V, warnings::add);
    assertThat(warnings).singleElement().asString().contains("70 MHz V", "resonance");
  }

  @Test
  void beyondWhatWasSolvedTheNearestFitServesWithAWarning() {
    Coefficient k = threeFrequencies().coefficient(3.5e9, Polarization.H, warnings::add);
    assertThat(k.value()).isCloseTo(0.8, within(1e-12));
    assertThat(String.join(" ", warnings)).contains("H polarisation", "900 to 1800 MHz");
    assertThat(k.covers(new Ellipsoid(0.36, 0.19))).isTrue();
    assertThat(k.covers(new Ellipsoid(0.25, 0.14))).isFalse();
  }

  private static Calibration threeFrequencies() {
    return fit(
        Synthetic.body("a", 900, 90, deg -> 1.1),
        Synthetic.body("a", 1400, 90, deg -> 0.9),
        Synthetic.body("a", 1800, 90, deg -> 0.8));
  }

  private static SolvedBody solved(double azimuth, double ratio) {
    return Synthetic.body("a", List.of(Synthetic.solve(2100, Polarization.V, 0, azimuth, ratio)));
  }

  private static Calibration fit(SolvedBody... sweeps) {
    return Calibration.fit(List.of(sweeps));
  }
}
