package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wbsar.cli.internal.Invocation.wbsar;

import org.junit.jupiter.api.Test;

class TissuesCommandTest {
  @Test
  void aNameIsShownWithHowItWasMatchedAlsoWhereItIsAir() throws Exception {
    assertThat(wbsar("tissues", "left_hepatic_vein").out())
        .contains("is blood. Matched by: the word 'vein'.");
    var gas = wbsar("tissues", "gas (bowel)", "--json").json();
    assertThat(gas.get("tissues").get(0).get("name").asText()).isEqualTo("air");
    assertThat(gas.get("matched_by").asText()).isEqualTo("the word 'gas'");
  }

  @Test
  void listsTheWholeLibraryAt2100Megahertz() {
    assertThat(wbsar("tissues").out())
        .contains("2100 MHz", "aorta", "vitreous_humor", "as thyroid");
  }

  @Test
  void givesOneTissueAtTheFrequencyAskedFor() throws Exception {
    var tissues =
        wbsar("tissues", "Blood", "--frequency", "0.9GHz", "--json").json().get("tissues");
    assertThat(tissues).hasSize(1);
    assertThat(tissues.get(0).get("eps_r").asDouble()).isCloseTo(61.36, withinPercentage(0.1));
    assertThat(tissues.get(0).get("sigma_s_m").asDouble()).isCloseTo(1.538, withinPercentage(0.1));
  }

  @Test
  void saysWhichFatWasTaken() {
    var run = wbsar("tissues", "fat");
    assertThat(run.out()).contains("fat_not_infiltrated");
    assertThat(run.err()).contains("fat_average_infiltrated");
  }

  @Test
  void refusesAMisspeltNameWithASuggestion() {
    var run = wbsar("tissues", "mucsle");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Did you mean muscle");
  }

  @Test
  void refusesAFrequencyWithoutAUnit() {
    var run = wbsar("tissues", "--frequency", "2100");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("2100MHz");
  }
}
