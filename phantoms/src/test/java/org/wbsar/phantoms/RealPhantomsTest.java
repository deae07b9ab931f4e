package org.wbsar.phantoms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.RealData;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelGrid;
import org.wbsar.phantoms.internal.formats.PhantomFiles;

/** Other people's files. Counts of voxels are from nibabel and h5py. */
class RealPhantomsTest {
  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  private LoadOptions at(double resolutionMm) {
    return LoadOptions.defaults().withUnfinishedTableIn(folder).withResolutionM(resolutionMm / 1e3);
  }

  private LoadedPhantom open(Path file, LoadOptions options) {
    return Phantoms.open(file.toString(), options, warnings::add);
  }

  private LabelFile read(String name) {
    return PhantomFiles.read(RealData.file(name), LoadOptions.defaults(), warnings::add);
  }

  private void assertRefused(Path file, LoadOptions options, String... causes) {
    assertThatThrownBy(() -> open(file, options))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(causes);
  }

  private LoadedPhantom austinMan(int mm, LoadOptions options, String table) {
    return open(
        RealData.file("bodies/AustinMan-v2_6-" + mm + "x" + mm + "x" + mm + "_pngs.zip"),
        options.withVoxelSize(VoxelSize.cubic(mm / 1e3)).withTissues(RealData.file(table)));
  }

  private LoadedPhantom austinMan(int mm, double resolutionMm, String axes) {
    return austinMan(mm, at(resolutionMm).withAxes(axes), "bodies/austinman-tissues.csv");
  }

  @Test
  void austinManHasItsReferenceSizeMassAndMeasuresAndNoWarning() {
    LoadedPhantom loaded = austinMan(2, 2, "ALS");
    Phantom body = loaded.phantom();
    assertThat(List.of(body.sizeX(), body.sizeY(), body.sizeZ())).containsExactly(162, 284, 938);
    assertThat(body.massKg()).isCloseTo(108.57, within(0.005));
    assertThat(loaded.isResampled()).isFalse();
    var measures = BodyMeasures.of(body);
    assertThat(measures.shoulderWidthM()).isCloseTo(0.453, within(0.001));
    assertThat(measures.waistDepthM()).isCloseTo(0.288, within(0.001));
    assertThat(measures.waistSizeM()).isCloseTo(1.064, within(0.001));
    assertThat(body.fingerprint()).as("as stored sweeps have it").startsWith("79300e5b89f6");
    assertThat(Shadow.areaM2(body, 0, 0)).isCloseTo(0.624, within(0.001));
    assertThat(Shadow.areaM2(body, 90, 0)).isCloseTo(0.380, within(0.001));
    assertThat(warnings).isEmpty();
  }

  /** At 2 mm one forearm touches the waist, and in the coarser files both do. */
  @Test
  void austinMansWaistIsAlikeInTheCoarsestFile() {
    assertThat(BodyMeasures.of(austinMan(8, 8, "ALS").phantom()).waistSizeM())
        .isCloseTo(1.064, within(0.015));
  }

  @Test
  void theCoarseAustinManIsReportedAsPunctured() {
    assertThat(austinMan(4, 4, "ALS").phantom().massKg()).isCloseTo(107.86, within(0.005));
    assertThat(warnings).singleElement().asString().contains("punctured skin");
  }

  @ParameterizedTest
  @CsvSource({"4, 8", "8, 5", "8, 10", "8, 13", "8, 25"})
  void resamplingKeepsAustinMansMass(int fileMm, double resolutionMm) {
    assertThat(austinMan(fileMm, resolutionMm, "ALS").massChange()).isCloseTo(0, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"PRS, backwards", "ARI, on its head", "LPS, sideways", "SRA, lie", "ASR, lie"})
  void wrongAxesAreWarnedOf(String axes, String cause) {
    austinMan(8, 8, axes);
    assertThat(warnings).anyMatch(w -> w.contains("not an upright body") && w.contains(cause));
  }

