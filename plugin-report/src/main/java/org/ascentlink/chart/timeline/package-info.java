/** The timeline: a lane for each link's network and for each station. */
@NullMarked
package org.ascentlink.chart.timeline;

import org.jspecify.annotations.NullMarked;
