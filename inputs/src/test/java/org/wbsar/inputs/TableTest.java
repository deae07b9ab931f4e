package org.wbsar.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final String CLEAN = "name,density_kg_m3\n\"Rein, côté\",1066.2\nOs,1908\nAir,\n";
  private static final List<String> CONTENT = List.of("Rein, côté=1066.2", "Os=1908.0", "Air=NaN");

  private static List<String> content(Table table) {
    var name = table.require("name");
    var density = table.require("density_kg_m3");
    return table.rows().stream()
        .map(row -> row.requireText(name) + "=" + row.number(density).orElse(Double.NaN))
        .toList();
  }

  private static List<String> content(String text) {
    return content(Table.parse("t.csv", text, "name", "density_kg_m3"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "ISO-8859-1,false",
    "windows-1252,false"
  })
  void everyEncodingGivesTheCleanResult(String charset, boolean mark, @TempDir Path folder)
      throws IOException {
    String text = (mark ? "\uFEFF" : "") + CLEAN.replace("\n", "\r\n");
    Path file = Files.write(folder.resolve("t.csv"), text.getBytes(Charset.forName(charset)));
    assertThat(content(Table.read(file))).isEqualTo(CONTENT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name;density_kg_m3\nRein, côté;1066,2\nOs;1908\nAir;NA",
        "sep=;\nname;density_kg_m3\nRein, côté;1.066,2\nOs;1.908\nAir;#N/A",
        "NAME\tDensity (kg/m³)\nRein, côté\t1\u202F066,2\nOs\t1,908E+03\nAir\tn/a\n\t\n",
        "name,density_kg_m3\n\"Rein, côté\",\"1,066.2\"\nOs,\"1,908\"\nAir,-",
        "Tissues, 2024,\n\n Name , Density kg m3,\n\n\"Rein, côté\" , 1066.2,\n# 5\" note\nOs,1908,\n,,\nAir",
        "name\nname,density_kg_m3\n\"Rein, côté\",1066.2\nName,Density_kg_m3\nOs,1908\nAir,NaN",
        "name;density_kg_m3;;\nRein, côté;1066,2;;check this\nOs;1908;;\nAir;;;",
        "name,density_kg_m3\n\"Rein, côté\",1066.2 kg/m³\nOs,1.908g/cm3\nAir,",
        "name;density_kg_m3\nRein, côté;1,0662 g cm-3\nOs;1,908 g/cm^3\nAir;",
        "```csv\n" + CLEAN + "```",
        "# name density_kg_m3\n\"Rein, côté\" 1066.2\nOs 1908\nAir NA",
        "# name,density_kg_m3\n\"Rein, côté\",1066.2\nOs,1908\nAir,",
        "# name, and a density\nname,density_kg_m3\n\"Rein, côté\",1066.2\nOs,1908\nAir,",
        "density_kg_m3, name\n1066.2, \"Rein, côté\"\n1908, Os\n#N/A, Air",
        "  name   density_kg_m3\n \"Rein, côté\"  1066.2\n Os   1908\n Air NA"
      })
  void everyLayoutGivesTheCleanResult(String text) {
    assertThat(content(text)).isEqualTo(CONTENT);
  }

  @Test
  void oneLatin1ByteLeavesTheRestAsUtf8() {
    byte[] bytes = "côté, ?t".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 2] = (byte) 0xE9;
    assertThat(TextFile.decode("t.csv", bytes)).isEqualTo("côté, ét");
  }

  @Test
  void withoutKnownColumnsTheHeaderIsTheFirstFullRow() {
    assertThat(content(Table.parse("t.csv", "My own table\n\n" + CLEAN))).isEqualTo(CONTENT);
    assertThat(Table.parse("t.csv", "a;b\n1,5;2,5\n").columns()).hasSize(2);
    assertThat(Table.parse("t.csv", "waist size\n0.8\n0.9\n").require("waist_size").index())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "name;density_kg_m3\\n\\nOs;1,908 | line 3: density_kg_m3 is '1,908', which could be 1.9080 or 1908",
        "name,density_kg_m3\\nOs,1908,5 | line 2: there are 3 cells",
        "name,density_kg_m3\\nOs,heavy | line 2: density_kg_m3 is 'heavy', which is not a number",
        "name,density_kg_m3\\nOs,19 kg | line 2: density_kg_m3 is '19 kg', which is not a number of kg/m3",
        "name,density_kg_m3\\nOs,1e999 | line 2: density_kg_m3 is '1e999', which is too large",
        "name,density_kg_m3\\nOs,1\\n\"Dent,2\\nPeau,3 | line 3: a quotation mark is opened",
        "name,mass\\nOs,1 | line 1: there is no column density_kg_m3. The header has: name, mass.",
        "name,Name,density_kg_m3\\nOs,Os,1 | line 1: more than one column is called name",
        "name,density_kg_m3\\n,1 | line 2: name has no value"
      })
  void whatIsNotClearIsRefusedWithFileAndLine(String text, String message) {
    assertThatThrownBy(() -> content(text.replace("\\n", "\n")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("t.csv, " + message);
  }

  @Test
  void aCellsUnitNeedsAUnitToBeConvertedTo() {
    Table table = Table.parse("t.csv", "id,waist\n1,37.3 cm\n2,35\"\n3,900\n");
    var waist = table.require("waist");
    assertThat(table.rows())
        .extracting(row -> Math.round(row.number(waist, "mm").orElseThrow()))
        .containsExactly(373L, 889L, 900L);
    assertThatThrownBy(() -> table.rows().get(0).number(waist)).hasMessageContaining("no unit");
  }

  @Test
  void titlesAndCommentsAreKeptAsRemarks() {
    Table table = Table.parse("t.csv", "At 900 MHz, dry\n" + CLEAN + "# end\n", "name");
    assertThat(table.remarks())
        .containsExactly(new Table.Remark(1, "At 900 MHz, dry"), new Table.Remark(6, "# end"));
  }

  @Test
  void aWideTableShowsTheColumnsNearestToTheOneSought() {
    Table table = Table.parse("t.csv", "ANKLE_HT,".repeat(20) + "WST_CIRCUMFERENCE\n");
    assertThatThrownBy(() -> table.require("waist_circumference"))
        .hasMessageEndingWith("The nearest of its 21 columns are: WST_CIRCUMFERENCE.");
  }

  @Test
  void aTableAboveAWiderOneIsNotTakenForATitle() {
    String text = "label,name\n1,Os\n\nlabel,name,density\n2,Dent,2180\n";
    assertThatThrownBy(() -> Table.parse("t.csv", text, "label", "name", "density"))
        .hasMessageContaining("line 4: a second table begins, below the one on line 1");
  }

  @Test
  void aFileThatIsNoTableIsNamedForWhatItIs(@TempDir Path folder) throws IOException {
    Path workbook = Files.write(folder.resolve("t.xlsx"), new byte[] {'P', 'K', 3, 4, 0, 0});
    assertThatThrownBy(() -> Table.read(workbook)).hasMessageContaining("Save the table as CSV");
    assertThatThrownBy(() -> Table.read(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> Table.read(folder.resolve("no")))
        .hasMessageContaining("does not exist");
    assertThatThrownBy(() -> content("\n# nothing\n")).hasMessageContaining("is empty");
  }

  @Test
  void damageGivesATableOrAnInputErrorThatNamesTheFile() {
    var random = new Random(1);
    byte[] special = "\",;\t\n #.-e0".getBytes(StandardCharsets.UTF_8);
    int refused = 0;
    for (int trial = 0; trial < 1000; trial++) {
      byte[] bytes = CLEAN.getBytes(StandardCharsets.UTF_8);
      for (int change = 0; change <= trial % 4; change++) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean()
                ? special[random.nextInt(special.length)]
                : (byte) random.nextInt();
      }
      try {
        content(TextFile.decode("t.csv", bytes));
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("t.csv");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 999);
  }

  @Test
  void aNameIsNeverWrittenAsAFormulaAndANumberNeverAsText() {
    assertThat(new Csv("name", "x").row("=1+1", -20.0).row("@a, b", 2.1e9).row("-c", null))
        .hasToString("name,x\n'=1+1,-20\n\"'@a, b\",2100000000\n'-c,\n");
  }

  @Property(seed = "1", tries = 1000)
  void whatIsWrittenIsReadBackExactly(
      @ForAll
          @Chars({'a', 'é', '=', '+', '#', '\'', '"', ',', ';', ' '})
          @StringLength(min = 1, max = 8)
          String name,
      @ForAll long bits) {
    double number = Double.longBitsToDouble(bits);
    Assume.that(name.equals(name.strip()) && Double.isFinite(number) && number != 0);
    String text = new Csv("name", "density_kg_m3").row(name, number).row(name, 1.234).toString();
    assertThat(content(text)).containsExactly(name + "=" + number, name + "=1.234");
  }

  @Test
  void theSurveyInLatin1HasAllItsMen() {
    Table table = Table.read(RealData.file("anthropometry/ANSUR II MALE Public.csv"), "waistdepth");
    var depth = table.require("Waist depth");
    assertThat(table.rows()).hasSize(4082).allMatch(row -> row.requireNumber(depth) > 100);
  }
}
