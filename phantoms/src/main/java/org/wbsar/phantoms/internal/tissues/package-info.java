/**
 * How the name of a label becomes a tissue, and at which frequency fixed values hold. This package
 * is not API and may change in any release.
 */
@NullMarked
package org.wbsar.phantoms.internal.tissues;

import org.jspecify.annotations.NullMarked;
