package org.wbsar.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SizeStudyTest {
  @Test
  void thePlanHasEveryBodyInEveryBandAndItsStartSpansThem() {
    List<SizePlan.Case> cases = SizePlan.read(Path.of("../study/sizes/plan.csv"));
    assertThat(cases).hasSize(48 * 6).doesNotHaveDuplicates();
    List<SizePlan.Case> start = cases.subList(0, 6);
    assertThat(start.stream().map(SizePlan.Case::frequencyHz).distinct()).hasSize(6);
    assertThat(start.stream().map(each -> each.body().anatomy()).distinct()).hasSize(4);
    assertThat(start.stream().map(each -> each.body().massKg()))
        .anyMatch(kg -> kg < 15)
        .anyMatch(kg -> kg > 140);
  }

  @Test
  void aDiffuseRoundCoversTheSphereEvenly() {
    double[] sines =
        SizeStudy.diffuseRound(900e6, 1.16, 1).stream()
            .flatMap(waves -> waves.waves().stream())
            .mapToDouble(each -> Math.sin(Math.toRadians(each.wave().elevationDeg())))
            .toArray();
    assertThat(sines).hasSize(2 * 14);
    assertThat(Arrays.stream(sines).map(sine -> sine * sine).average().orElseThrow())
        .isCloseTo(1.0 / 3, within(0.01));
  }
}
