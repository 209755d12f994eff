/** What every plot has in which flight time runs along a path. */
@NullMarked
package org.ascentlink.chart.path;

import org.jspecify.annotations.NullMarked;
