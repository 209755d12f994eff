package org.ascentlink.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.ascentlink.io.plume.PlumeFiles;
import org.ascentlink.io.table.Table;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Plume;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;

/** Reads a plume's loss against the tail angle. */
public final class PlumeTable {
    private PlumeTable() {}

    /** Whether the file's header says that it is one. */
    public static boolean recognises(Path file) throws InputException {
        return PlumeFiles.recognises(file);
    }

    /**
     * The plume that is there during the burns.
     *
     * @param warnings hears what was doubtful in the file
     */
    public static Plume read(Path file, List<Interval> burns, Consumer<Message> warnings) throws InputException {
        Table table = PlumeFiles.read(file);
        table.reading().warnings().forEach(warnings);
        return PlumeFiles.plume(table, burns);
    }

    /**
     * The file's rows.
     *
     * @deprecated A host hides the type of the result. Use {@link #read(Path, List, Consumer)}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static Table read(Path file) throws InputException {
        return PlumeFiles.read(file);
    }
}
