package org.wbsar.phantoms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wbsar.phantoms.SampleMesh.ball;
import static org.wbsar.phantoms.SampleMesh.box;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.RealData;
import org.wbsar.phantoms.internal.formats.LabelFile;
import org.wbsar.phantoms.internal.formats.PhantomFiles;

class MeshesTest {
  private static final SampleMesh BALL = ball(21);

  /** An L with a nub, which no turn or mirror maps onto itself. */
  private static final SampleMesh LOPSIDED =
      box(0, 0, 0, 20, 8, 6).and(box(0, 0, 6, 4, 8, 12)).and(box(0, 8, 0, 2, 10, 2));

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  private LoadOptions none() {
    return LoadOptions.defaults().withUnfinishedTableIn(folder);
  }

  private LoadOptions placed() {
    return none().withMeshUnitM(1e-3).withAxes("ALS");
  }

  private LoadOptions muscle() {
    return placed().withTissue("muscle");
  }

  private Path put(String name, byte[] content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Mutations.replace(folder.resolve(name), content);
  }

  private Path put(String name, String content) throws IOException {
    return put(name, content.getBytes(ISO_8859_1));
  }

  private Path put(String name, SampleMesh mesh) throws IOException {
    return put(name, mesh.binaryStl(""));
  }

  private static Phantom load(Path path, LoadOptions options) {
    return Phantoms.load(path.toString(), options, warning -> {});
  }

  /** The volume of each part, in mm³. */
  private Map<String, Double> volumes(Path path, LoadOptions options) {
    LabelFile file = PhantomFiles.read(path, options, warnings::add);
    var volumes = new HashMap<String, Double>();
    List<Integer> labels = file.grid().labels();
    file.notes()
        .forEach(
            (label, note) ->
                volumes.put(
                    note.name(),
                    file.grid().count(labels.indexOf(label))
                        * Math.pow(Math.round(1e4 * options.resolutionM()) / 10.0, 3)));
    return volumes;
  }

  private double volume(SampleMesh mesh) throws IOException {
    return volumes(put("mesh.stl", mesh), muscle()).get("body");
  }

  private String voxels(SampleMesh mesh) throws IOException {
    return load(put("mesh.stl", mesh), muscle()).fingerprint();
  }

  private void assertRefused(Path path, LoadOptions options, String... causes) {
    assertThatThrownBy(() -> load(path, options))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(causes);
  }

  private List<Path> inEveryFormat(SampleMesh mesh) throws IOException {
    return List.of(
        put("binary.stl", mesh),
        put("text.stl", mesh.textStl("shape")),
        put("mesh.obj", mesh.obj("shape")),
        put("mesh.glb", mesh.glb("{\"mesh\": 0}", "")));
  }

  @Test
  void everyFormatGivesTheSameVoxelsWhateverItsFileIsCalled() throws IOException {
    for (Path file : inEveryFormat(LOPSIDED)) {
      LoadOptions options = file.endsWith("mesh.glb") ? muscle().withMeshUnitM(1) : muscle();
      Phantom body = load(put("download", Files.readAllBytes(file)), options);
      assertThat(List.of(body.sizeX(), body.sizeY(), body.sizeZ())).containsExactly(10, 5, 6);
      for (int i = 0; i < 300; i++) {
        int x = i % 10;
        int y = i / 10 % 5;
        int z = i / 50;
        assertThat(body.materialAt(x, y, z) != Phantom.AIR)
            .as("%s at %d, %d, %d", file, x, y, z)
            .isEqualTo(y < 4 ? z < 3 || x < 2 : x + z == 0);
      }
    }
  }

  @Test
  void gltfIsInMetresWithYUpAndItsNodesAreMovedTurnedAndMirrored() throws IOException {
    // A quarter turn about z, then a mirror in x, swap x and y.
    String nodes =
        """
        {"matrix": [-1,0,0,0, 0,1,0,0, 0,0,1,0, 30,40,50,1], "children": [2]},
        {"rotation": [0, 0, 0.70710678, 0.70710678], "mesh": 0}""";
    Phantom body = load(put("mesh.glb", LOPSIDED.glb(nodes, "")), none().withTissue("muscle"));
    Phantom expected = load(put("mesh.stl", LOPSIDED), muscle().withAxes("SLA"));
    assertThat(body.fingerprint()).isEqualTo(expected.fingerprint());
  }

