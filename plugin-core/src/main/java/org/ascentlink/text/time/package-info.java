/** Flight times within messages. */
@NullMarked
package org.ascentlink.text.time;

import org.jspecify.annotations.NullMarked;
