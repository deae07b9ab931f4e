/** Opens an engine on a device that has room for it. Nothing from here down is API. */
@NullMarked
package org.wbsar.kernels.internal;

import org.jspecify.annotations.NullMarked;
