/** Bodies put together from regions that may overlap: masks, segments and meshes. Not API. */
@NullMarked
package org.wbsar.phantoms.internal.formats.regions;

import org.jspecify.annotations.NullMarked;
