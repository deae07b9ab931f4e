// Convolutional PML. Inside a slab, each difference d taken across the slab becomes d + psi, with
//     psi <- b psi + a d.
// An axis has LAYERS cells at each end, and four such differences: two for H, then two for E.
// Each end has 8 slots, to fill a vector. In those beyond its layers, a is zero.

#define SLOTS 16

INLINE bool inAbsorber(int i, int size) { return i < LAYERS || i >= size - LAYERS; }

INLINE int slotOf(int i, int size) { return i < SLOTS / 2 ? i : i - (size - SLOTS); }

// The profile holds b and a for H, then b and a for E, SLOTS values each.
INLINE global const float *profileOf(Grid g, int difference, int slot) {
  return g.profile + (difference / 2) * 2 * SLOTS + slot;
}

INLINE real absorbAcrossX(Grid g, Row row, int x, int where, int difference, real d) {
  if (!(where & (LOW_RIM | HIGH_RIM))) return d;
#if WIDTH == 16
  // The slab is half a vector.
  bool low = where & LOW_RIM;
  int slot = low ? 0 : SLOTS / 2;
  global const float8 *profile = (global const float8 *)profileOf(g, difference, slot);
  global float8 *state = (global float8 *)(g.psiX + (row.number * 4 + difference) * SLOTS + slot);
  float8 psi = profile[0] * *state + profile[2] * (low ? d.lo : d.hi);
  *state = psi;
  return low ? (real)(d.lo + psi, d.hi) : (real)(d.lo, d.hi + psi);
#else
  if (!inAbsorber(x, NX) && !inAbsorber(x + WIDTH - 1, NX)) return d;
  int slot = slotOf(x, NX);
  global const float *profile = profileOf(g, difference, slot);
  global float *state = g.psiX + (row.number * 4 + difference) * SLOTS + slot;
  return d + (AT(state) = READ(profile) * AT(state) + READ(profile + SLOTS) * d);
#endif
}

INLINE real absorbInRow(global float *state, global const float *profile, real d) {
  return d + (AT(state) = profile[0] * AT(state) + profile[SLOTS] * d);
}

INLINE real absorbAcrossY(Grid g, Row row, int x, int where, int difference, real d) {
  if (!(where & SIDES) || !inAbsorber(row.y, NY)) return d;
  int slot = slotOf(row.y, NY);
  size_t line = ((size_t)row.z * SLOTS + slot) * 4 + difference;
  return absorbInRow(g.psiY + line * NX + x, profileOf(g, difference, slot), d);
}

INLINE real absorbAcrossZ(Grid g, Row row, int x, int where, int difference, real d) {
  if (!(where & SIDES) || !inAbsorber(row.z, NZ)) return d;
  int slot = slotOf(row.z, NZ);
  size_t line = ((size_t)slot * NY + row.y) * 4 + difference;
  return absorbInRow(g.psiZ + line * NX + x, profileOf(g, difference, slot), d);
}
