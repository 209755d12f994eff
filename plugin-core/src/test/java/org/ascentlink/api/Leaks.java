package org.ascentlink.api;

import java.util.List;
import java.util.function.Supplier;
import org.ascentlink.io.table.Table;
import org.ascentlink.text.InputException;

/** Each way to show a type of another package, for {@link ExportedSignaturesTest} to find, and two that are allowed. */
public abstract class Leaks implements Supplier<Table> {
    public Table[] field;

    public abstract List<? extends Table> result();

    protected abstract void parameter(Table table);

    public abstract <T extends Table> void bound(List<T> tables);

    public abstract void thrown() throws InputException;

    @Deprecated
    public abstract Table deprecated();

    abstract Table internal();
}
