/** Parsing, progress and printing. */
@NullMarked
package org.wbsar.cli.internal;

import org.jspecify.annotations.NullMarked;
