/** The command line. */
@NullMarked
package org.wbsar.cli;

import org.jspecify.annotations.NullMarked;
