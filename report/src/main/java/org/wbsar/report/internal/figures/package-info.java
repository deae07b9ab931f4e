/**
 * Charts and pictures, drawn without the system's fonts or Java's native font libraries. Not API:
 * it may change in any release.
 */
@NullMarked
package org.wbsar.report.internal.figures;

import org.jspecify.annotations.NullMarked;
