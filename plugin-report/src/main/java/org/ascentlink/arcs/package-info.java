/** Arcs, handovers and gaps as rows, which every output reads. */
@NullMarked
package org.ascentlink.arcs;

import org.jspecify.annotations.NullMarked;
