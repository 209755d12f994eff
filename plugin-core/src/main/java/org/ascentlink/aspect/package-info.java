/** The vehicle's antennas over all directions in the rocket's axes: the best in each, the worst of a band, and shares. */
@NullMarked
package org.ascentlink.aspect;

import org.jspecify.annotations.NullMarked;
