package org.wbsar.phantoms.internal.formats.meshes;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.formats.SizeLimits;
import org.wbsar.phantoms.internal.formats.TextLines;

/** The vertices and polygons of a Wavefront OBJ, by object or else by group. */
final class WavefrontObj {
  private static final Pattern VERTEX =
      Pattern.compile("(?m)^[ \\t]*+v(?:[ \\t]++[-+.\\d][-+.\\deE]*+){3}");

  private final TextLines lines;
  private final Triangles vertices = new Triangles();
  private final Map<String, Triangles> objects = new LinkedHashMap<>();
  private long corners;
  private boolean hasObjects;
  private String name = "";

  private WavefrontObj(TextLines lines) {
    this.lines = lines;
  }

  static boolean recognises(String start) {
    return VERTEX.matcher(start).results().limit(3).count() == 3;
  }

  static MeshFile read(Entry file) throws IOException {
    try (var lines = new TextLines(file)) {
      var obj = new WavefrontObj(lines);
      var statement = new StringBuilder();
      for (String line = lines.next(); line != null; line = lines.next()) {
        statement.append(StringUtils.substringBefore(line, "#").stripTrailing());
        int last = statement.length() - 1;
        if (last >= 0 && last < SizeLimits.HEADER_BYTES && statement.charAt(last) == '\\') {
          statement.setCharAt(last, ' ');
        } else {
          obj.read(StringUtils.split(statement.toString()));
          statement.setLength(0);
        }
      }
      return new MeshFile("OBJ", obj.objects, null, MeshFile.axesIn(file.start()));
    }
  }

  private void read(String[] words) {
    switch (words.length == 0 ? "" : words[0]) {
      case "v" -> {
        float[] point = MeshFile.point(lines, words);
        vertices.addCorner(point[0], point[1], point[2]);
      }
      case "f" -> addPolygon(words);
      case "o", "g" -> {
        hasObjects |= words[0].equals("o");
        if (words[0].equals("o") || !hasObjects) {
          name = String.join(" ", List.of(words).subList(1, words.length));
        }
      }
      case "surf" ->
          throw new InputException(
              lines.place() + " is a free-form surface, which is not read. Export it as polygons.");
      default -> {} // Normals, textures, materials, lines and points enclose nothing.
    }
  }

  /** A fan is right for a concave polygon too: what it covers in excess, it also takes back. */
  private void addPolygon(String[] words) {
    if (words.length < 4) {
      throw new InputException(lines.place() + " is a face with fewer than three vertices.");
    }
    Triangles triangles = MeshFile.object(objects, name);
    corners += 3L * (words.length - 3);
    Triangles.require(corners);
    for (int i = 3; i < words.length; i++) {
      for (String corner : List.of(words[1], words[i - 1], words[i])) {
        int v = vertex(StringUtils.substringBefore(corner, "/"));
        triangles.addCorner(
            vertices.coordinate(v, 0), vertices.coordinate(v, 1), vertices.coordinate(v, 2));
      }
    }
  }

  /** Vertices count from 1, or back from the last one if the number is negative. */
  private int vertex(String word) {
    int number = NumberUtils.toInt(word, 0);
    int index = number < 0 ? vertices.corners() + number : number - 1;
    if (index < 0 || index >= vertices.corners()) {
      throw new InputException(
          Text.format(
              "%s names the vertex %s, but %,d are listed before it.",
              lines.place(), Numbers.quoted(word), vertices.corners()));
    }
    return index;
  }
}
