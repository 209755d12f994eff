/** Shows a user's text as text, in labels and dialogs. */
@NullMarked
package org.ascentlink.ui.text;

import org.jspecify.annotations.NullMarked;
