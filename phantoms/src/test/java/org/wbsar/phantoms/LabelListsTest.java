package org.wbsar.phantoms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wbsar.inputs.InputException;

class LabelListsTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private static byte[] sample(String name) throws IOException {
    try (InputStream in = LabelListsTest.class.getResourceAsStream("lists/" + name)) {
      return in.readAllBytes();
    }
  }

  private Path list(byte[] content) throws IOException {
    return Mutations.replace(folder.resolve("list.txt"), content);
  }

  private Map<Integer, Material> materials(byte[] content, int... labels) throws IOException {
    List<Label> present = IntStream.of(labels).mapToObj(Label::unnamed).toList();
    var unfinished = new UnfinishedTable("body", folder);
    return TissueAssignment.resolve(present, false, list(content), unfinished, warnings::add)
        .materials();
  }

  private List<String> tissues(byte[] content, int... labels) throws IOException {
    return materials(content, labels).values().stream().map(it -> it.tissue().name()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "simnibs.txt, brain_white_matter brain_grey_matter cerebrospinal_fluid bone_cortical",
    "slicer.ctbl, skin_dry muscle liver kidney",
    "zubal.txt, skin_dry brain_grey_matter spinal_cord bone_cortical",
    "itksnap.label, skin_dry muscle liver bone_cortical",
    "icrp143_organs.dat, gland gland mucous_membrane mucous_membrane"
  })
  void aListOfNamesGivesLibraryTissuesWithOrWithoutItsComments(String file, String tissues)
      throws IOException {
    byte[] bare = new String(sample(file), UTF_8).replaceAll("(?m)^#.*\n", "").getBytes(UTF_8);
    assertThat(tissues(sample(file), 0, 1, 2, 3, 4)).containsExactly(tissues.split(" ", -1));
    assertThat(tissues(bare, 0, 1, 2, 3, 4)).containsExactly(tissues.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({"gprmax.txt, 1090.4", "cst.txt, 1040"})
  void aListOfValuesGivesThemWithItsOwnDensityOrElseTheLibrarys(String file, double density)
      throws IOException {
    Material muscle = materials(sample(file), 0, 1, 2, 3, 4).get(2);
    assertThat(muscle.tissue().at(2100e6)).isEqualTo(new Dielectric(53.16, 1.514));
    assertThat(muscle.densityKgM3()).isEqualTo(density);
    assertThat(warnings).isEmpty();
  }

  @Test
  void anIcrpListGivesDensitiesAndRefusesAnOrganThatItCallsAbsent() throws IOException {
    byte[] organs = sample("icrp143_organs.dat");
    assertThat(materials(organs, 1, 140).values())
        .containsExactly(new Material(1, "Adrenal, left", TissueLibrary.get("gland"), 1030));
    assertThatThrownBy(() -> materials(organs, 1, 111)).hasMessageContaining("no such organ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1\t0.5\t0.5\t0.5\tDuke/Liver\n2\t1\t0\t0\tDuke/Spinal_cord\n\nGrid extent\nnx\t10",
        "1 Liver 1 2 3 0 2 # with a class\n2 Spinal cord 1 2 3 0 2\n7 7 0 0 0 0",
        "ID  Organ\n 1  liver      3  skin\n 2  spinal cord",
        "1: \"liver\",\n2: \"spinal_cord\",",
        "#No. Label Name: R G B A\n1 Liver 1 2 3 0 2\n2 Spinal-Cord 1 2 3 0 2",
        "1,liver\n2,spinal cord",
        "mode = 0\nliver_activity = 1 # a comment\nspinal_cord_activity = 2.0\nlesn_activity = 0",
        "index,label,color\n1,Liver,#ff0000\n2,Spinal cord,#00ff00",
        "LabelValue,Name,Color_R,Color_G,Color_B,Type_CodeValue\n1,liver,1,2,3,4\n2,spinal cord,1,2,3,5"
      })
  void otherLayoutsAreRead(String text) throws IOException {
    assertThat(tissues(text.getBytes(UTF_8), 0, 1, 2)).containsExactly("liver", "spinal_cord");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | is empty",
        "1 Skin 1 2 3 0\\n2 Fat 1 2 3 0\\n3 Mus | Line 3 of",
        "Skin 1 38 1 1.3 1100\\nFat 2 5 1 0.1 911\\nMuscle 3 53 1 | Line 3 of",
        "Skin 1 38 2 1.3 1100 | it is magnetic",
        "1 Skin 1 2 3 0\\n1 Fat 1 2 3 0 | lists it again, as Fat",
        "#material: 1 0 1 0 air\\n#material: 1 inf 1 0 pec | perfect conductor",
        "liver_activity = 1\\nskin_activity = 1 | liver_activity + skin_activity",
        "1 Skin 38.4 1.3\\n2 Muscle 53.2 1.5 | no column label",
        "1 Skin 38 1.3\\n2 Muscle 53 1.5 | no column label",
        "1 38.4 1.3 1100 Skin\\n2 53.2 1.5 1050 Muscle | no column label",
        "1 Skin 1100\\n2 Muscle 1050 | no column label",
        "label name tissue\\n1 Skin skin_wet\\n2 Spinal cord nerve\\n3 Fat muscle | 4 cells"
      })
  void aDamagedOrDoubtfulListIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> materials(text.replace("\\n", "\n").getBytes(UTF_8), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aFileTooLargeForAListIsRefusedUnread() throws IOException {
    Path file = list(new byte[0]);
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(17 << 20);
    }
    assertThatThrownBy(() -> TissueTable.read(file, warnings::add)).hasMessageContaining("16 MiB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gprmax.txt",
        "cst.txt",
        "slicer.ctbl",
        "zubal.txt",
        "itksnap.label",
        "icrp143_organs.dat"
      })
  void aMutatedListGivesLabelsOrAnInputErrorAndNothingElse(String name) throws IOException {
    byte[] whole = sample(name);
    var random = new Random(16);
    int refused = 0;
    for (int round = 0; round < Mutations.ROUNDS; round++) {
      try {
        assertThat(TissueTable.read(list(Mutations.mutated(whole, random)), warnings::add))
            .hasSizeBetween(1, 7);
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, Mutations.ROUNDS - 1);
  }
}
