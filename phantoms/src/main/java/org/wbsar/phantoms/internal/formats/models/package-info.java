/** The layouts in which published voxel models are distributed. Not API. */
@NullMarked
package org.wbsar.phantoms.internal.formats.models;

import org.jspecify.annotations.NullMarked;
