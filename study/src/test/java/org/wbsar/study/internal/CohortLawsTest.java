package org.wbsar.study.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.wbsar.inputs.RealData;

class CohortLawsTest {
  @Test
  void theBuiltInCohortsAreTheFitToTheSurveys() {
    Path folder = RealData.file("anthropometry/nhanes.csv").getParent();
    assertThat(Path.of("..", CohortLaws.TABLE)).hasContent(new CohortLaws(folder).text());
  }
}
