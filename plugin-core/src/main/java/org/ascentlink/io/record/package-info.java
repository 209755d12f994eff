/** Reads what a station recorded in flight. */
@NullMarked
package org.ascentlink.io.record;

import org.jspecify.annotations.NullMarked;
