/**
 * How a sweep is solved and kept. {@code SweepRun} drives the devices, {@code SweepStore} keeps
 * their results in {@code SweepFiles}, and {@code Admission} says what may share a folder.
 */
@NullMarked
package org.wbsar.solver.internal.sweep;

import org.jspecify.annotations.NullMarked;
