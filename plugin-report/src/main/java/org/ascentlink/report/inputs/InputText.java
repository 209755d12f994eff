package org.ascentlink.report.inputs;

import org.ascentlink.text.Phrase;

/** The words about inputs. */
public enum InputText implements Phrase {
    INPUTS("Inputs"),
    BASIS(
            "Every key that the scenario states is listed, and every default that applies. A dash stands where there is neither. The assumptions say how each file was read."),
    BUILT(
            "A program built or changed this scenario, so these are the values that it holds, and no file repeats them. Its flights, patterns, skylines, plumes and records are data that are not listed."),
    GENERAL("The launch, the flight and the settings"),
    INPUT("Input"),
    KEY("Key"),
    VALUE("Value"),
    STATED("stated"),
    DEFAULT("default"),
    STAND_IN("given for this run"),
    ALL("all"),
    DATA("given as data"),
    WITHIN("{0}: {1}"),
    NUMBERED("{0} {1}"),
    CONTINUED("{0}, continued"),
    FILES("Files"),
    FILE("File"),
    CHECKSUMS("Files and their checksums"),
    MORE_FILES("Further files: {0}"),
    FILES_BASIS(
            "Checksums are of the files as they were when this report was written. Names start from the folder of the scenario; …/ marks a file outside it."),
    UNSAVED("{0} (the text that was analysed, which is not the saved one)"),
    UNREADABLE("could not be read");

    private final String english;

    InputText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
