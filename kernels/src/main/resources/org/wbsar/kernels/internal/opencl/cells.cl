// Two passes, for GPUs: one over H, then one over E. Neighbouring work-items take neighbouring cells
// along x, so every access is coalesced, and each climbs a column of `column` cells. A launch covers
// a window (first row, end row, first plane, end plane): the whole grid, or a block in the cache.

kernel void passH(GRID_PARAMETERS, int step, int4 window, int column) {
  Grid g = GRID_ARGUMENTS;
  int x = get_global_id(0), y = window.x + get_global_id(1);
  int bottom = window.z + get_global_id(2) * column;
  if (x >= NX || y >= window.y) return;
  for (int z = bottom; z < min(bottom + column, window.w); z++) {
    if (x * front.x > reach(g, y, z, step)) continue;
    Row row = rowAt(g, y, z, step);
    size_t i = row.start + x;
    Vector e = {g.ex[i], g.ey[i], g.ez[i]};
    bool last = x == NX - 1;
    updateH(g, row, x, whereIs(x, row), entryNumber(g, row, x), e,
            storedAfter(g, i, last ? 0.0f : g.ey[i + 1], last ? 0.0f : g.ez[i + 1]));
  }
}

kernel void passE(GRID_PARAMETERS, int step, int4 window, int column) {
  Grid g = GRID_ARGUMENTS;
  int x = get_global_id(0), y = window.x + get_global_id(1);
  int bottom = window.z + get_global_id(2) * column;
  if (x >= NX || y >= window.y) return;
  for (int z = bottom; z < min(bottom + column, window.w); z++) {
    if (x * front.x > reach(g, y, z, step)) continue;
    Row row = rowAt(g, y, z, step);
    size_t i = row.start + x;
    Vector e = {g.ex[i], g.ey[i], g.ez[i]}, h = {g.hx[i], g.hy[i], g.hz[i]};
    bool first = x == 0;
    updateE(g, row, x, whereIs(x, row), entryNumber(g, row, x), e, h,
            storedBefore(g, i, first ? 0.0f : g.hy[i - 1], first ? 0.0f : g.hz[i - 1]));
  }
}