  @Test
  void aMirroredBodyIsWarnedOf() {
    austinMan(8, 8, "ARS");
    assertThat(warnings).anyMatch(warning -> warning.contains("seems mirrored"));
  }

  @Test
  void aUsersOwnLabelTableServesForAustinMan() {
    String table = "formats/ImportAustinXXX_TissuesMaterialv2_3.txt";
    assertThat(austinMan(8, at(8).withAxes("ALS"), table).phantom().massKg())
        .isCloseTo(austinMan(8, 8, "ALS").phantom().massKg(), within(1.0));
    assertRefused(RealData.file(table), at(2), "It is not NIfTI-1");
  }

  @Test
  void theIcrpManNeedsNoFlagAndHasTheReferenceMeasures() {
    Phantom body = checkedIcrp("AM", "254 × 127 × 222", "2.137 × 2.137 × 8 mm", 73.0);
    assertThat(body.sizeZ()).isEqualTo(880);
    var measures = BodyMeasures.of(body);
    assertThat(measures.shoulderWidthM()).isCloseTo(0.392, within(0.01));
    assertThat(measures.waistDepthM()).isCloseTo(0.202, within(0.01));
    assertThat(Shadow.areaM2(body, 0, 0)).isCloseTo(0.568, withinPercentage(1));
    assertThat(Shadow.areaM2(body, 90, 0)).isCloseTo(0.296, withinPercentage(1));
  }

  /** ICRP's own labels tell the muscle of head, trunk, arms and legs apart. */
  private static void assertLimbsAgreeWithTheLabels(Phantom body) {
    Limbs limbs = body.limbs();
    List<String> names = body.materials().stream().map(Material::name).toList();
    for (String part : List.of("head", "trunk", "arms", "legs")) {
      int muscle = names.indexOf("Muscle, " + part);
      var voxels = body.tissue().where((x, y, z) -> body.materialAt(x, y, z) == muscle);
      double share = (double) voxels.where(limbs::contains).count() / voxels.count();
      assertThat(share)
          .as(part)
          .isBetween(part.endsWith("s") ? 0.75 : 0, part.endsWith("s") ? 1 : 0.01);
    }
  }

  @Test
  void theIcrpWomanNeedsNoFlag() {
    Phantom body = checkedIcrp("AF", "299 × 137 × 348", "1.775 × 1.775 × 4.84 mm", 60.0);
    assertThat(body.sizeZ()).isEqualTo(838);
    assertThat(body.fingerprint()).as("as stored sweeps have it").startsWith("3a6d6e4d7fc7");
  }

  @Test
  void withMixturesTheIcrpWomanGainsNoSkinAndHerLimbsAreFound() {
    LoadedPhantom loaded = open(RealData.file("bodies/AF.zip"), at(2).withMixtures(true));
    assertThat(loaded.phantom().skinMassKg())
        .isCloseTo(loaded.fileSkinMassKg(), withinPercentage(0.5));
    assertThat(loaded.massChange()).isCloseTo(0, within(0.001));
    assertThat(loaded.skinShare()).isGreaterThanOrEqualTo(loaded.fileSkinShare());
    assertLimbsAgreeWithTheLabels(loaded.phantom());
  }

  /** Loads it at 2 mm, and checks that it keeps its mass, its skin and its sides. */
  private Phantom checkedIcrp(String name, String size, String voxel, double massKg) {
    LoadedPhantom loaded = open(RealData.file("bodies/" + name + ".zip"), at(2));
    assertThat(loaded.fileSize()).hasToString(size);
    assertThat(loaded.fileVoxelSize()).hasToString(voxel);
    assertThat(loaded.fileMassKg()).isCloseTo(massKg, within(0.02));
    assertThat(loaded.massChange()).isCloseTo(0, within(0.001));
    assertThat(loaded.skinShare()).isCloseTo(loaded.fileSkinShare(), within(0.01));
    assertThat(warnings)
        .noneMatch(w -> w.matches("(?s).*(upright|mirrored|part of|punctured|--fill).*"));
    assertThat(centreY(loaded.phantom(), "Spleen")).isGreaterThan(loaded.phantom().sizeY() / 2.0);
    assertThat(centreY(loaded.phantom(), "Liver")).isLessThan(loaded.phantom().sizeY() / 2.0);
    return loaded.phantom();
  }

