package org.wbsar.phantoms.internal.formats.meshes;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.wbsar.inputs.InputException;
import org.wbsar.inputs.Text;
import org.wbsar.phantoms.internal.formats.Entry;
import org.wbsar.phantoms.internal.formats.TextLines;

/** STL as text or binary. Normals are not read, since many writers leave them at zero. */
final class Stl {
  private static final int TITLE_BYTES = 80;
  private static final int HEADER_BYTES = 84;
  private static final int TRIANGLE_BYTES = 50;
  private static final int NORMAL_BYTES = 12;
  private static final Pattern TEXT = Pattern.compile("(?is)\\s*+solid.*?[\r\n]\\s*+facet\\s");

  private Stl() {}

  /** A binary file has no signature but its length, and may begin with "solid" as text does. */
  static boolean recognises(String start, long size) {
    return isText(start) || (size > HEADER_BYTES && size == claimedBytes(start));
  }

  private static boolean isText(String start) {
    return start.indexOf(0) < 0 && TEXT.matcher(Entry.asText(start)).lookingAt();
  }

  private static long claimedBytes(String start) {
    if (start.length() < HEADER_BYTES) {
      return Long.MAX_VALUE;
    }
    byte[] count = start.substring(TITLE_BYTES, HEADER_BYTES).getBytes(StandardCharsets.ISO_8859_1);
    int triangles = ByteBuffer.wrap(count).order(ByteOrder.LITTLE_ENDIAN).getInt();
    return HEADER_BYTES + TRIANGLE_BYTES * Integer.toUnsignedLong(triangles);
  }

  static MeshFile read(Entry file) throws IOException {
    String start = file.start();
    Map<String, Triangles> solids =
        isText(start) ? readText(file) : Map.of("", readBinary(file, claimedBytes(start)));
    return new MeshFile("STL", solids, null, MeshFile.axesIn(start));
  }

  private static Triangles readBinary(Entry file, long claimedBytes) throws IOException {
    if (claimedBytes > file.size() && !file.isGzip()) {
      throw new InputException(
          "It is shorter than the triangles that it claims as binary STL. It is truncated, or is"
              + " not STL.");
    }
    long count = (claimedBytes - HEADER_BYTES) / TRIANGLE_BYTES;
    Triangles.require(3 * count);
    var triangles = new Triangles();
    ByteBuffer record = ByteBuffer.allocate(TRIANGLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    try (var in = new DataInputStream(file.openUnpacked())) {
      in.skipNBytes(HEADER_BYTES);
      for (long t = 0; t < count; t++) {
        in.readFully(record.array());
        record.position(NORMAL_BYTES);
        for (int corner = 0; corner < 3; corner++) {
          triangles.addCorner(record.getFloat(), record.getFloat(), record.getFloat());
        }
      }
      if (in.readNBytes(TRIANGLE_BYTES).length == TRIANGLE_BYTES) {
        throw new InputException(
            Text.format("Its data go on behind the %,d triangles that its header claims.", count));
      }
    }
    return triangles;
  }

  private static Map<String, Triangles> readText(Entry file) throws IOException {
    var solids = new LinkedHashMap<String, Triangles>();
    Triangles solid = null;
    int cornersInFacet = 0;
    long facets = 0;
    try (var lines = new TextLines(file)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String[] words = StringUtils.split(line);
        String keyword = words.length == 0 ? "" : words[0].toLowerCase(Locale.ROOT);
        if (keyword.equals("solid")) {
          String name = line.strip().substring(keyword.length()).strip();
          solid = MeshFile.object(solids, name);
        } else if (keyword.equals("vertex") && solid != null && cornersInFacet < 3) {
          float[] point = MeshFile.point(lines, words);
          solid.addCorner(point[0], point[1], point[2]);
          cornersInFacet++;
        } else if (keyword.equals("endfacet") && cornersInFacet == 3) {
          cornersInFacet = 0;
          Triangles.require(3 * ++facets);
        } else if ((keyword.equals("endsolid") || keyword.equals("end")) && cornersInFacet == 0) {
          solid = null;
        } else if (keyword.equals("vertex") || keyword.equals("endfacet")) {
          throw new InputException(lines.place() + " is not in a facet of three vertices.");
        }
      }
    }
    if (solid != null) {
      throw new InputException("It ends before 'endsolid'. It is truncated.");
    }
    return solids;
  }
}
