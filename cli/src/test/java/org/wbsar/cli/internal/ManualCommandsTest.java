package org.wbsar.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wbsar.inputs.RealData;

/**
 * Runs the commands of the README and the tutorial. One whose output the page shows runs as it is
 * written, and must print those lines. The others run on a coarse grid, and must succeed.
 */
@Tag("slow")
class ManualCommandsTest {
  private static final Path README = Path.of("../README.md");
  private static final Path TUTORIAL = Path.of("../docs/tutorial.md");
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

  /** Another device may stop a solve one reading later, which moves a SAR by up to this share. */
  private static final double TOLERANCE = 0.002;

  @TempDir Path folder;

  @Test
  void theReadmesCommandsThatNeedNoDownloadSucceed() throws IOException {
    runAll(readmeCommands(false));

    assertThat(folder.resolve("demo/report.html")).content().contains("Coefficient k");
  }

  @Test
  void theReadmesCommandsOnADownloadedBodySucceed() throws IOException {
    download("bodies/AM.zip");

    runAll(readmeCommands(true));

    assertThat(List.of("am.png", "am.h5", "am/report.html"))
        .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
  }

  @Test
  void theTutorialsCommandsPrintWhatItShows() throws IOException {
    download("bodies/AustinMan-v2_6-8x8x8_pngs.zip");
    download("bodies/AustinMan-v2_6-2x2x2_pngs.zip");
    download("formats/ImportAustinXXX_TissuesMaterialv2_3.txt");
    List<ManualCommand> commands = ManualCommand.in(TUTORIAL);

    runAll(commands);

    assertThat(commands).filteredOn(each -> !each.shown().isEmpty()).hasSizeGreaterThan(2);
    assertThat(commands.stream().filter(each -> !each.shown().isEmpty()))
        .as("Every block of output follows a command")
        .hasSize(Files.readString(TUTORIAL).split("```text").length - 1);
    assertThat(folder.resolve("am900/figures/sar-azimuth.pdf")).isNotEmptyFile();
  }

  @Test
  void aShownLineMayDifferOnlyInItsSpacesAndItsLastDigit() {
    assertThat(agree("SAR  5.383 mW/kg", "SAR 5.390 mW/kg")).isTrue();
    assertThat(agree("off by 0.2 %, …", "off by 0.3 %, on a GPU")).isTrue();
    assertThat(agree("SAR 5.383 mW/kg", "SAR 5.400 mW/kg")).isFalse();
    assertThat(agree("SAR 5.383 mW/kg", "SAR 5.383 W/kg")).isFalse();
    assertThat(agree("7 solves", "8 solves")).isFalse();
  }

  private static List<ManualCommand> readmeCommands(boolean withDownload) throws IOException {
    return ManualCommand.in(README).stream()
        .filter(command -> !command.line().equals("./check"))
        .filter(command -> command.line().contains(".zip") == withDownload)
        .toList();
  }

  private void download(String name) throws IOException {
    Path file = RealData.file(name);
    Files.copy(file, folder.resolve(file.getFileName()));
  }

  private void runAll(List<ManualCommand> commands) throws IOException {
    for (ManualCommand command : commands) {
      Invocation run =
          command.isWbsar()
              ? Invocation.wbsar(arguments(command).toArray())
              : Subprocess.run(Map.of(), "sh", "-c", "cd \"$0\" && " + command.line(), folder);
      String printed = (run.err() + run.out()).replace(folder + "/", "");
      assertThat(run.status()).as("%s%n%s", command.line(), printed).isZero();
      assertThat(command.shown())
          .filteredOn(line -> !line.isBlank())
          .filteredOn(line -> printed.lines().noneMatch(other -> agree(line, other)))
          .as("Lines that are not in the output of %s%n%s", command.line(), printed)
          .isEmpty();
    }
  }

  private List<String> arguments(ManualCommand command) {
    List<String> words = new ArrayList<>(command.argumentsIn(folder));
    if (!command.shown().isEmpty()) {
      return words;
    }
    String name = words.get(0);
    if (List.of("phantom", "solve", "sweep", "run").contains(name)) {
      set(words, "--resolution", "40mm");
    }
    if (List.of("solve", "sweep", "run").contains(name)) {
      set(words, "--frequency", "400MHz");
      set(words, "--device", "java");
    }
    if (List.of("sweep", "run").contains(name)) {
      set(words, "--azimuth", "0,90");
    }
    return words;
  }

  private static void set(List<String> words, String option, String value) {
    if (words.contains(option)) {
      words.set(words.indexOf(option) + 1, value);
    } else {
      words.addAll(List.of(option, value));
    }
  }

  /** A shown line that ends in … stands for any line that starts so. */
  private static boolean agree(String shown, String printed) {
    String start = wording(shown.replaceFirst("…$", ""));
    if (!(shown.endsWith("…")
        ? wording(printed).startsWith(start)
        : wording(printed).equals(start))) {
      return false;
    }
    List<BigDecimal> expected = numbers(shown);
    List<BigDecimal> actual = numbers(printed);
    return IntStream.range(0, expected.size()).allMatch(i -> near(expected.get(i), actual.get(i)));
  }

  private static boolean near(BigDecimal expected, BigDecimal actual) {
    double rounding = expected.scale() == 0 ? 0 : expected.ulp().doubleValue();
    return expected.subtract(actual).abs().doubleValue()
        <= rounding + TOLERANCE * expected.doubleValue();
  }

  private static String wording(String line) {
    return NUMBER.matcher(line.strip()).replaceAll("#").replaceAll(" +", " ");
  }

  private static List<BigDecimal> numbers(String line) {
    return NUMBER.matcher(line).results().map(MatchResult::group).map(BigDecimal::new).toList();
  }
}
