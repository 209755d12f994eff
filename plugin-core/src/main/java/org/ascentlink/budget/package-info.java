/** The link equation, as a list of labelled terms that each work themselves out. */
@NullMarked
package org.ascentlink.budget;

import org.jspecify.annotations.NullMarked;
