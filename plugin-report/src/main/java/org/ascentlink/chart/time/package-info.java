/** What every chart against flight time has: its axes, its events and bars of time. */
@NullMarked
package org.ascentlink.chart.time;

import org.jspecify.annotations.NullMarked;
