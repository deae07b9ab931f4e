// Two reads to one write, as in a pass of the Yee update.
kernel void stream(global real *a, global const real *b, ulong size) {
  size_t i = get_global_id(0);
  if (i < size) a[i] += b[i];
}

// Pages that were never written may all be one page.
kernel void fill(global real *a, global real *b, ulong size) {
  size_t i = get_global_id(0);
  if (i < size) a[i] = b[i] = 1.0f;
}
