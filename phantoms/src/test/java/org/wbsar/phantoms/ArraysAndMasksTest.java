package org.wbsar.phantoms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.SampleFiles.Kind;
import org.wbsar.phantoms.SampleFiles.Sample;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.LabelNote;
import org.wbsar.phantoms.internal.formats.PhantomFiles;

/** Bodies that come as bare arrays, in the ICRP's layouts, or as one region for each organ. */
class ArraysAndMasksTest {
  private static final StoredBody BODY = new StoredBody("LPS");
  private static final String ORGANS =
      "Organs\n\nOrgan Organ   Medium Density\nID   number\n95    Liver    30    1.050\n"
          + "111   Ovary, left   n/a   n/a\n123   Skin, trunk    27    1.100\n";

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;
  private SampleFiles files;

  @BeforeEach
  void prepare() {
    files = new SampleFiles(folder, BODY);
  }

  private LabelFile read(Path path, LoadOptions options) {
    return PhantomFiles.read(path, options, warnings::add);
  }

  private LabelFile read(Path path) {
    return read(path, LoadOptions.defaults());
  }

  private void assertRefused(Path path, LoadOptions options, String... causes) {
    assertThatThrownBy(() -> read(path, options))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(causes);
  }

  private void assertRefused(Path path, String... causes) {
    assertRefused(path, LoadOptions.defaults(), causes);
  }

  /** The names of the voxels of the first row. */
  private static List<String> row(LabelFile file) {
    return IntStream.range(0, file.grid().size().first())
        .mapToObj(i -> file.notes().get(file.grid().labels().get(file.grid().codeAt(i, 0, 0))))
        .map(note -> note == null ? "-" : note.name())
        .toList();
  }

  /** One row of 2 mm voxels, which begins at this x. */
  private void putMask(String name, double xMm, String values) throws IOException {
    files.put(
        name + ".nrrd",
        Text.format(
            "NRRD0004\ntype: int\ndimension: 3\nspace: LPS\nsizes: %d 1 1\nencoding: text\n"
                + "space directions: (-2,0,0) (0,2,0) (0,0,2)\nspace origin: (%s,5,7)\n\n%s\n",
            StringUtils.split(values).length, xMm, values));
  }

  @Test
  void masksThatAreCutToTheirOrgansArePlacedByTheirOriginsAndTheSmallerWins() throws IOException {
    putMask("case7_body_mask", 10, "1 1 1 1 1 0");
    putMask("case7_liver_mask", 8, "255 255 255");
    putMask("case7_spleen_mask", 0, "0");
    putMask("case7_vein_mask", 12, "3 0 0 0 3");
    LabelFile file = read(folder, LoadOptions.defaults().withTissue("muscle"));
    assertThat(row(file)).containsExactly("vein", "body", "liver", "liver", "vein", "body", "-");
    assertThat(file.notes().get(1).tissue()).isEqualTo("muscle");
    assertThat(warnings).singleElement().asString().contains("smaller one wins", "liver 33 %");
    putMask("case7_vein_mask", 11, "1");
    assertRefused(folder, "case7_vein_mask.nrrd", "not on one grid");
  }

  @Test
  void aSharedWordThatNamesTheTissueIsKept() throws IOException {
    putMask("lung_left", 0, "1 0");
    putMask("lung_right", 0, "0 1");
    assertThat(row(read(folder))).containsExactly("lung_left", "lung_right");
  }

  @Test
  void aMaskThatCannotBeReadIsNotPassedOver() throws IOException {
    putMask("liver", 0, "1 0");
    putMask("skin", 0, "0 1");
    files.put("heart.ply", "ply\nformat ascii 1.0\n");
    read(folder);
    assertThat(warnings).singleElement().asString().contains("not used: heart.ply");
    files.put("spleen.nrrd", "");
    assertRefused(folder, "spleen.nrrd", "empty");
  }

  @ParameterizedTest
  @CsvSource({
    "2 4 1 1, 'none (2,0,0) (0,2,0) (0,0,2)', 1 0 1 1 1 0 0 0",
    "4 1 1 2, '(2,0,0) (0,2,0) (0,0,2) none', 1 1 1 0 0 1 0 0"
  })
  void overlappingSegmentsOfAnOlderSlicerGoToTheSmaller(
      String sizes, String directions, String data) throws IOException {
    String header =
        "NRRD0004\ntype: uchar\ndimension: 4\nsizes: %s\nspace directions: %s\nencoding: text\n"
            + "Segment0_Name:=liver\nSegment1_Name:=vein\n\n";
    Path file = files.put("a.seg.nrrd", Text.format(header, sizes, directions) + data);
    assertThat(row(read(file))).containsExactly("liver", "vein", "liver", "-");
    assertThat(warnings).singleElement().asString().contains("smaller one wins", "liver 33 %");
    files.put("a.seg.nrrd", Text.format(header, sizes, directions) + data.replaceFirst("1", "7"));
    assertRefused(file, "value 7", "no segment");
  }

