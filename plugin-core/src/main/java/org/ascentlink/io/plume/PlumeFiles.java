package org.ascentlink.io.plume;

import java.nio.file.Path;
import java.util.List;
import org.ascentlink.io.table.Field;
import org.ascentlink.io.table.Remedies;
import org.ascentlink.io.table.Shape;
import org.ascentlink.io.table.Table;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Plume;
import org.ascentlink.text.InputException;

/** Reads a plume's loss against the tail angle. */
public final class PlumeFiles {
    private static final Field TAIL_ANGLE = Field.of(Measure.ANGLE.within(0, 180), "tailangle tail angle 尾向角 尾角");
    private static final Field LOSS = Field.of(Measure.of(Unit.DB).atLeast(0), "loss attenuation plumeloss 损耗 衰减");

    private PlumeFiles() {}

    /** Whether the file's header says that it is one. */
    public static boolean recognises(Path file) throws InputException {
        return TableReader.headers(file, TableOptions.NONE, Shape.of(TAIL_ANGLE, LOSS)).stream()
                .anyMatch(header -> header.strip().matches("(?i)(?:tail.?angle|tail.deg|plume|尾向?角).*"));
    }

    public static Table read(Path file) throws InputException {
        Table table = Remedies.withoutOptions("tail_angle_deg", "loss_db")
                .reading(() -> TableReader.read(file, TableOptions.NONE, Shape.of(TAIL_ANGLE, LOSS)));
        double[] angles = table.column(TAIL_ANGLE);
        for (int row = 0; row < angles.length; row++) {
            if (angles.length < 2 || (row > 0 && angles[row] <= angles[row - 1])) {
                throw new InputException(table.place(row), PlumeFault.ORDER.with());
            }
        }
        return table;
    }

    /** From a table that {@link #read} gave. */
    public static Plume plume(Table table, List<Interval> burns) {
        return new Plume(table.column(TAIL_ANGLE), table.column(LOSS), burns);
    }
}
