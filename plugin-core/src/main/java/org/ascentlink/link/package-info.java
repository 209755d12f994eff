/** Radio links between the vehicle and the ground, and the names of their budgets' terms. */
@NullMarked
package org.ascentlink.link;

import org.jspecify.annotations.NullMarked;
