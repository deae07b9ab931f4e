/** OpenCL devices, and the kernels of the scheme with their host code. */
@NullMarked
package org.wbsar.kernels.internal.opencl;

import org.jspecify.annotations.NullMarked;
