/** The user's own stations, kept from one mission to the next. */
@NullMarked
package org.ascentlink.station.library;

import org.jspecify.annotations.NullMarked;
