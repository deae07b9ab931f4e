// The Yee update, with S the Courant number:
//     H <- H - S curl E / mu                  forward differences
//     E <- E + S (gain curl H - drain E)      backward differences
// Beyond the grid all fields are zero. Every kernel shape calls these two updates, and differs only
// in the order of the cells and in where it keeps their neighbours.

// The six differences of a curl: xy is that of the y component across x.
typedef struct {
  real xy, xz, yz, yx, zx, zy;
} Differences;

// The values that those are taken with: xy is the y component of the neighbour across x.
typedef Differences Neighbours;

// E after cell i and H before it, from the fields. The caller brings the neighbours along x.
INLINE Neighbours storedAfter(Grid g, size_t i, real ey, real ez) {
  return (Neighbours){
      ey, ez, AT(g.ez + i + NX), AT(g.ex + i + NX), AT(g.ex + i + PLANE), AT(g.ey + i + PLANE)};
}

INLINE Neighbours storedBefore(Grid g, size_t i, real hy, real hz) {
  return (Neighbours){
      hy, hz, AT(g.hz + i - NX), AT(g.hx + i - NX), AT(g.hx + i - PLANE), AT(g.hy + i - PLANE)};
}

// Source and absorber act on the differences. `first` numbers them: 0 for E's, 2 for H's.
INLINE Vector curl(Grid g, Row row, int x, int where, int first, Differences d) {
  if (SOURCE) {
    d.xy = injectAcrossX(g, row, x, where, first, d.xy);
    d.xz = injectAcrossX(g, row, x, where, first + 1, d.xz);
    d.yz = injectAcrossY(g, row, x, where, first, d.yz);
    d.yx = injectAcrossY(g, row, x, where, first + 1, d.yx);
    d.zx = injectAcrossZ(g, row, x, where, first, d.zx);
    d.zy = injectAcrossZ(g, row, x, where, first + 1, d.zy);
  }
  if (ABSORBER) {
    d.xy = absorbAcrossX(g, row, x, where, first, d.xy);
    d.xz = absorbAcrossX(g, row, x, where, first + 1, d.xz);
    d.yz = absorbAcrossY(g, row, x, where, first, d.yz);
    d.yx = absorbAcrossY(g, row, x, where, first + 1, d.yx);
    d.zx = absorbAcrossZ(g, row, x, where, first, d.zx);
    d.zy = absorbAcrossZ(g, row, x, where, first + 1, d.zy);
  }
  return (Vector){d.yz - d.zy, d.zx - d.xz, d.xy - d.yx};
}

// An entry is gain and drain for Ex, then for Ey and Ez, and in a MAGNETIC grid 1/mu for Hx, Hy and
// Hz: SEGMENT halves each, times SCALE. Entry 0 is free space.
INLINE int entryNumber(Grid g, Row row, int x) {
  return g.entries[row.number * (NX / SEGMENT) + (uint)x / SEGMENT];
}

INLINE Vector factors(Grid g, size_t number, int x, int first, int stride) {
  global const half *at =
      g.coefficients + (number * (MAGNETIC ? 9 : 6) + first) * SEGMENT + (uint)x % SEGMENT;
  return (Vector){READ_HALF(0, at), READ_HALF(0, at + stride * SEGMENT),
                  READ_HALF(0, at + 2 * stride * SEGMENT)};
}

// All loads of the fields come before the first branch, so that a GPU waits for them once.
INLINE Vector updateH(Grid g, Row row, int x, int where, int number, Vector e, Neighbours after) {
  size_t i = row.start + x;
  Vector h = {AT(g.hx + i), AT(g.hy + i), AT(g.hz + i)};
  Differences d = {after.xy - e.y, after.xz - e.z, after.yz - e.z,
                   after.yx - e.x, after.zx - e.x, after.zy - e.y};
  Vector c = curl(g, row, x, where, 0, d);
  if (MAGNETIC && number != 0) {
    Vector f = factors(g, number, x, 6, 1);
    c = (Vector){c.x * f.x / SCALE, c.y * f.y / SCALE, c.z * f.z / SCALE};
  }
  AT(g.hx + i) = h.x -= COURANT * c.x;
  AT(g.hy + i) = h.y -= COURANT * c.y;
  AT(g.hz + i) = h.z -= COURANT * c.z;
  return h;
}

INLINE void updateE(Grid g, Row row, int x, int where, int number, Vector e, Vector h,
                    Neighbours before) {
  size_t i = row.start + x;
  Differences d = {h.y - before.xy, h.z - before.xz, h.z - before.yz,
                   h.x - before.yx, h.x - before.zx, h.y - before.zy};
  Vector c = curl(g, row, x, where, 2, d);
  // Most of a grid is free space, and on a CPU this branch costs less than the arithmetic.
  if (WIDTH > 1 && number == 0) {
    AT(g.ex + i) = e.x + COURANT * c.x;
    AT(g.ey + i) = e.y + COURANT * c.y;
    AT(g.ez + i) = e.z + COURANT * c.z;
    return;
  }
  Vector gain = factors(g, number, x, 0, 2), drain = factors(g, number, x, 1, 2);
  AT(g.ex + i) = e.x + (COURANT / SCALE) * (gain.x * c.x - drain.x * e.x);
  AT(g.ey + i) = e.y + (COURANT / SCALE) * (gain.y * c.y - drain.y * e.y);
  AT(g.ez + i) = e.z + (COURANT / SCALE) * (gain.z * c.z - drain.z * e.z);
}
