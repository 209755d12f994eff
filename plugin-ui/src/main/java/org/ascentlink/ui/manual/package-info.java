/** The manual, which ships inside the module. */
@NullMarked
package org.ascentlink.ui.manual;

import org.jspecify.annotations.NullMarked;
