/** The globe and the vehicle in three dimensions, drawn with Java2D. */
@NullMarked
package org.ascentlink.chart.scene;

import org.jspecify.annotations.NullMarked;
