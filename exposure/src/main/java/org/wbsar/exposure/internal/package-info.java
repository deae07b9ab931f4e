/** Not API: it may change in any release. */
@NullMarked
package org.wbsar.exposure.internal;

import org.jspecify.annotations.NullMarked;
