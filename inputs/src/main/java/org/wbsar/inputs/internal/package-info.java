/** What the readers of tables share. It is not part of the library's interface. */
@NullMarked
package org.wbsar.inputs.internal;

import org.jspecify.annotations.NullMarked;
