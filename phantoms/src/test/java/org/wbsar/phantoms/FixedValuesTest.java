package org.wbsar.phantoms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.phantoms.internal.tissues.FixedValues;

class FixedValuesTest {
  private static final String AT_900 =
      "label,name,eps_r,sigma_s_m\n1,Skin,41.41,0.8668\n2,Muscle,55.03,0.943\n";

  @TempDir Path folder;

  /** The warnings of loading a body of the table's first label, and of using it so. */
  private List<String> warnings(String fileName, String table, double hz) throws IOException {
    Path file = Files.writeString(folder.resolve(fileName), table);
    List<String> warnings = new ArrayList<>();
    var unfinished = new UnfinishedTable("body", folder);
    var materials =
        TissueAssignment.resolve(List.of(Label.unnamed(1)), false, file, unfinished, warnings::add)
            .materials();
    Phantom body =
        Phantom.of("body", 0.002, List.copyOf(materials.values()), 1, 1, 1, (x, y, z) -> 0);
    FixedValues.check(body, hz, warnings::add);
    return warnings;
  }

  private void assertIsFor900MHz(String fileName, String table) throws IOException {
    assertThat(warnings(fileName, table, 2100e6))
        .singleElement()
        .asString()
        .contains("are for 900 MHz, but are used at 2100 MHz");
    assertThat(warnings(fileName, table, 900e6)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Dielectric values at 900 MHz",
        "# GSM, 0,9GHz",
        "Frequency (MHz):,900",
        "Frequency,900,MHz",
        "# f = 9e8",
        "# Fits for 10 Hz to 100 GHz, taken at 900MHz"
      })
  void aTitleOrCommentStatesTheFrequency(String title) throws IOException {
    assertIsFor900MHz("table.csv", title + "\n" + AT_900);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "label,name,frequency_mhz,eps_r,sigma_s_m\n1,Skin,900,41.41,0.8668",
        "label;name;f [GHz];eps_r;sigma_s_m\n1;Skin;0,9;41,41;0,8668",
        "label,name,Frequency,eps_r,sigma_s_m\n1,Skin,900 MHz,41.41,0.8668",
        "label,name,eps_r (900 MHz),sigma at 900 MHz (S/m)\n1,Skin,41.41,0.8668",
        "label,name,eps_r,sigma_s_m,note\n1,Skin,41.41,0.8668,measured at 900 MHz",
        "label,name,eps_r,sigma_s_m\n1,Skin,41.41,0.8668\n# All at 900 MHz",
        "// Frequency: 900 MHz\nSkin 1 41.41 1.0 0.8668 1100",
        "## At 900 MHz\n#waveform: ricker 1 2e9 w\n#material: 1 0 1 0 Air\n#material: 41 0.87 1 0 Skin"
      })
  void aColumnHeadingNoteOrListStatesTheFrequency(String table) throws IOException {
    assertIsFor900MHz("table.csv", table);
  }

  @Test
  void theFilesNameStatesTheFrequencyIfNothingInItDoes() throws IOException {
    assertIsFor900MHz("tissues_900MHz.csv", AT_900);
    assertIsFor900MHz("from_2100MHz.csv", "Values at 900 MHz\n" + AT_900);
  }

  @Test
  void twoFrequenciesInTheTitleAreBothNamed() throws IOException {
    assertThat(warnings("table.csv", "Was 1,800 MHz. Now 900 MHz\n" + AT_900, 900e6))
        .singleElement()
        .asString()
        .contains("900 MHz and 1800 MHz");
  }

  @Test
  void valuesThatStateNoFrequencyAreComparedWithTheirTissues() throws IOException {
    assertThat(warnings("table.csv", AT_900, 900e6)).isEmpty();
    assertThat(warnings("table.csv", AT_900, 2100e6))
        .singleElement()
        .asString()
        .contains("at 2100 MHz", "fit about 900 MHz");
  }

  @Test
  void conductivitiesInMilliSiemensAreNoticedAlsoAtTheStatedFrequency() throws IOException {
    assertThat(warnings("table.csv", "900 MHz\n" + AT_900.replace("0.8668", "866.8"), 900e6))
        .singleElement()
        .asString()
        .contains("that σ is in S/m");
  }

  @Test
  void aFrequencyAboveLibraryTissuesDoesNotMatter() throws IOException {
    assertThat(warnings("table.csv", "For 900 MHz or 1800 MHz\nlabel,tissue\n1,muscle", 2100e6))
        .isEmpty();
  }
}
