package org.wbsar.phantoms.internal.formats.meshes;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wbsar.inputs.InputException;
import org.wbsar.phantoms.internal.formats.Axes;
import org.wbsar.phantoms.internal.formats.Numbers;
import org.wbsar.phantoms.internal.formats.SizeLimits;
import org.wbsar.phantoms.internal.formats.TextLines;

/**
 * What a mesh file holds. What it does not say is null.
 *
 * @param objects the triangles by the name of their object, which may be empty
 */
record MeshFile(
    String format, Map<String, Triangles> objects, @Nullable Double unitM, @Nullable Axes axes) {
  private static final Pattern SLICERS_SPACE = Pattern.compile("SPACE=(LPS|RAS)");

  MeshFile {
    objects = new LinkedHashMap<>(objects);
    objects.values().removeIf(triangles -> triangles.corners() == 0);
    if (objects.isEmpty()) {
      throw new InputException("It holds no triangles. Export the body's surface as a mesh.");
    }
  }

  /** The object of this name, which may be new. */
  static Triangles object(Map<String, Triangles> objects, String name) {
    if (objects.size() == SizeLimits.LABELS) {
      throw new InputException(
          "It reaches the limit of " + SizeLimits.LABELS + " objects. Join them before exporting.");
    }
    return objects.computeIfAbsent(name, key -> new Triangles());
  }

  /** 3D Slicer writes the axes into the title of an STL, and into a comment of an OBJ. */
  static @Nullable Axes axesIn(String start) {
    Matcher space = SLICERS_SPACE.matcher(start);
    return space.find() ? new Axes(space.group(1)) : null;
  }

  /** The three numbers behind the first word of a line. */
  static float[] point(TextLines lines, String[] words) {
    try {
      return new float[] {
        Float.parseFloat(words[1]), Float.parseFloat(words[2]), Float.parseFloat(words[3])
      };
    } catch (NumberFormatException | ArrayIndexOutOfBoundsException e) {
      throw new InputException(
          lines.place()
              + " is not a vertex with three numbers: "
              + Numbers.quoted(String.join(" ", words)),
          e);
    }
  }
}
