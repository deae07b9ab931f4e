/**
 * The geometry of a set of voxels: its surface, outer layer, hollows, sections and limbs. It knows
 * no tissues. Not part of the API: it may change in any release.
 */
@NullMarked
package org.wbsar.phantoms.internal.shape;

import org.jspecify.annotations.NullMarked;
