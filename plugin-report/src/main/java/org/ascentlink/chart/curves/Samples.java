package org.ascentlink.chart.curves;

import java.util.function.IntToDoubleFunction;
import org.ascentlink.analysis.Column;
import org.ascentlink.analysis.Quantity;
import org.ascentlink.chart.DataColumn;
import org.ascentlink.scenario.Scenario;

/**
 * What a curve is drawn from: a value for each of a result's rows, from a column or from the flight itself.
 *
 * @param name as in result files, and never translated
 * @param quantity gives the unit
 * @param subject the name of an antenna or a link, or empty
 */
public record Samples(String name, Quantity quantity, String subject, int size, IntToDoubleFunction values) {
    public static Samples of(Column column) {
        return new Samples(column.name(), column.quantity(), column.subject(), column.size(), column::get);
    }

    static Samples of(String name, Quantity quantity, double[] values) {
        return new Samples(name, quantity, "", values.length, row -> values[row]);
    }

    /** The times of the rows, which a scenario has even without a station. */
    static Samples times(Scenario scenario) {
        return of(Quantity.TIME.header(), Quantity.TIME, scenario.step().times(scenario.flight()));
    }

    public double get(int row) {
        return values.applyAsDouble(row);
    }

    public DataColumn data() {
        return DataColumn.of(name, size, this::get);
    }
}
