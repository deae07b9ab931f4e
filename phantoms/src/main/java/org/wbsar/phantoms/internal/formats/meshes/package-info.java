/** Surface meshes: reading them, closing their holes and filling them with voxels. Not API. */
@NullMarked
package org.wbsar.phantoms.internal.formats.meshes;

import org.jspecify.annotations.NullMarked;
