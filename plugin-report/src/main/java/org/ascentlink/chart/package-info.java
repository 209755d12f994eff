/** The style, words and labels of all figures. They are drawn alike for the workbench and the report, with no display. */
@NullMarked
package org.ascentlink.chart;

import org.jspecify.annotations.NullMarked;
