/** Not API: it may change in any release. */
@NullMarked
package org.wbsar.surrogate.internal;

import org.jspecify.annotations.NullMarked;
