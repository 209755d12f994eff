/** A document of numbered sections, figures and tables, and how it is written as HTML. */
@NullMarked
package org.ascentlink.report.page;

import org.jspecify.annotations.NullMarked;
