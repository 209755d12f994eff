/** Every input of a scenario, found by walking the schema, for the report and the workbook. */
@NullMarked
package org.ascentlink.report.inputs;

import org.jspecify.annotations.NullMarked;
