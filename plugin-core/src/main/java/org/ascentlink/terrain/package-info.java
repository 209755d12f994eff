/** The ground as tiles of heights, and what it hides from a place. */
@NullMarked
package org.ascentlink.terrain;

import org.jspecify.annotations.NullMarked;
