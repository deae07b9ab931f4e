package org.wbsar.phantoms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A box of skin from 2 to 17 along each axis, whose walls are 2 voxels thick. */
class GapsTest {
  private static final int SIDE = 20;
  private static final int HOLLOW = 12 * 12 * 12;
  private static final int SKIN = 1;
  private static final int LIVER = 2;
  private static final int AIRWAY = 3;

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  private static int ring(int x, int y) {
    int fromSide = Math.min(Math.min(x, SIDE - 1 - x), Math.min(y, SIDE - 1 - y));
    return fromSide == 2 || fromSide == 3 ? SKIN : 0;
  }

  private static int box(int x, int y, int z) {
    return ring(Math.min(x, SIDE - 1 - x) < Math.min(z, SIDE - 1 - z) ? x : z, y);
  }

  private static boolean isCentre(int x, int y, int z) {
    return x / 2 == 5 && y / 2 == 5 && z / 2 == 5;
  }

  private Phantom load(Phantom.Voxels labels, String axes, String fill) throws IOException {
    byte[] bytes = new byte[SIDE * SIDE * SIDE];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) labels.materialAt(i % SIDE, i / SIDE % SIDE, i / SIDE / SIDE);
    }
    String table = "label,tissue\n0,air\n1,skin_dry\n2,liver\n3,air\n255,air\n";
    LoadOptions options =
        LoadOptions.defaults()
            .withAxes(axes)
            .withSize(new GridSize(SIDE, SIDE, SIDE))
            .withVoxelSize(VoxelSize.cubic(0.002))
            .withTissues(Files.writeString(folder.resolve("tissues.csv"), table));
    Path file = Files.write(folder.resolve("body.raw"), bytes);
    warnings.clear();
    return Phantoms.load(
        file.toString(), fill.isEmpty() ? options : options.withFill(fill), warnings::add);
  }

  /** The voxels that --fill adds. Without it, the user is warned exactly if there are any. */
  private long gaps(Phantom.Voxels labels, String axes) throws IOException {
    long before = load(labels, axes, "").tissue().count();
    boolean warned = warnings.stream().anyMatch(w -> w.contains("--fill TISSUE|air"));
    long added = load(labels, axes, "muscle").tissue().count() - before;
    assertThat(warned).isEqualTo(added > 0);
    assertThat(warnings.stream().anyMatch(w -> w.contains("changes nothing")))
        .isEqualTo(added == 0);
    return added;
  }

  private long gaps(Phantom.Voxels labels) throws IOException {
    return gaps(labels, "ALS");
  }

  @Test
  void anUnlabelledInsideIsWarnedOfWithItsShareUntilTheUserSaysWhatItIs() throws IOException {
    Phantom hollow = load(GapsTest::box, "ALS", "");
    assertThat(warnings).anyMatch(warning -> warning.startsWith("42.2 % of the volume"));
    assertThat(load(GapsTest::box, "ALS", "air").fingerprint()).isEqualTo(hollow.fingerprint());
    assertThat(warnings).noneMatch(warning -> warning.contains("--fill"));
    Phantom filled = load(GapsTest::box, "ALS", "muscle");
    assertThat(filled.materials().get(filled.materialAt(8, 8, 8)).tissue().name())
        .isEqualTo("muscle");
    assertThatThrownBy(() -> load(GapsTest::box, "ALS", "jam")).hasMessageContaining("'jam'");
  }

  @Test
  void labelledAirStaysAirAndClosesTheOpeningThatItFills() throws IOException {
    assertThat(gaps((x, y, z) -> x / 4 == 2 && y / 4 == 2 && z >= 12 ? AIRWAY : box(x, y, z)))
        .isEqualTo(HOLLOW - 4 * 4 * 4);
  }

  @Test
  void theBackgroundNeedNotBeZero() throws IOException {
    assertThat(gaps((x, y, z) -> box(x, y, z) == 0 ? 255 : SKIN)).isEqualTo(HOLLOW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ALS", "IRP", "LSA"})
  void theEndOfTheFileClosesACutButNotACup(String axes) throws IOException {
    assertThat(gaps((x, y, z) -> ring(x, y), axes)).isEqualTo(12 * 12 * SIDE);
    assertThat(gaps((x, y, z) -> box(x, y, Math.max(z, 5)), axes)).isEqualTo(12 * 12 * 16);
    assertThat(gaps((x, y, z) -> z == 0 ? 0 : box(x, y, Math.max(z, 5)), axes)).isZero();
  }

  @Test
  void aCutMayGoRoundAnEdgeOfTheFile() throws IOException {
    Phantom.Voxels rounded =
        (x, y, z) ->
            x % 15 == 2 && y % 17 == 0 && z % 17 == 0 ? 0 : box(x, Math.max(y, 5), Math.max(z, 5));
    assertThat(gaps(rounded)).isEqualTo(12 * 16 * 16);
  }

  @Test
  void aTubeWithAirAroundItIsOpenUnlessOrgansLieLooseInIt() throws IOException {
    Phantom.Voxels tube = (x, y, z) -> z < 2 || z > 17 ? 0 : ring(x, y);
    assertThat(gaps(tube)).isZero();
    assertThat(gaps((x, y, z) -> isCentre(x, y, z) ? LIVER : tube.materialAt(x, y, z)))
        .isEqualTo(12 * 12 * 16 - 8);
  }

  @Test
  void aPinholeLetsNoAirInButAMouthDoes() throws IOException {
    assertThat(gaps((x, y, z) -> x / 2 == 5 && y / 2 == 5 && z > 10 ? 0 : box(x, y, z)))
        .isBetween((long) HOLLOW, HOLLOW + 8L);
    assertThat(gaps((x, y, z) -> x / 4 == 2 && y / 4 == 2 && z > 10 ? 0 : box(x, y, z))).isZero();
  }

  @Test
  void aConvertedFileKeepsItsFillAndStillWarnsOfLargeGaps() throws IOException {
    Path file = folder.resolve("body.h5");
    for (String fill : List.of("muscle", "")) {
      Phantom body = load(GapsTest::box, "ALS", fill);
      Phantoms.save(body, file);
      warnings.clear();
      assertThat(Phantoms.load(file.toString(), LoadOptions.defaults(), warnings::add).massKg())
          .isEqualTo(body.massKg());
      assertThat(warnings.stream().anyMatch(w -> w.contains("--fill"))).isEqualTo(fill.isEmpty());
    }
  }
}
