package org.ascentlink.ui.text;

import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Messages that need no answer. Any thread may show one, and does not wait for it. */
public final class Dialogs {
    private Dialogs() {}

    public static void inform(String text) {
        show(text, NotifyDescriptor.INFORMATION_MESSAGE);
    }

    public static void warn(String text) {
        show(text, NotifyDescriptor.WARNING_MESSAGE);
    }

    public static void error(String text) {
        show(text, NotifyDescriptor.ERROR_MESSAGE);
    }

    public static void error(Exception failure) {
        error(String.valueOf(failure.getLocalizedMessage()));
    }

    private static void show(String text, int kind) {
        DialogDisplayer.getDefault().notifyLater(new NotifyDescriptor.Message(PlainText.wrapped(text), kind));
    }
}
