/** The formats of medical imaging, whose headers say how the body lies. Not API. */
@NullMarked
package org.wbsar.phantoms.internal.formats.medical;

import org.jspecify.annotations.NullMarked;
