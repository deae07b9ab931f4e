/** The scheme stated plainly: grid, materials, source, absorber, and the engine in Java. */
@NullMarked
package org.wbsar.kernels.internal.scheme;

import org.jspecify.annotations.NullMarked;