  @Test
  void aHeaderOfUnknownLengthIsSuggestedAndSkipped() throws IOException {
    LoadOptions options = files.write(Kind.RAW).options();
    Path file = files.put("head.raw", "\0".repeat(148), BODY.bytes(2, ByteOrder.LITTLE_ENDIAN));
    assertRefused(file, options, "2-byte labels", "--header-bytes 148");
    assertRefused(file, options.withRawType("int16"), "--header-bytes 148");
    assertRefused(file, options.withHeaderBytes(100), "--header-bytes 148");
    assertRefused(file, options.withHeaderBytes(9000), "only 568 bytes");
    StoredBody.assertIsThisBody(new Sample(file, options.withHeaderBytes(148)).load(), "header");
  }

  @Test
  void anOptionThatDoesNotFitTheFileIsNamed() throws IOException {
    Sample sample = files.write(Kind.MHD);
    read(sample.path(), sample.options().withHeaderBytes(4).withMeshUnitM(1));
    assertThat(warnings)
        .map(w -> w.split(" ", -1)[0])
        .containsOnly("--header-bytes", "--mesh-unit");
    assertRefused(sample.path(), sample.options().withTissue("fat"), "4 labels", "--tissues");
    putMask("shape", 0, "0 5 5");
    assertThat(read(folder.resolve("shape.nrrd"), sample.options().withTissue("fat")).notes())
        .isEqualTo(Map.of(5, LabelNote.of("body", "fat")));
    read(files.put("my body.raw", BODY.bytes()), sample.options().withSize(BODY.gridSize()));
    assertThat(warnings).last().asString().contains("my body.mhd describes", "not used");
  }

  @Test
  void slicesWhoseNumbersContradictTheVoxelSizeAreWarnedOf() throws IOException {
    Sample sample = files.write(Kind.PNG_GREY);
    read(sample.path(), sample.options().withVoxelSize(VoxelSize.cubic(0.005)));
    assertThat(warnings).isEmpty();
    read(sample.path(), sample.options().withVoxelSize(VoxelSize.cubic(0.002)));
    assertThat(warnings).singleElement().asString().contains("rise by 5", "2.00 mm apart");
  }

  @Test
  void onlyAPrefixThatAllTissuesOfTheVirtualFamilyShareIsCut() throws IOException {
    Path raw = files.write(Kind.VIRTUAL_FAMILY).path();
    Path list = folder.resolve("body.txt");
    Files.writeString(list, Files.readString(list).replace("Skin", "Skin/Fat"));
    assertThat(read(raw).notes().get(1).name()).isEqualTo("Skin/Fat");
    Files.writeString(list, Files.readString(list).replace("Adult_male/", ""));
    assertThat(read(raw).notes().get(1).name()).isEqualTo("Skin/Fat");
  }

  @Test
  void aListBesideAFileNamesItsLabelsUnlessSeveralFit() throws IOException {
    putMask("head", 0, "1 2 0");
    Path head = folder.resolve("head.nrrd");
    files.put("short.txt", "1 Liver 0 0 0 255\n");
    files.put("first.txt", "1 Skin 0 0 0 255\n2 Muscle 9 9 9 255\n");
    assertThat(row(read(head))).containsExactly("Skin", "Muscle", "-");
    assertThat(warnings).singleElement().asString().contains("named by first.txt");
    files.put("second.ctbl", "1 Fat 0 0 0 255\n2 Liver 9 9 9 255\n");
    assertThat(read(head).notes()).isEmpty();
    assertThat(warnings).last().asString().contains("first.txt, second.ctbl", "--tissues");
    Path own = files.put("head_LUT.txt", "1 CSF 0 0 0 255\n2 Bone 9 9 9 255\n");
    assertThat(row(read(head))).containsExactly("CSF", "Bone", "-");
    assertThat(read(head, LoadOptions.defaults().withTissues(own)).notes()).isEmpty();
  }

  @Test
  void textOfAnotherLengthIsNotTakenForABodyOfTheIcrp() throws IOException {
    assertRefused(files.put("AM.dat", "0 1 ".repeat(500)), "1,000 labels", "truncated", "--size");
  }

