// Clearing the fields, and what the host reads of them.

// Each work-item clears `length` vectors, a stride of one work-group apart.
kernel void clear(global float16 *buffer, ulong size, int length) {
  size_t i = get_group_id(0) * get_local_size(0) * length + get_local_id(0);
  for (int n = 0; n < length && i < size; n++, i += get_local_size(0)) buffer[i] = 0.0f;
}

INLINE float squares(global const float *e, size_t stride) {
  return e[0] * e[0] + e[stride] * e[stride];
}

// For each run of voxels (first cell, length), the sum of E squared over each voxel's 12 edges.
kernel void sumRuns(FIELD_PARAMETERS, global const int2 *runs, int count, global float *sums) {
  size_t n = get_global_id(0);
  if (n >= (size_t)count) return;
  int2 run = runs[n];
  global const float *x = FIELD(ex, 0) + run.x, *y = FIELD(ey, 1) + run.x, *z = FIELD(ez, 2) + run.x;
  float sum = 0.0f, before = squares(y, PLANE) + squares(z, NX);
  for (int i = 0; i < run.y; i++) {
    float after = squares(y + i + 1, PLANE) + squares(z + i + 1, NX);
    sum += squares(x + i, NX) + squares(x + i + PLANE, NX) + before + after;
    before = after;
  }
  sums[n] = sum;
}

// Copies a rectangle of one component. Its shape is (columns, their stride, rows, their stride).
kernel void copyPatch(global const float *buffer, long first, int4 shape, global float *out,
                      int offset) {
  int n = get_global_id(0);
  if (n >= shape.x * shape.z) return;
  out[offset + n] = buffer[first + (long)(n % shape.x) * shape.y + (long)(n / shape.x) * shape.w];
}
