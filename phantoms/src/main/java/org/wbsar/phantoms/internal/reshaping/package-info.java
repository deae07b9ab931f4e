/** Gives a body another height, mass and age. {@code Reshaping} reads as the method. */
@NullMarked
package org.wbsar.phantoms.internal.reshaping;

import org.jspecify.annotations.NullMarked;
