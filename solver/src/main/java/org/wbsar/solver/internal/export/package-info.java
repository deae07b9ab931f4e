/** The field inside a body as HDF5 and NIfTI files. Not API: it may change in any release. */
@NullMarked
package org.wbsar.solver.internal.export;

import org.jspecify.annotations.NullMarked;
