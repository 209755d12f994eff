/** Reads the tables of plume loss. */
@NullMarked
package org.ascentlink.io.plume;

import org.jspecify.annotations.NullMarked;
