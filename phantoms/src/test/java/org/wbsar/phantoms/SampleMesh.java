package org.wbsar.phantoms;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.wbsar.inputs.Text;

/** Triangles, each as the nine coordinates of its corners in mm, and their files. */
record SampleMesh(List<float[]> faces) {
  /** A box between two corners, whose faces run anticlockwise when seen from outside. */
  static SampleMesh box(float x0, float y0, float z0, float x1, float y1, float z1) {
    var faces = new ArrayList<float[]>();
    for (String face : "021 123 456 576 015 054 267 273 046 062 137 175".split(" ", -1)) {
      float[] corners = new float[9];
      for (int c = 0; c < 3; c++) {
        int bits = face.charAt(c) - '0';
        corners[3 * c] = (bits & 1) == 0 ? x0 : x1;
        corners[3 * c + 1] = (bits & 2) == 0 ? y0 : y1;
        corners[3 * c + 2] = (bits & 4) == 0 ? z0 : z1;
      }
      faces.add(corners);
    }
    return new SampleMesh(faces);
  }

  /** A ball around the origin, in 16 bands of 32 pairs of faces from the top down. */
  static SampleMesh ball(float radius) {
    var faces = new ArrayList<float[]>();
    for (int band = 0; band < 16; band++) {
      for (int step = 0; step < 32; step++) {
        float[] a = onBall(radius, band, step);
        float[] c = onBall(radius, band + 1, step + 1);
        faces.add(face(a, onBall(radius, band + 1, step), c));
        faces.add(face(a, c, onBall(radius, band, step + 1)));
      }
    }
    return new SampleMesh(faces);
  }

  private static float[] onBall(float radius, int band, int step) {
    double ring = band % 16 == 0 ? 0 : radius * Math.sin(Math.PI * band / 16);
    double angle = Math.PI * (step % 32) / 16;
    double z = radius * Math.cos(Math.PI * band / 16);
    return new float[] {
      (float) (ring * Math.cos(angle)), (float) (ring * Math.sin(angle)), (float) z
    };
  }

  private static float[] face(float[] a, float[] b, float[] c) {
    return ArrayUtils.addAll(ArrayUtils.addAll(a, b), c);
  }

  SampleMesh and(SampleMesh other) {
    return new SampleMesh(Stream.concat(faces.stream(), other.faces.stream()).toList());
  }

  SampleMesh without(IntPredicate dropped) {
    return new SampleMesh(
        IntStream.range(0, faces.size()).filter(dropped.negate()).mapToObj(faces::get).toList());
  }

  SampleMesh flipping(IntPredicate flipped) {
    var all = new ArrayList<float[]>();
    for (float[] face : faces) {
      float[] copy = face.clone();
      ArrayUtils.swap(copy, 0, 3, flipped.test(all.size()) ? 3 : 0);
      all.add(copy);
    }
    return new SampleMesh(all);
  }

  double volumeMm3() {
    double sum = 0;
    for (float[] f : faces) {
      for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        sum += f[i] * ((double) f[3 + j] * f[6 + k] - (double) f[3 + k] * f[6 + j]) / 6;
      }
    }
    return sum;
  }

  /** With a title that begins as text STL does, as many writers' do. */
  byte[] binaryStl(String title) {
    ByteBuffer file = ByteBuffer.allocate(84 + 50 * faces.size()).order(LITTLE_ENDIAN);
    file.put(("solid " + title).getBytes(ISO_8859_1)).putInt(80, faces.size());
    for (int i = 0; i < faces.size(); i++) {
      file.position(96 + 50 * i).asFloatBuffer().put(faces.get(i));
    }
    return file.array();
  }

  String textStl(String name) {
    var text = new StringBuilder("solid " + name + "\r\n");
    for (float[] face : faces) {
      text.append(" facet normal 0 0 0\r\n  outer loop\r\n").append(vertices("   vertex", face));
      text.append("  endloop\r\n endfacet\r\n");
    }
    return text + "endsolid\r\n";
  }

  String obj(String name) {
    var text = new StringBuilder("# A mesh\no " + name + "\nvn 0 0 1\n");
    faces.forEach(face -> text.append(vertices("v", face)).append("f -3//1 -2//1 \\\n -1//1\n"));
    return text.toString();
  }

  private static String vertices(String keyword, float[] f) {
    return IntStream.of(0, 3, 6)
        .mapToObj(i -> keyword + " " + f[i] + " " + f[i + 1] + " " + f[i + 2] + "\n")
        .collect(Collectors.joining());
  }

  /** Node 0 scales millimetres to metres; the given nodes are its descendants, from node 1. */
  byte[] glb(String nodes, String more) {
    int bytes = 36 * faces.size();
    String json =
        Text.format(
            """
            {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], %s
             "nodes": [{"scale": [0.001, 0.001, 0.001], "children": [1]}, %s],
             "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
             "accessors": [{"bufferView": 0, "componentType": 5126, "count": %d, "type": "VEC3"}],
             "bufferViews": [{"buffer": 0, "byteLength": %4$d}], "buffers": [{"byteLength": %4$d}]}
            """,
            more, nodes, 3 * faces.size(), bytes);
    byte[] text = (json + " ".repeat(-json.length() & 3)).getBytes(ISO_8859_1);
    ByteBuffer file = ByteBuffer.allocate(28 + text.length + bytes).order(LITTLE_ENDIAN);
    file.put("glTF".getBytes(ISO_8859_1)).putInt(2).putInt(file.capacity());
    file.putInt(text.length).put("JSON".getBytes(ISO_8859_1)).put(text);
    file.putInt(bytes).put("BIN\0".getBytes(ISO_8859_1));
    faces.forEach(file.asFloatBuffer()::put);
    return file.array();
  }
}
