// H and E in one pass, for GPUs. A work-group takes a strip of STRIP_ROWS whole rows and marches it
// up through some planes, keeping in local memory what the next plane needs of this one.
//
// The fields are updated in place. That is valid once the strips before this one along y and z have
// taken this step, and while those after it have not. So strip (j, k) takes step t in launch
// j + k + 2t, and a launch holds every other strip, like the black squares of a chessboard.

#define ROW (NX / WIDTH) // vectors in a row

// The x and y components in a strip. The z components are not needed across planes.
typedef struct {
  real x[STRIP_ROWS * ROW], y[STRIP_ROWS * ROW];
} Kept;

// Where vector n of a strip lies. It is live if it is in the strip and the wave has reached it.
typedef struct {
  int n, x;
  Row row;
  bool live;
} Place;

// Rows count through all planes. With z given for the whole group, AMD's scalar registers run out.
INLINE Place placeOf(Grid g, int n, int vectors, int firstRow, int step) {
  uint row = firstRow + (uint)n / ROW;
  int x = (uint)n % ROW * WIDTH, y = row % NY, z = row / NY;
  int nearest = g.front.x < 0.0f ? x + WIDTH - 1 : x;
  return (Place){n, x, rowAt(g, y, z, step),
                 n < vectors && nearest * g.front.x <= reach(g, y, z, step)};
}

INLINE Neighbours keptAfter(Grid g, Place p, Vector e, local const Kept *kept, int vectors) {
  size_t i = p.row.start + p.x;
  bool last = p.x == NX - WIDTH;
  real eyNext = last ? 0.0f : kept->y[p.n + 1], ezNext = last ? 0.0f : g.ez[i + WIDTH];
  return (Neighbours){LANES_AFTER(e.y, eyNext),
                      LANES_AFTER(e.z, ezNext),
                      AT(g.ez + (i + NX)),
                      p.n + ROW < vectors ? kept->x[p.n + ROW] : AT(g.ex + (i + NX)),
                      AT(g.ex + (i + PLANE)),
                      AT(g.ey + (i + PLANE))};
}

INLINE Neighbours keptBefore(Grid g, Place p, Vector h, local const Kept *kept, real hxBelow,
                             real hyBelow) {
  size_t i = p.row.start + p.x;
  bool first = p.x == 0;
  real hyLast = first ? 0.0f : kept->y[p.n - 1], hzLast = first ? 0.0f : g.hz[i - 1];
  return (Neighbours){LANES_BEFORE(hyLast, h.y),
                      LANES_BEFORE(hzLast, h.z),
                      AT(g.hz + (i - NX)),
                      p.n >= ROW ? kept->x[p.n - ROW] : AT(g.hx + (i - NX)),
                      hxBelow,
                      hyBelow};
}

// One vector for each work-item. Before, `keptE` holds this plane and `keptH` the one below; after,
// the one above and this one. H reads E only from its own vector on, and E reads H only up to its
// own, so one barrier between them lets a group of any size go through a strip in ascending order.
INLINE void updateVector(Grid g, Place p, int vectors, local Kept *keptE, local Kept *keptH) {
  Vector e = {0.0f, 0.0f, 0.0f}, h = e;
  real exAbove = 0.0f, eyAbove = 0.0f, hxBelow = 0.0f, hyBelow = 0.0f;
  int entry = 0;
  if (p.live) {
    entry = entryNumber(g, p.row, p.x);
    e = (Vector){keptE->x[p.n], keptE->y[p.n], AT(g.ez + p.row.start + p.x)};
    Neighbours after = keptAfter(g, p, e, keptE, vectors);
    h = updateH(g, p.row, p.x, whereIs(p.x, p.row), entry, e, after);
    exAbove = after.zx;
    eyAbove = after.zy;
  }
  if (p.n < vectors) {
    hxBelow = keptH->x[p.n];
    hyBelow = keptH->y[p.n];
    keptH->x[p.n] = h.x;
    keptH->y[p.n] = h.y;
  }
  barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
  if (p.n < vectors) {
    keptE->x[p.n] = exAbove;
    keptE->y[p.n] = eyAbove;
  }
  if (p.live) {
    updateE(g, p.row, p.x, whereIs(p.x, p.row), entry, e, h,
            keptBefore(g, p, h, keptH, hxBelow, hyBelow));
  }
}

kernel void updateStrips(GRID_PARAMETERS, int launch, int firstStep, int steps, int planes) {
  local Kept keptE, keptH;
  Grid g = GRID_ARGUMENTS;
  int j = get_group_id(0), k = 2 * get_group_id(1) + ((launch + j) & 1), late = launch - j - k;
  int firstY = j * STRIP_ROWS, firstZ = k * planes, step = firstStep + late / 2;
  if (late < 0 || late >= 2 * steps || firstZ >= NZ) return;
  int vectors = min(STRIP_ROWS, NY - firstY) * ROW;
  int item = get_local_id(0), items = get_local_size(0);
  for (int n = item; n < vectors; n += items) {
    size_t i = (size_t)firstZ * PLANE + firstY * NX + n * WIDTH;
    keptE.x[n] = AT(g.ex + i);
    keptE.y[n] = AT(g.ey + i);
    keptH.x[n] = AT(g.hx + (i - PLANE));
    keptH.y[n] = AT(g.hy + (i - PLANE));
  }
  for (int z = firstZ; z < min(firstZ + planes, NZ); z++) {
    barrier(CLK_LOCAL_MEM_FENCE);
    for (int first = 0; first < vectors; first += items) {
      Place place = placeOf(g, first + item, vectors, z * NY + firstY, step);
      updateVector(g, place, vectors, &keptE, &keptH);
    }
  }
}
