// The shape for GPUs: a pass over H, then one over E. Neighbouring work-items take neighbouring
// cells along x, so every access is coalesced, and each climbs a column of `column` cells.

INLINE int whereIs(int x, Row row) {
  return (x < RIM ? LOW_RIM : 0) | (x >= NX - RIM ? HIGH_RIM : 0) | (row.atSide ? SIDES : 0);
}

kernel void passH(GRID_PARAMETERS, int step, int column) {
  Grid g = GRID_ARGUMENTS;
  int x = get_global_id(0), y = get_global_id(1), bottom = get_global_id(2) * column;
  if (x >= NX || y >= NY) return;
  for (int z = bottom; z < min(bottom + column, NZ); z++) {
    if (x * front.x > reach(g, y, z, step)) continue;
    Row row = rowAt(g, y, z, step);
    size_t i = row.start + x;
    Vector e = {g.ex[i], g.ey[i], g.ez[i]};
    bool last = x == NX - 1;
    updateH(g, row, x, whereIs(x, row), e, last ? 0.0f : g.ey[i + 1], last ? 0.0f : g.ez[i + 1]);
  }
}

kernel void passE(GRID_PARAMETERS, int step, int column) {
  Grid g = GRID_ARGUMENTS;
  int x = get_global_id(0), y = get_global_id(1), bottom = get_global_id(2) * column;
  if (x >= NX || y >= NY) return;
  for (int z = bottom; z < min(bottom + column, NZ); z++) {
    if (x * front.x > reach(g, y, z, step)) continue;
    Row row = rowAt(g, y, z, step);
    size_t i = row.start + x;
    Vector e = {g.ex[i], g.ey[i], g.ez[i]}, h = {g.hx[i], g.hy[i], g.hz[i]};
    bool first = x == 0;
    updateE(g, row, x, whereIs(x, row), e, h, first ? 0.0f : g.hy[i - 1],
            first ? 0.0f : g.hz[i - 1]);
  }
}
