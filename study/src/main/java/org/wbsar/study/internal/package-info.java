/** The study behind the shipped calibration. Not API: it may change in any release. */
@NullMarked
package org.wbsar.study.internal;

import org.jspecify.annotations.NullMarked;
