/** A sweep as curves against one key, or as a heat map over two. */
@NullMarked
package org.ascentlink.chart.sweep;

import org.jspecify.annotations.NullMarked;
