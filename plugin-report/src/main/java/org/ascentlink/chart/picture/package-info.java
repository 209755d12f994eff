/** Any chart as pixels, and the cursor over them. */
@NullMarked
package org.ascentlink.chart.picture;

import org.jspecify.annotations.NullMarked;
