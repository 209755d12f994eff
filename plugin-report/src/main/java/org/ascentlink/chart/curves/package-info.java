/** A station's quantities as curves against flight time. */
@NullMarked
package org.ascentlink.chart.curves;

import org.jspecify.annotations.NullMarked;
