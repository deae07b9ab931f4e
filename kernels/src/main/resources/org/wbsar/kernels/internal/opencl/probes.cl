// Clearing the fields, and what the host reads of them.

// Each work-item clears `length` vectors, a stride of one work-group apart.
kernel void clear(global float16 *buffer, ulong size, int length) {
  size_t i = get_group_id(0) * get_local_size(0) * length + get_local_id(0);
  for (int n = 0; n < length && i < size; n++, i += get_local_size(0)) buffer[i] = 0.0f;
}

// E squared on the four edges of a voxel's low face across x.
INLINE float4 squaresOfFace(global const float *y, global const float *z) {
  float4 e = (float4)(y[0], y[PLANE], z[0], z[NX]);
  return e * e;
}

// Over the four edges along one axis: the sum of squares times shares, and the same as if the shares
// added up to 4. With no share, a voxel that no air touches has the field of the tissue around it.
INLINE float2 weighted(float4 squares, uint shares, bool inside) {
  float4 w = convert_float4((uint4)shares >> (uint4)(0, 2, 4, 6) & 3);
  float sum = dot(w, squares), quarters = dot(w, (float4)1.0f);
  float even = inside ? dot(squares, (float4)1.0f) : 0.0f;
  return (float2)(sum, quarters > 0.0f ? 4.0f * sum / quarters : even);
}

// For each bundle of VoxelRuns, those two sums over its voxels' 12 edges.
kernel void sumRuns(FIELD_PARAMETERS, global const uint2 *runs, global const int *firstRuns,
                    int bundles, global float2 *sums) {
  size_t bundle = get_global_id(0);
  if (bundle >= (size_t)bundles) return;
  float2 sum = 0.0f;
  for (int n = firstRuns[bundle]; n < firstRuns[bundle + 1]; n++) {
    uint2 run = runs[n];
    global const float *x = FIELD(ex, 0) + run.x, *y = FIELD(ey, 1) + run.x;
    global const float *z = FIELD(ez, 2) + run.x;
    float4 along = 0.0f, low = 0.0f, high = 0.0f, face = squaresOfFace(y, z);
    for (int i = 0; i < (int)(run.y & 0x7f); i++) {
      float4 e = (float4)(x[i], x[i + NX], x[i + PLANE], x[i + PLANE + NX]);
      along += e * e;
      low += face;
      face = squaresOfFace(y + i + 1, z + i + 1);
      high += face;
    }
    bool inside = run.y & 0x80;
    sum += weighted(along, run.y >> 8, inside) +
           weighted((float4)(low.xy, high.xy), run.y >> 16, inside) +
           weighted((float4)(low.zw, high.zw), run.y >> 24, inside);
  }
  sums[bundle] = sum;
}

// Copies a rectangle of one component. Its shape is (columns, their stride, rows, their stride).
kernel void copyPatch(global const float *buffer, long first, int4 shape, global float *out,
                      int offset) {
  int n = get_global_id(0);
  if (n >= shape.x * shape.z) return;
  out[offset + n] = buffer[first + (long)(n % shape.x) * shape.y + (long)(n / shape.x) * shape.w];
}
