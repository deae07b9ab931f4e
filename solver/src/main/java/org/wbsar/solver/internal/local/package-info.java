/** SAR averaged over cubes of a given mass. Not API: it may change in any release. */
@NullMarked
package org.wbsar.solver.internal.local;

import org.jspecify.annotations.NullMarked;
