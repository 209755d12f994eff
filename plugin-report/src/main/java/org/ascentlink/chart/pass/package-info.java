/** One station's pass: in its sky, and as seen from the vehicle. */
@NullMarked
package org.ascentlink.chart.pass;

import org.jspecify.annotations.NullMarked;