  private static double centreY(Phantom body, String organ) {
    int wanted = body.materials().stream().map(Material::name).toList().indexOf(organ);
    double sum = 0;
    int count = 0;
    for (int z = 0; z < body.sizeZ(); z += 4) {
      for (int y = 0; y < body.sizeY(); y++) {
        for (int x = 0; x < body.sizeX(); x++) {
          boolean inside = body.materialAt(x, y, z) == wanted;
          sum += inside ? y : 0;
          count += inside ? 1 : 0;
        }
      }
    }
    return sum / count;
  }

  private byte[] unpack(String name) throws IOException {
    try (var zip = new ZipFile(RealData.file("bodies/AM.zip").toFile())) {
      byte[] content = zip.getInputStream(zip.getEntry("AM/" + name)).readAllBytes();
      Files.write(Files.createDirectories(folder.resolve("AM")).resolve(name), content);
      return content;
    }
  }

  @Test
  void theMaleIsOneBodyAsDatFolderAndMetaImage() throws IOException {
    unpack("AM_organs.dat");
    unpack("AM_media.dat");
    byte[] text = unpack("AM.dat");
    Path dat = folder.resolve("AM/AM.dat");
    LoadedPhantom male = open(dat, at(15));
    assertThat(male.massChange()).isCloseTo(0, within(0.005));
    assertThat(male.phantom().isWholeBody()).isTrue();
    String fingerprint = male.phantom().fingerprint();
    assertThat(open(dat.getParent(), at(15)).phantom().fingerprint()).isEqualTo(fingerprint);

    Path header = RealData.file("formats/AM_UINT16_254_127_222.mhd");
    assertRefused(header, at(15), "AM_UINT16_254_127_222.raw", "missing");
    ByteBuffer raw = ByteBuffer.allocate(2 * 254 * 127 * 222).order(ByteOrder.LITTLE_ENDIAN);
    for (var words = new StringTokenizer(new String(text, ISO_8859_1)); words.hasMoreTokens(); ) {
      raw.putShort(Short.parseShort(words.nextToken()));
    }
    Files.write(folder.resolve("AM_UINT16_254_127_222.raw"), raw.array());
    Path copy = Files.write(folder.resolve("male.mhd"), Files.readAllBytes(header));
    LoadOptions table = at(15).withTissues(RealData.file("bodies/icrp110-AM-tissues.csv"));
    assertRefused(copy, table, "--axes");
    assertThat(open(copy, table.withAxes("LPS")).phantom().fingerprint()).isEqualTo(fingerprint);

    Files.write(dat, Arrays.copyOf(text, text.length / 10));
    assertRefused(dat, at(15), "truncated", "7,161,276");
  }

  @Test
  void theMetaImageIsSlices273To282OfTheFemale() {
    LabelGrid female = read("bodies/AF.zip").grid();
    LabelFile slab = read("formats/PhantomSlice10px.mha");
    assertThat(slab.axes().letters()).isEqualTo("LPS");
    assertThat(slab.grid().size()).hasToString("299 × 137 × 10");
    assertThat(labels(slab.grid(), 0)).isEqualTo(labels(female, 273));
    LoadOptions table = at(2).withTissues(RealData.file("bodies/icrp110-AF-tissues.csv"));
    assertThat(open(RealData.file("formats/PhantomSlice10px.mha"), table).phantom().isWholeBody())
        .isFalse();
    assertThat(warnings).anyMatch(warning -> warning.contains("only part of a body"));
  }

