package org.ascentlink.results;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.ascentlink.text.Phrase;

/** What is said about writing into a folder. */
public enum FolderText implements Phrase {
    CANNOT_WRITE("cannot write the results to {0}: {1}"),
    DENIED("permission denied"),
    NOT_A_FOLDER("{0} is not a folder"),
    NO_SUCH_PLACE("{0} cannot be created"),
    FOLDER_IN_THE_WAY("{0} is a folder"),
    INPUT_IN_THE_WAY("{0} is one of the scenario's inputs; choose another folder"),
    RESULT_IN_THE_WAY("{0} is a station's table from an analysis; choose another folder"),
    INTERRUPTED("interrupted"),
    OTHER_SCENARIO("{0} holds the results of another scenario, {1}"),
    UNKNOWN_SCENARIO("{0} holds results named \"{1}\" that do not say which scenario file they came from"),
    SET_ASIDE("{0}; they have been moved to {1}"),
    RESCUED("a run was killed while it replaced earlier files; those are now in {0}"),
    KEPT("{0} was edited, or is not a result of the last run, so it is kept as {1}");

    private final String english;

    FolderText(String english) {
        this.english = english;
    }

    /** The cause of a failure to write, fit to show. */
    public static String reason(IOException failure) {
        String detail = String.valueOf(failure.getMessage());
        if (failure instanceof AccessDeniedException) {
            return DENIED.text();
        }
        if (failure instanceof NotDirectoryException) {
            return NOT_A_FOLDER.text(detail);
        }
        return failure instanceof NoSuchFileException ? NO_SUCH_PLACE.text(detail) : detail;
    }

    @Override
    public String english() {
        return english;
    }
}
