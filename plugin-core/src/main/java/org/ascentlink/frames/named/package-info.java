/** The frames that files and users name, and conversions among them. */
@NullMarked
package org.ascentlink.frames.named;

import org.jspecify.annotations.NullMarked;
