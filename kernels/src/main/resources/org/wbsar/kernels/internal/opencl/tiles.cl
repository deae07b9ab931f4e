// The shape for CPUs: H and E fused, in tiles of space and time that stay in the cache.
//
// Updating a row's H and then its E is valid in place while y and z ascend. With each step shifted
// back by one row and one plane, an update depends only on smaller y, z and step, so the loops over
// those three may be cut and nested in any way.

// What one vector of a row hands to the next.
typedef struct {
  real ey, ez, hy, hz;
} Carry;

INLINE Carry updateSpan(Grid g, Row row, int from, int to, int where, Carry carry) {
  for (int x = from; x < to; x += WIDTH) {
    size_t i = row.start + x;
    bool last = (where & HIGH_RIM) && x == NX - WIDTH;
    real eyNext = last ? 0.0f : AT(g.ey + i + WIDTH), ezNext = last ? 0.0f : AT(g.ez + i + WIDTH);
    Vector e = {AT(g.ex + i), carry.ey, carry.ez};
    Vector h = updateH(g, row, x, where, entryNumber(g, row, x), e,
                       storedAfter(g, i, LANES_AFTER(e.y, eyNext), LANES_AFTER(e.z, ezNext)));
    updateE(g, row, x, where, entryNumber(g, row, x), e, h,
            storedBefore(g, i, LANES_BEFORE(carry.hy, h.y), LANES_BEFORE(carry.hz, h.z)));
    carry = (Carry){eyNext, ezNext, h.y, h.z};
  }
  return carry;
}

INLINE void updateSpans(Grid g, Row row, int from, int to, int where) {
  Carry carry = {AT(g.ey + row.start + from), AT(g.ez + row.start + from), 0.0f, 0.0f};
  if (from == 0) carry = updateSpan(g, row, 0, RIM, where | LOW_RIM, carry);
  carry = updateSpan(g, row, max(from, RIM), min(to, NX - RIM), where, carry);
  if (to == NX) updateSpan(g, row, NX - RIM, NX, where | HIGH_RIM, carry);
}

INLINE void updateRow(Grid g, int y, int z, int step) {
  if (y < 0 || y >= NY || z < 0 || z >= NZ) return;
  int from = 0, to = NX;
  float reached = reach(g, y, z, step), far = NX * g.front.x;
  if (reached <= (far < 0.0f ? far : 0.0f)) return;
  if (reached < (far < 0.0f ? 0.0f : far)) {
    int edge = min((int)(reached / g.front.x), NX - 1) / SEGMENT * SEGMENT;
    if (far < 0.0f) from = edge; else to = edge + SEGMENT;
  }
  Row row = rowAt(g, y, z, step);
  if (row.atSide) {
    updateSpans(g, row, from, to, SIDES);
  } else {
    updateSpans(g, row, from, to, 0);
  }
}

// A block stays in a core's own cache: its rows, in as many planes as it takes steps. Planes go in
// pairs, so that the upper finds its neighbours in the innermost cache.
INLINE void updateBlock(Grid g, int firstY, int rows, int firstZ, int planes, int step, int steps) {
  for (int pair = firstZ; pair < firstZ + planes; pair += 2) {
    int end = min(pair + 2, firstZ + planes);
    for (int t = 0; t < steps; t++) {
      for (int y = firstY; y < firstY + rows; y++) {
#pragma nounroll
        for (int z = pair; z < end; z++) updateRow(g, y - t, z - t, step + t);
      }
    }
  }
}

// A tile is (first row, first plane, first step, steps). Its blocks share the outer cache.
INLINE void updateTile(Grid g, int4 tile, int rows, int planes, int blockRows, int blockSteps) {
  for (int t = 0; t < tile.w; t += blockSteps) {
    for (int y = tile.x; y < tile.x + rows; y += blockRows) {
      updateBlock(g, y - t, blockRows, tile.y - t, planes, tile.z + t, min(blockSteps, tile.w - t));
    }
  }
}

// The tiles of one launch are independent. They differ in cost, so each work-item takes the next
// that is left, up to its quota. The sizes are those that updateTile takes.
kernel void updateTiles(GRID_PARAMETERS, int first, global const int4 *tiles, global int *taken,
                        int quota, int4 sizes) {
  Grid g = GRID_ARGUMENTS;
  for (int done = 0; done < quota; done++) {
    int next = atomic_inc(taken + first);
    if (next >= (int)get_global_size(0)) return;
    updateTile(g, tiles[first + next], sizes.x, sizes.y, sizes.z, sizes.w);
  }
}