  @Test
  void geant4GivesSlicesColumnsRowsAndHalfEdges() throws IOException {
    Files.createDirectories(folder.resolve("ICRP110_g4dat/AF"));
    Files.createDirectories(folder.resolve("ICRP110_g4dat/P110_data_V1.2/AF"));
    files.put("ICRP110_g4dat/P110_data_V1.2/AF/AF_organs.dat", ORGANS);
    Path last = files.put("ICRP110_g4dat/AF/AF_slice10.g4dat", "3\n2\n348\n0 0 0 0 0\n141\n");
    files.put("ICRP110_g4dat/AF/AF_slice9.g4dat", "3\n2\n348\n123 95 0 0 0\n0\n");
    String head = "2\n3\n2\n1\n1.5\n2\n2\n0 air\n1 teeth\n";
    Path index = files.put("FemaleData.dat", head + "AF_slice9.g4dat\nAF_slice10.g4dat\n");
    LabelFile file = read(folder);
    assertThat(file.grid().size()).isEqualTo(new GridSize(3, 2, 2));
    assertThat(file.spacingM()).containsExactly(0.002, 0.003, 0.004);
    assertThat(row(file)).containsExactly("Skin, trunk", "Liver", "Outside");
    assertThat(warnings).isEmpty();
    assertRefused(last, "MaleData.dat");
    read(files.put("FemaleData.dat", head + "AF_slice10.g4dat\nAF_slice9.g4dat\nx.g4dat\n"));
    assertThat(warnings.toString()).contains("rest are left out", "directly on top of");
    files.put("ICRP110_g4dat/AF/AF_slice10.g4dat", "3\n2\n348\n0 0 0");
    assertRefused(index, "AF_slice10.g4dat", "truncated");

    byte[] whole = (head + "AF_slice9.g4dat\nAF_slice9.g4dat\n").getBytes(ISO_8859_1);
    var random = new Random(4);
    for (int round = 0; round < Mutations.ROUNDS; round++) {
      try {
        Mutations.replace(index, Mutations.mutated(whole, random));
        assertThat(read(index).grid().voxels()).isIn(6L, 12L);
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("FemaleData.dat");
      }
    }
  }

  @Test
  void anIcrpChildIsKnownByItsLengthAndItsOrgansAreBesideIt() throws IOException {
    files.put("15F_organs.dat", ORGANS);
    Path voxels = files.put("15F_binary.dat", new byte[] {123, 95});
    assertRefused(folder, "401 × 236 × 571", "truncated");
    try (var file = new RandomAccessFile(voxels.toFile(), "rw")) {
      file.setLength(401 * 236 * 571);
    }
    Files.move(voxels, folder.resolve("girl.bin"));
    LabelFile girl = read(folder);
    assertThat(girl.format()).isEqualTo("ICRP 143 15F");
    assertThat(girl.axes().letters()).isEqualTo("LPS");
    assertThat(girl.spacingM().get(0)).isCloseTo(0.0012, within(1e-9));
    assertThat(row(girl)).startsWith("Skin, trunk", "Liver", "Outside");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1 0 -1 lat=1 fill=0:1 0:1 0:1 1 6r|2 0 -2;  ends after 7 of 8
          1 0 -1 lat=1 fill=0:1 0:1 0:1 1 8r;         goes beyond
          1 0 -1 lat=1 fill=0:1 0:1 0:1 1 6i 8;       '6i'
          1 0 -1 lat=2 fill=0:1 0:1 0:1 1 7r;         hexagonal
          1 0 -1 lat=1 fill=0:9999 0:9999 0:9999 1;   beyond the limit
          """)
  void aLatticeThatCannotBeReadWholeIsRefused(String cards, String cause) throws IOException {
    assertRefused(files.put("deck.i", cards.replace('|', '\n')), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          IM0001;   128; DICM;                  DICOM; 3D Slicer
          AM.ele;   0;   8000 4 1;              TetGen; STL
          head.msh; 0;   $MeshFormat;           tetrahedral; STL
          a.vtk;    0;   # vtk DataFile DATASET UNSTRUCTURED_GRID; tetrahedral; STL
          a.vtk;    0;   # vtk DataFile DATASET POLYDATA;          surface of VTK; STL
          a.vtk;    0;   # vtk DataFile DATASET STRUCTURED_POINTS; image of VTK; NRRD
          smpl.fbx; 0;   Kaydara FBX Binary;    FBX; Blender
          aseg.mgz; 4;   x;                     FreeSurfer; mri_convert
          a.vox;    0;   [Version] 1.0 [Voxel]; CST; --header-bytes
          a.tar;    257; ustar;                 archive; Unpack
          """)
  void aFormatThatIsNotReadIsNamedWithTheWayToConvertIt(
      String name, int offset, String signature, String kind, String way) throws IOException {
    assertRefused(files.put(name, new String(new byte[offset], ISO_8859_1) + signature), kind, way);
    files.put("README", "A body.");
    assertRefused(folder, kind, way);
  }
}
