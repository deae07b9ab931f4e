/** What a report is made of. Not API: it may change in any release. */
@NullMarked
package org.wbsar.report.internal;

import org.jspecify.annotations.NullMarked;
