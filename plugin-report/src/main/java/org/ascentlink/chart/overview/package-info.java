/** The figures of the whole flight. */
@NullMarked
package org.ascentlink.chart.overview;

import org.jspecify.annotations.NullMarked;