  @Test
  void whatAFileDoesNotSayIsAskedForAndWhatItSaysIsUsed() throws IOException {
    Path file = put("mesh.stl", LOPSIDED);
    assertRefused(file, none(), "20.00 × 10.00 × 12.00", "--mesh-unit", "--axes");
    assertRefused(file, placed(), "--tissue muscle");
    assertRefused(file, muscle().withMeshUnitM(1), "20.00 m long", "--mesh-unit");
    assertRefused(file, muscle().withMeshUnitM(1e-6), "smaller than a voxel", "--mesh-unit");
    assertRefused(file, muscle().withVoxelSize(VoxelSize.cubic(0.001)), "--resolution");
    assertThat(load(file, muscle().withMeshUnitM(0.01)).sizeX()).isEqualTo(100);
    Path slicers = put("slicer.stl", LOPSIDED.binaryStl("3D Slicer output. SPACE=RAS"));
    assertThat(load(slicers, none().withMeshUnitM(1e-3).withTissue("muscle")).fingerprint())
        .isEqualTo(load(file, muscle().withAxes("RAS")).fingerprint());
    String draco = "\"extensionsRequired\": [\"KHR_draco_mesh_compression\"],";
    assertRefused(put("a.glb", LOPSIDED.glb("{\"mesh\": 0}", draco)), muscle(), "draco");
    assertRefused(put("a.glb", LOPSIDED.glb("{\"children\": [1]}", "")), muscle(), "damaged");
  }

  @Test
  void gltfMayBeSloppyAboutItsLooksButNotAboutItsShape() throws IOException {
    LoadOptions options = muscle().withMeshUnitM(1);
    String looks =
        """
        "images": [{"uri": "gone.png"}], "textures": [{}], "cameras": [], "maker": 1,
        "materials": [{"alphaCutoff": -1}], "extensionsRequired": ["KHR_texture_basisu"],""";
    Path file = put("a.glb", LOPSIDED.glb("{\"mesh\": 0, \"children\": [], \"id\": 4}", looks));
    assertThat(load(file, options).fingerprint()).isEqualTo(voxels(LOPSIDED));
    put("a.glb", LOPSIDED.glb("{\"mesh\": 0, \"scale\": [2, 2]}", ""));
    assertRefused(file, options, "scale", "invalid");
  }

