// Total-field/scattered-field source. A difference taken across a face of the box mixes a total
// with a scattered value, and is mended by a term of the incident wave
//     amplitude * ramp(p) * sin(p),   p = omega t - k . r.
// p is a sum over time and the axes, so the host tabulates each part. Terms 0 to 3 serve both
// faces across x; 4 to 11 the low and the high face across y; 12 to 19 those across z.

#define X_TERMS 0xfu
#define Y_TERM 4
#define Z_TERM 12
#define LEAD 16.0f // cells ahead of the light cone, where the scheme's precursor has died away

// A phase is (cos p, sin p, p over the ramp's length, the bits of the terms that may act).
INLINE Row rowAt(Grid g, int y, int z, int step) {
  float4 ofY = g.phases[y], ofZ = g.phases[NY + z], ofTime = g.phases[NY + NZ + step % PERIOD];
  float cosine = ofTime.x * ofZ.x - ofTime.y * ofZ.y, sine = ofTime.y * ofZ.x + ofTime.x * ofZ.y;
  Row row = {y,
             z,
             (size_t)z * PLANE + (size_t)y * NX,
             (size_t)z * NY + y,
             (uint)ofY.w & (uint)ofZ.w,
             cosine * ofY.x - sine * ofY.y,
             sine * ofY.x + cosine * ofY.y,
             step * RAMP_PER_STEP + ofZ.z + ofY.z};
  return row;
}

// A term's table has three rows: its factors of sin and cos, and its share of the ramp.
INLINE real addTerm(Grid g, Row row, int x, int term, real d) {
  global const float *table = g.terms + term * 3 * NX + x;
  real u = row.ramp + READ(table + 2 * NX);
  u = u < 0.0f ? 0.0f : u;
  u = u > 1.0f ? 1.0f : u;
  return d + (row.sin * READ(table) + row.cos * READ(table + NX)) * (u * u * (3.0f - 2.0f * u));
}

INLINE real injectAcrossX(Grid g, Row row, int x, int where, int difference, real d) {
  if (!(where & (LOW_RIM | HIGH_RIM))) return d;
  if ((where & SIDES) && !(row.terms >> difference & 1)) return d;
  return addTerm(g, row, x, difference, d);
}

INLINE real injectInRow(Grid g, Row row, int x, int where, int lowTerm, real d) {
  if (!(where & SIDES) || !(row.terms >> lowTerm & 0x11)) return d;
  return addTerm(g, row, x, row.terms >> lowTerm & 1 ? lowTerm : lowTerm + 4, d);
}

// Nothing outruns the wave's front: cell x of a row is still zero while x * front.x exceeds this.
INLINE float reach(Grid g, int y, int z, int step) {
  return step * COURANT + LEAD - (g.front.w + y * g.front.y + z * g.front.z);
}
