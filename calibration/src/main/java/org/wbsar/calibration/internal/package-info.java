/**
 * What the report and the command line share with the calibration. It may change in any release.
 */
@NullMarked
package org.wbsar.calibration.internal;

import org.jspecify.annotations.NullMarked;
