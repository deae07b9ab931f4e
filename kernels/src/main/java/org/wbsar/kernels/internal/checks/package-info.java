/** Measurements of an engine's fields against what they should be. */
@NullMarked
package org.wbsar.kernels.internal.checks;

import org.jspecify.annotations.NullMarked;
