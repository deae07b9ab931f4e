/** Figures and report.html from stored results. */
@NullMarked
package org.wbsar.report;

import org.jspecify.annotations.NullMarked;