  @Test
  void smallThinAndAwkwardlyPlacedShapesKeepTheirVolume() throws IOException {
    SampleMesh thinShell = ball(30).and(ball(29.5f).flipping(face -> true));
    for (SampleMesh mesh : List.of(BALL, ball(8.3f), thinShell, box(0, 0, 0, 31, 33.3f, 47.1f))) {
      assertThat(volume(mesh)).isCloseTo(mesh.volumeMm3(), withinPercentage(0.25));
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aPlateThatFallsBetweenTheCentresIsWarnedOf() throws IOException {
    put("parts/body.stl", box(0, 0, 0, 20, 20, 20));
    put("parts/tendon.stl", box(2, 2, 3.5f, 18, 18, 4.5f));
    PhantomFiles.read(folder.resolve("parts"), muscle(), warnings::add);
    assertThat(warnings).singleElement().asString().contains("tendon is too small or thin");
  }

  @Test
  void flippedFacesChangeNoVoxel() throws IOException {
    var random = new Random(2);
    assertThat(voxels(BALL.flipping(face -> face == 500)))
        .isEqualTo(voxels(BALL.flipping(face -> random.nextBoolean())))
        .isEqualTo(voxels(BALL.flipping(face -> true)))
        .isEqualTo(voxels(BALL));
  }

  @Test
  void holesAndDoubledFacesDoNotStreak() throws IOException {
    String whole = voxels(BALL);
    assertThat(voxels(BALL.without(face -> face % 41 == 0))).isEqualTo(whole);
    assertThat(voxels(BALL.and(BALL.without(face -> face != 512)))).isEqualTo(whole);
    // Six pairs of faces around the ray along +x.
    SampleMesh holed = BALL.without(face -> face / 64 >= 7 && face / 64 <= 8 && face % 64 < 6);
    assertThat(volume(holed)).isCloseTo(BALL.volumeMm3(), withinPercentage(0.5));
    assertThat(warnings).singleElement().asString().contains("was open", "around x = 19.");
  }

  @Test
  void aSurfaceWithNoInsideIsRefusedWithWhereItIsOpen() throws IOException {
    Path bowl = put("bowl.stl", BALL.without(face -> face < 256));
    assertRefused(bowl, muscle(), "no inside", "29.70 across", "z = 14.85");
    assertRefused(put("sheet.stl", LOPSIDED.without(face -> face > 1)), muscle(), "no inside");
    assertRefused(put("two.stl", BALL.and(BALL.flipping(face -> true))), muscle(), "no inside");
  }

  @Test
  void piecesFormTheirUnionAndOneThatFacesInwardIsACavity() throws IOException {
    SampleMesh cube = box(0, 0, 0, 20, 20, 20);
    SampleMesh inner = box(4, 4, 4, 14, 14, 14);
    SampleMesh across = box(14, 4, 4, 24, 14, 14);
    assertThat(volume(cube.and(inner))).isEqualTo(8000);
    assertThat(volume(cube.and(inner.flipping(face -> true)))).isEqualTo(7000);
    assertThat(volume(cube.and(across))).isEqualTo(8400);
    assertThat(volume(cube.and(across.flipping(face -> true)))).isEqualTo(8400);
  }

  @Test
  void inAFolderTheSmallerOfTwoWinsAndTheTissueFillsTheBody() throws IOException {
    put("man/Man_Body.stl", box(0, 0, 0, 40, 40, 40));
    put("man/Man_Kidney.obj", box(10, 10, 10, 16, 20, 30).obj("a"));
    put("man/Man_Liver.stl", box(4, 4, 4, 24, 24, 24));
    Path man = folder.resolve("man");
    assertThat(volumes(man, muscle()))
        .isEqualTo(Map.of("Body", 55_640.0, "Kidney", 1200.0, "Liver", 7160.0));
    assertThat(warnings).singleElement().asString().contains("smaller one wins", "Liver 1");
    assertThat(load(man, muscle()).materials())
        .map(material -> material.tissue().name())
        .containsExactly("muscle", "kidney", "liver");
    assertRefused(man, placed(), "Body", "--tissue muscle");
    Path empty = put("man/Man_Spleen.stl", "");
    assertRefused(man, muscle(), "Man_Spleen.stl", "empty");
    Files.delete(empty);
    Files.delete(man.resolve("Man_Body.stl"));
    assertRefused(man, muscle(), "--tissue is for the outer body");
  }

  @Test
  void aSurfaceCalledSkinDoesNotSilentlyFillTheBodyWithSkin() throws IOException {
    put("man/skin.stl", box(0, 0, 0, 40, 40, 40));
    put("man/liver.stl", box(4, 4, 4, 24, 24, 24));
    volumes(folder.resolve("man"), placed());
    assertThat(warnings).anyMatch(warning -> warning.contains("88 % of the body with skin"));
    assertThat(load(folder.resolve("man"), muscle()).materials())
        .map(material -> material.tissue().name())
        .containsExactly("liver", "muscle");
  }

  @Test
  void theObjectsOfOneFileAreTissuesOrAreSaidToBeMerged() throws IOException {
    String liver = box(4, 4, 4, 14, 14, 14).obj("liver");
    SampleMesh outer = box(0, 0, 0, 20, 20, 20);
    assertThat(volumes(put("a.obj", outer.obj("body") + liver), muscle()))
        .isEqualTo(Map.of("body", 7000.0, "liver", 1000.0));
    Path file = put("a.obj", outer.obj("fat") + liver);
    assertThat(volumes(file, placed())).isEqualTo(Map.of("fat", 7000.0, "liver", 1000.0));
    assertThat(volumes(file, muscle())).isEqualTo(Map.of("body", 8000.0));
    assertThat(warnings).last().asString().contains("(fat, liver) are taken as one body");
  }

  @Test
  void aTruncatedOrMutatedMeshGivesABodyOrAnInputErrorAndNothingElse() throws IOException {
    var random = new Random(16);
    for (Path file : inEveryFormat(box(0, 0, 0, 60, 40, 80))) {
      LoadOptions options =
          muscle().withResolutionM(0.02).withMeshUnitM(file.endsWith("mesh.glb") ? 1 : 1e-3);
      byte[] whole = Files.readAllBytes(file);
      for (int length : new int[] {0, 1, 10, whole.length / 2}) {
        assertRefused(Mutations.replace(file, Arrays.copyOf(whole, length)), options, "" + file);
      }
      int refused = 0;
      for (int round = 0; round < Mutations.ROUNDS; round++) {
        try {
          Mutations.replace(file, Mutations.mutated(whole, random));
          assertThat(load(file, options).massKg()).isPositive();
        } catch (InputException e) {
          assertThat(e.getMessage()).doesNotContain("Exception", "null");
          refused++;
        }
      }
      assertThat(refused).isGreaterThan(Mutations.ROUNDS / 10);
    }
  }

  /** The volumes are from meshes.csv beside the files, to its four decimals of a litre. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "VH_F_Skin.glb, 1, 4, 79.2983",
    "xcat-mesh50/WholeBody_Skeleton.stl, 1e-3, 2, 6.539",
    "xcat-mesh50/WholeBody_Lungs.stl, 1e-3, 8, 2.8047",
    "xcat-mesh50/WholeBody_AirCavity.stl, 1e-3, 4, 0.1413"
  })
  void realMeshesKeepTheirVolume(String name, double unitM, double gridMm, double litres) {
    LoadOptions options = muscle().withMeshUnitM(unitM).withResolutionM(gridMm / 1e3);
    assertThat(volumes(RealData.file("meshes/" + name), options).get("body") / 1e6)
        .isCloseTo(litres, withinPercentage(0.25));
    assertThat(warnings).isEmpty();
  }
}
