/** Turns of any size, which a rotation alone cannot state. */
@NullMarked
package org.ascentlink.flight.turn;

import org.jspecify.annotations.NullMarked;
