/** A link's gain against the share of the sphere. */
@NullMarked
package org.ascentlink.chart.coverage;

import org.jspecify.annotations.NullMarked;
