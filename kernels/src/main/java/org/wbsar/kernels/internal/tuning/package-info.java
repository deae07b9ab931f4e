/** The choice of a kernel shape for a device. */
@NullMarked
package org.wbsar.kernels.internal.tuning;

import org.jspecify.annotations.NullMarked;
