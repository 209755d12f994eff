package org.ascentlink.io.table;

import java.util.List;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/** The reader's faults advise a flight file's options. For a table that has others or none, these take their place. */
public record Remedies(Message forColumns, Message forSheet) {

    /** Reads a table, or something of it. */
    @FunctionalInterface
    public interface Attempt<T> {
        T run() throws InputException;
    }

    public static Remedies withOptions(String columnsKey, @Nullable String sheetKey) {
        return new Remedies(
                RemedyText.STATE_COLUMNS.with(columnsKey),
                sheetKey == null ? RemedyText.SAVE_SHEET.with() : RemedyText.STATE_SHEET.with(sheetKey));
    }

    /** With headers that would be understood. */
    public static Remedies withoutOptions(String... headers) {
        return new Remedies(RemedyText.WRITE_HEADERS.with(List.of(headers)), RemedyText.SAVE_SHEET.with());
    }

    public <T> T reading(Attempt<T> attempt) throws InputException {
        try {
            return attempt.run();
        } catch (InputException fault) {
            Message remedy = fault.fault().phrase() instanceof TableFault kind ? remedy(kind) : null;
            if (remedy == null) {
                throw fault;
            }
            Message cause = new Message(
                    RemedyText.valueOf(fault.fault().phrase().name()),
                    fault.fault().arguments());
            throw new InputException(fault.place(), RemedyText.ADVISED.with(cause, remedy), fault);
        }
    }

    /** Each fault that has one has its bare cause in {@link RemedyText}, under the same name. */
    private @Nullable Message remedy(TableFault fault) {
        return switch (fault) {
            case NO_COLUMN, NOT_LISTED, NO_HEADER, TWO_COLUMNS, SEVERAL_COLUMNS, COLUMN_TWICE, FEW_COLUMNS ->
                forColumns;
            case WHICH_SHEET -> forSheet;
            case WHICH_MARK, MIXED_MARKS -> RemedyText.WRITE_POINTS.with();
            case WRONG_ENCODING -> RemedyText.SAVE_UTF_8.with();
            default -> null;
        };
    }
}
