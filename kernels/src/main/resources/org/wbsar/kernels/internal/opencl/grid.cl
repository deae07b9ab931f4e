// The grid as the kernels see it. Lengths are in cells, and H is multiplied by the impedance of
// free space. The host defines NX, NY, NZ, and the other constants.

#define INLINE static inline __attribute__((always_inline))
#define SEGMENT 16 // cells along x that share one entry of the material table
#define RIM (WIDTH > 8 ? WIDTH : 8) // the absorber and the source box lie this near to a wall

// A `real` is WIDTH neighbouring cells of a row.
#if WIDTH == 16
typedef float16 real;
#define READ_HALF vloada_half16
#define LANES ((real)(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15))
#define LANES_AFTER(v, next) ((real)((v).s12345678, (v).s9abc, (v).sdef, (next).s0))
#define LANES_BEFORE(last, v) ((real)((last).sf, (v).s01234567, (v).s89ab, (v).scde))
#elif WIDTH == 8
typedef float8 real;
#define READ_HALF vloada_half8
#define LANES ((real)(0, 1, 2, 3, 4, 5, 6, 7))
#define LANES_AFTER(v, next) ((real)((v).s1234, (v).s567, (next).s0))
#define LANES_BEFORE(last, v) ((real)((last).s7, (v).s0123, (v).s456))
#elif WIDTH == 4
typedef float4 real;
#define READ_HALF vloada_half4
#define LANES ((real)(0, 1, 2, 3))
#define LANES_AFTER(v, next) ((real)((v).s123, (next).s0))
#define LANES_BEFORE(last, v) ((real)((last).s3, (v).s012))
#else
typedef float real;
#define READ_HALF vload_half
#define LANES 0.0f
#define LANES_AFTER(v, next) (next)
#define LANES_BEFORE(last, v) (last)
#endif

#define AT(address) (*(global real *)(address))
#define READ(address) (*(global const real *)(address))

typedef struct {
  real x, y, z;
} Vector;

typedef struct {
  global float *ex, *ey, *ez, *hx, *hy, *hz;
  global float *psiX, *psiY, *psiZ;
  global const int *entries;
  global const half *coefficients;
  global const float *profile, *source;
  global const float2 *clock;
  float4 front;
} Grid;

#define FIELD_PARAMETERS                                                                 \
  global float *ex, global float *ey, global float *ez, global float *hx, global float *hy, \
      global float *hz

#define GRID_PARAMETERS                                                                  \
  FIELD_PARAMETERS, global float *psiX, global float *psiY, global float *psiZ,          \
      global const int *entries, global const half *coefficients,                        \
      global const float *profile, global const float *source, global const float2 *clock, \
      float4 front

// Each component starts a little later in its buffer, so that they fall in different cache sets.
#define FIELD(buffer, component) ((buffer) + PLANE + (component) * STAGGER)

#define GRID_ARGUMENTS                                                                   \
  {FIELD(ex, 0), FIELD(ey, 1), FIELD(ez, 2), FIELD(hx, 3), FIELD(hy, 4), FIELD(hz, 5),   \
   psiX, psiY, psiZ, entries, coefficients, profile, source, clock, front}

// One row of cells along x at one time step.
typedef struct {
  int y, z;
  size_t start;      // of the row in a field
  size_t number;     // among all rows
  bool atSide;       // whether its updates need SIDES
  float cos, sin;    // of omega t
  float behindFront; // at x = 0
} Row;

// What an update must allow for. Where these are constants the compiler drops the rest.
#define LOW_RIM 1  // x < RIM
#define HIGH_RIM 2 // x >= NX - RIM
#define SIDES 4    // the row may lie in an absorber or on a source face across y or z

INLINE int whereIs(int x, Row row) {
  return (x < RIM ? LOW_RIM : 0) | (x >= NX - RIM ? HIGH_RIM : 0) | (row.atSide ? SIDES : 0);
}
