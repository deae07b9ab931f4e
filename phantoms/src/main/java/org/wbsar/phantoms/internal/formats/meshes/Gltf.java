package org.wbsar.phantoms.internal.formats.meshes;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.model.AccessorByteData;
import de.javagl.jgltf.model.AccessorData;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.AccessorIntData;
import de.javagl.jgltf.model.AccessorShortData;
import de.javagl.jgltf.model.GltfConstants;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.GltfModels;
import de.javagl.jgltf.model.MathUtils;
import de.javagl.jgltf.model.MeshModel;
import de.javagl.jgltf.model.MeshPrimitiveModel;
import de.javagl.jgltf.model.NodeModel;
import de.javagl.jgltf.model.io.GltfReference;
import de.javagl.jgltf.model.io.IO;
import de.javagl.jgltf.model.io.JacksonUtils;
import de.javagl.jgltf.model.io.JsonError;
import de.javagl.jgltf.model.io.RawGltfData;
import de.javagl.jgltf.model.io.RawGltfDataReader;
import de.javagl.jgltf.model.io.v2.GltfAssetV2;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.formats.Axes;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.formats.SizeLimits;

/** The triangles of a glTF 2 scene, where its nodes put them. */
final class Gltf {
  /** The standard has metres, with +y up and the model facing +z. */
  private static final Axes AXES = new Axes("LSA");

  private static final Pattern ONLY_FOR_LOOKS = Pattern.compile("material|texture|light");
  private static final Pattern GEOMETRY =
      Pattern.compile("\\.(scene|nodes|meshes|accessors|buffer)");
  private static final Pattern EMPTY_LIST = Pattern.compile("elements is < 1\\b");

  /** The library would print what it thinks of a damaged file. This keeps the setting alive. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("de.javagl.jgltf");

  private final Map<String, Triangles> objects = new LinkedHashMap<>();
  private final Set<NodeModel> visited = new HashSet<>();
  private long corners;
  private boolean posed;

  private Gltf() {}

  static boolean recognises(String start) {
    return start.startsWith("glTF");
  }

  static MeshFile read(Entry file, Consumer<String> warnings) throws IOException {
    LIBRARY_LOG.setLevel(Level.OFF);
    SizeLimits.memory("Reading it", 8 * file.size());
    var gltf = new Gltf();
    try {
      GltfAssetV2 asset = asset(file);
      GltfModel model = GltfModels.create(asset);
      int scene = Objects.requireNonNullElse(asset.getGltf().getScene(), 0);
      List<NodeModel> roots =
          model.getSceneModels().isEmpty()
              ? model.getNodeModels().stream().filter(node -> node.getParent() == null).toList()
              : model.getSceneModels().get(scene).getNodeModels();
      roots.forEach(root -> gltf.add(root, MathUtils.createIdentity4x4()));
      if (model.getSceneModels().size() > 1) {
        warnings.accept(file.name() + " has several scenes, and only its default one is read.");
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // The library believes the file's sizes and references, so damage surfaces as any of these.
      throw new InputException("It is damaged or truncated, or is not glTF 2. Export it again.", e);
    }
    if (gltf.posed) {
      warnings.accept(
          file.name()
              + " has a rig or morph targets, which are not applied: the body is at rest. To solve"
              + " a pose or shape, apply it before exporting.");
    }
    return new MeshFile("glTF", gltf.objects, 1.0, AXES);
  }

  private static GltfAssetV2 asset(Entry file) throws IOException {
    RawGltfData raw;
    try (InputStream in = file.open()) {
      raw = RawGltfDataReader.read(in);
    }
    // The library's own reader would only log an invalid value, and go on without it.
    var errors = new ArrayList<JsonError>();
    GlTF content =
        JacksonUtils.createObjectMapper(errors::add).readValue(raw.getJsonString(), GlTF.class);
    if (!content.getAsset().getVersion().startsWith("2")) {
      throw new InputException("It is not of glTF's version 2. Export it as that.");
    }
    errors.forEach(Gltf::requireHarmless);
    dropLooks(content);
    for (String extension : orEmpty(content.getExtensionsRequired())) {
      if (!ONLY_FOR_LOOKS.matcher(extension).find()) {
        throw new InputException(
            "It needs the extension "
                + Numbers.quoted(extension)
                + ", which is not read. Export it without compression, as Blender can.");
      }
    }
    for (Accessor accessor : orEmpty(content.getAccessors())) {
      Triangles.require(accessor.getCount());
    }
    var asset = new GltfAssetV2(content, raw.getBinaryData());
    for (GltfReference buffer : asset.getBufferReferences()) {
      buffer.getTarget().accept(data(file, buffer.getUri()).order(ByteOrder.LITTLE_ENDIAN));
    }
    return asset;
  }

  /** Unknown fields and empty lists do no harm. */
  private static void requireHarmless(JsonError error) {
    if (error.getThrowable() != null
        && GEOMETRY.matcher(error.getJsonPathString()).lookingAt()
        && !EMPTY_LIST.matcher(error.getMessage()).find()) {
      throw new InputException(
          "Its field "
              + Numbers.quoted(error.getJsonPathString())
              + " is invalid. Export it again.");
    }
  }

