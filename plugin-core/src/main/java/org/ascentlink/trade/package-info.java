/** Trade studies: a sweep of one or two keys, and the comparison of two scenarios. */
@NullMarked
package org.ascentlink.trade;

import org.jspecify.annotations.NullMarked;
