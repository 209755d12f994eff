/** The figures of a record against its prediction. */
@NullMarked
package org.ascentlink.chart.record;

import org.jspecify.annotations.NullMarked;