  /** So that a texture that is missing, or of a newer kind, cannot stand in the way. */
  private static void dropLooks(GlTF content) {
    content.setImages(null);
    content.setTextures(null);
    content.setMaterials(null);
    content.setAnimations(null);
    orEmpty(content.getMeshes())
        .forEach(mesh -> mesh.getPrimitives().forEach(primitive -> primitive.setMaterial(null)));
  }

  private static <T> List<T> orEmpty(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }

  /** Only what is in the file or beside it, where the library would also fetch an address. */
  private static ByteBuffer data(Entry file, String uri) throws IOException {
    return uri.startsWith("data:")
        ? ByteBuffer.wrap(IO.readDataUri(uri))
        : file.requireSibling(uri.replace("%20", " ")).content();
  }

  private void add(NodeModel node, float[] parentTransform) {
    if (!visited.add(node)) {
      throw new InputException("One of its nodes has two parents. It is damaged.");
    }
    float[] transform = new float[16];
    MathUtils.mul4x4(parentTransform, node.computeLocalTransform(null), transform);
    for (MeshModel mesh : node.getMeshModels()) {
      String name = StringUtils.firstNonBlank(node.getName(), mesh.getName(), "object");
      Triangles triangles = MeshFile.object(objects, name);
      for (MeshPrimitiveModel primitive : mesh.getMeshPrimitiveModels()) {
        posed |= node.getSkinModel() != null || !primitive.getTargets().isEmpty();
        // Lower modes are points and lines.
        if (primitive.getMode() >= GltfConstants.GL_TRIANGLES) {
          add(primitive, transform, triangles);
        }
      }
    }
    node.getChildren().forEach(child -> add(child, transform));
  }

  private void add(MeshPrimitiveModel primitive, float[] transform, Triangles triangles) {
    var points =
        (AccessorFloatData)
            Objects.requireNonNull(primitive.getAttributes().get("POSITION")).getAccessorData();
    AccessorData indices =
        primitive.getIndices() == null ? null : primitive.getIndices().getAccessorData();
    int count = (indices == null ? points : indices).getNumElements();
    int mode = primitive.getMode();
    int faces = mode == GltfConstants.GL_TRIANGLES ? count / 3 : count - 2;
    corners += 3L * faces;
    Triangles.require(corners);
    boolean mirrored = mirrors(transform);
    float[] placed = new float[3];
    for (int face = 0; face < faces; face++) {
      for (int corner = 0; corner < 3; corner++) {
        int v = vertex(indices, position(mode, face, mirrored ? 2 - corner : corner));
        Objects.checkIndex(v, points.getNumElements());
        float[] point = {points.get(v, 0), points.get(v, 1), points.get(v, 2)};
        MathUtils.transformPoint3D(transform, point, placed);
        triangles.addCorner(placed[0], placed[1], placed[2]);
      }
    }
  }

  /** The place of a face's corner in the list of indices. */
  private static int position(int mode, int face, int corner) {
    return switch (mode) {
      case GltfConstants.GL_TRIANGLE_STRIP -> face + (face % 2 == 0 ? corner : 2 - corner);
      case GltfConstants.GL_TRIANGLE_FAN -> corner == 0 ? 0 : face + corner;
      default -> 3 * face + corner;
    };
  }

  private static int vertex(@Nullable AccessorData indices, int position) {
    if (indices instanceof AccessorByteData bytes) {
      return bytes.getInt(position);
    }
    if (indices instanceof AccessorShortData shorts) {
      return shorts.getInt(position);
    }
    return indices == null ? position : ((AccessorIntData) indices).get(position);
  }

  private static boolean mirrors(float[] m) {
    return (double) m[0] * (m[5] * m[10] - m[6] * m[9])
            - m[4] * (m[1] * m[10] - m[2] * m[9])
            + m[8] * (m[1] * m[6] - m[2] * m[5])
        < 0;
  }
}
