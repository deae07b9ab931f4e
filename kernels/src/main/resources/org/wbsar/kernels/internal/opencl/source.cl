// Total-field/scattered-field source. A difference taken across a face of the box mixes a total
// with a scattered value, and is mended by a term of the incident field
//     ramp * (a sin(omega t) + b cos(omega t)).
// The host sums a and b over all waves for each point of the faces: SourceTable has their layout.
// They are zero where a line misses the box. Differences 0 and 1 are of E, and 2 and 3 of H.

#define LEAD 8.0f // cells ahead of the light cone, where the scheme's precursor has died away
#define SOURCE_Y ((size_t)16 * NY * NZ)
#define SOURCE_Z (SOURCE_Y + (size_t)16 * NX * NZ)

// Cell x of a row lies this far, less x * front.x, behind the front at which the ramp begins.
INLINE float behindFront(Grid g, int y, int z, int step) {
  return step * COURANT - (g.front.w + y * g.front.y + z * g.front.z);
}

// Nothing outruns the front: cell x of a row is still zero while x * front.x exceeds this.
INLINE float reach(Grid g, int y, int z, int step) { return behindFront(g, y, z, step) + LEAD; }

INLINE Row rowAt(Grid g, int y, int z, int step) {
  float2 time = g.clock[step % PERIOD];
  Row row = {y,
             z,
             (size_t)z * PLANE + (size_t)y * NX,
             (size_t)z * NY + y,
             y <= BOX || y >= NY - BOX || z <= BOX || z >= NZ - BOX,
             time.x,
             time.y,
             behindFront(g, y, z, step)};
  return row;
}

INLINE real ramp(Grid g, Row row, int x) {
  real u = (row.behindFront - (LANES + (float)x) * g.front.x) * (1.0f / RAMP_CELLS);
  u = u < 0.0f ? 0.0f : u;
  u = u > 1.0f ? 1.0f : u;
  return u * u * (3.0f - 2.0f * u);
}

// The cell, on an axis of this size, whose difference reaches across a face.
INLINE int faceOf(bool high, int size, int difference) {
  return high ? size - BOX : difference < 2 ? BOX - 1 : BOX;
}

INLINE real injectAcrossX(Grid g, Row row, int x, int where, int difference, real d) {
  if (!(where & (LOW_RIM | HIGH_RIM))) return d;
  bool high = where & HIGH_RIM;
  int lane = faceOf(high, NX, difference) - x;
  if (lane < 0 || lane >= WIDTH) return d;
  global const float *pair = g.source + ((uint)row.number * 16 + high * 8 + difference * 2);
  real term = (row.sin * pair[0] + row.cos * pair[1]) * ramp(g, row, x);
  return d + (LANES == (float)lane ? term : 0.0f);
}

// `i` is the row's place across the face, and `table` holds the row's own terms.
INLINE real injectInRow(Grid g, Row row, int x, int i, int size, global const float *table,
                        int difference, real d) {
  bool high = i > BOX;
  if (i != faceOf(high, size, difference)) return d;
  global const float *a = table + (high * 8 + difference * 2) * NX + x;
  return d + (row.sin * READ(a) + row.cos * READ(a + NX)) * ramp(g, row, x);
}

INLINE real injectAcrossY(Grid g, Row row, int x, int where, int difference, real d) {
  if (!(where & SIDES)) return d;
  global const float *table = g.source + SOURCE_Y + (size_t)row.z * 16 * NX;
  return injectInRow(g, row, x, row.y, NY, table, difference, d);
}

INLINE real injectAcrossZ(Grid g, Row row, int x, int where, int difference, real d) {
  if (!(where & SIDES)) return d;
  global const float *table = g.source + SOURCE_Z + (size_t)row.y * 16 * NX;
  return injectInRow(g, row, x, row.z, NZ, table, difference, d);
}
