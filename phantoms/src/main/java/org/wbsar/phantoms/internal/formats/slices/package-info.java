/** Bodies stored as one picture for each slice. Not API. */
@NullMarked
package org.wbsar.phantoms.internal.formats.slices;

import org.jspecify.annotations.NullMarked;
