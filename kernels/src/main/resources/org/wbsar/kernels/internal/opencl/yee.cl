// The Yee update, with S the Courant number:
//     H <- H - S curl E / mu                  forward differences
//     E <- E + S (gain curl H - drain E)      backward differences
// Beyond the grid all fields are zero. Both kernel shapes call these two updates.

// The six differences of a curl: xy is that of the y component across x.
typedef struct {
  real xy, xz, yz, yx, zx, zy;
} Differences;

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
INLINE size_t entryNumber(Grid g, Row row, int x) {
  return g.entries[row.number * (NX / SEGMENT) + (uint)x / SEGMENT];
}

INLINE Vector factors(Grid g, size_t number, int x, int first, int stride) {
  global const half *at =
      g.coefficients + (number * (MAGNETIC ? 9 : 6) + first) * SEGMENT + (uint)x % SEGMENT;
  return (Vector){READ_HALF(0, at), READ_HALF(0, at + stride * SEGMENT),
                  READ_HALF(0, at + 2 * stride * SEGMENT)};
}

// The caller brings the neighbours along x, which a tile holds in registers. All loads come before
// the first branch, so that a GPU waits for memory once.
INLINE Vector updateH(Grid g, Row row, int x, int where, Vector e, real eyAfter, real ezAfter) {
  size_t i = row.start + x;
  size_t number = MAGNETIC ? entryNumber(g, row, x) : 0;
  Vector h = {AT(g.hx + i), AT(g.hy + i), AT(g.hz + i)};
  Differences d = {eyAfter - e.y,              ezAfter - e.z,
                   AT(g.ez + i + NX) - e.z,    AT(g.ex + i + NX) - e.x,
                   AT(g.ex + i + PLANE) - e.x, AT(g.ey + i + PLANE) - e.y};
  Vector c = curl(g, row, x, where, 0, d);
  if (number != 0) {
    Vector f = factors(g, number, x, 6, 1);
    c = (Vector){c.x * f.x / SCALE, c.y * f.y / SCALE, c.z * f.z / SCALE};
  }
  AT(g.hx + i) = h.x -= COURANT * c.x;
  AT(g.hy + i) = h.y -= COURANT * c.y;
  AT(g.hz + i) = h.z -= COURANT * c.z;
  return h;
}

INLINE void updateE(Grid g, Row row, int x, int where, Vector e, Vector h, real hyBefore,
                    real hzBefore) {
  size_t i = row.start + x;
  size_t number = entryNumber(g, row, x);
  Differences d = {h.y - hyBefore,             h.z - hzBefore,
                   h.z - AT(g.hz + i - NX),    h.x - AT(g.hx + i - NX),
                   h.x - AT(g.hx + i - PLANE), h.y - AT(g.hy + i - PLANE)};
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
