/** Trade studies: the sweep's dialog and window, the pinned result, and the comparison. */
@NullMarked
package org.ascentlink.ui.trade;

import org.jspecify.annotations.NullMarked;
