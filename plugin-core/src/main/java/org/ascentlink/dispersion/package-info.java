/** What reading dispersed flights and analysing them have in common. */
@NullMarked
package org.ascentlink.dispersion;

import org.jspecify.annotations.NullMarked;
