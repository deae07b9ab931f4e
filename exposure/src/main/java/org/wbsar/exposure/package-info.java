/** What a body is exposed to, apart from any grid or body. */
@NullMarked
package org.wbsar.exposure;

import org.jspecify.annotations.NullMarked;