  private static int[] labels(LabelGrid grid, int firstSlice) {
    List<Integer> labels = grid.labels();
    int[] found = new int[299 * 137 * 10];
    Arrays.setAll(
        found, i -> labels.get(grid.codeAt(i % 299, i / 299 % 137, firstSlice + i / 299 / 137)));
    return found;
  }

  private static long labelled(LabelGrid grid, int background) {
    GridSize size = grid.size();
    return (long) size.first() * size.second() * size.third()
        - grid.count(grid.labels().indexOf(background));
  }

  @Test
  void theHeadHasFloatLabelsAndNoNames() throws IOException {
    LabelFile head = read("formats/training_seg_01.nii.gz");
    assertThat(head.grid().size()).hasToString("256 × 256 × 256");
    assertThat(head.spacingM()).containsOnly(0.001);
    assertThat(head.axes().letters()).isEqualTo("LIA");
    assertThat(head.grid().labels()).hasSize(54).contains(530);
    assertThat(labelled(head.grid(), 0)).isEqualTo(4_376_109);
    assertThat(warnings).isEmpty();
    Path file = RealData.file("formats/training_seg_01.nii.gz");
    assertRefused(file, at(2), "53 labels with no tissue", "training_seg_01-tissues.csv");
    String table =
        head.grid().labels().stream()
            .map(label -> label + (label == 0 ? ",air" : ",muscle"))
            .collect(Collectors.joining("\n", "label,tissue\n", "\n"));
    open(file, at(4).withTissues(Files.writeString(folder.resolve("head.csv"), table)));
    assertThat(warnings).hasSize(2).allMatch(w -> w.matches(".*(no skin|part of a body).*"));
  }

  @Test
  void totalSegmentatorsNamesAreReadFromTheExtension() {
    LabelFile trunk = read("formats/example_seg.nii.gz");
    assertThat(trunk.grid().size()).hasToString("122 × 101 × 30");
    assertThat(trunk.spacingM()).containsOnly(0.003);
    assertThat(trunk.axes().letters()).isEqualTo("RAS");
    assertThat(labelled(trunk.grid(), 0)).isEqualTo(110_225);
    assertThat(trunk.notes().get(2).name()).isEqualTo("kidney_right");
    assertThat(trunk.notes())
        .containsKeys(trunk.grid().labels().stream().filter(l -> l > 0).toArray(Integer[]::new));
  }

  @Test
  void slicersSegmentsAreNamedAndItsVagueOneIsNotGuessed() throws IOException {
    Path file = RealData.file("formats/Segmentation.seg.nrrd");
    assertRefused(file, at(4), "7  tissue");
    String table = "label,tissue\n1,bone_cortical\n7,muscle\n";
    LoadedPhantom chest =
        open(file, at(4).withTissues(Files.writeString(folder.resolve("chest.csv"), table)));
    assertThat(chest.fileSize()).hasToString("128 × 128 × 34");
    assertThat(chest.fileVoxelSize()).hasToString("3.04688 × 3.04688 × 10 mm");
    assertThat(chest.fileAxes()).isEqualTo("RAS");
    assertThat(centreY(chest.phantom(), "left lung"))
        .isGreaterThan(centreY(chest.phantom(), "right lung"));
  }

  @Test
  void theLandmineIsReadAndRefusedForItsMetalAndItsMissingDensities() {
    LabelFile mine = read("formats/PMN_2x2x2.h5");
    assertThat(mine.grid().size()).hasToString("24 × 78 × 58");
    assertThat(mine.spacingM()).containsOnly(0.002);
    assertThat(labelled(mine.grid(), -1)).isEqualTo(649 + 11_047 + 2531 + 7434 + 35_178);
    Path file = RealData.file("formats/PMN_2x2x2.h5");
    assertRefused(file, at(2), "--axes");
    assertRefused(file, at(2).withAxes("SLA"), "pec", "perfect conductor", "rubber", "no density");
  }
}
