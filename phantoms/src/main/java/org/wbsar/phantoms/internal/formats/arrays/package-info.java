/** Arrays of labels that say nothing of the body: raw, NumPy, MATLAB and MCNP. Not API. */
@NullMarked
package org.wbsar.phantoms.internal.formats.arrays;

import org.jspecify.annotations.NullMarked;
