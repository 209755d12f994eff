/** Writes the update center. It is a tool of the checkout, and is not shipped. */
@NullMarked
package org.ascentlink.updatecenter;

import org.jspecify.annotations.NullMarked;
