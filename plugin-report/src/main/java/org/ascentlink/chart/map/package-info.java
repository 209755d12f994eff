/** The map, with the ground track and the cells of a site search. */
@NullMarked
package org.ascentlink.chart.map;

import org.jspecify.annotations.NullMarked;
