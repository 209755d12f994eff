/** Work off the event thread. */
@NullMarked
package org.ascentlink.ui.tasks;

import org.jspecify.annotations.NullMarked;
