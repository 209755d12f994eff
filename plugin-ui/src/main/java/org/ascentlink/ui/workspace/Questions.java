package org.ascentlink.ui.workspace;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.function.BooleanSupplier;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle.Messages;

/** What the user is asked before work could be lost. Enter and Escape each give an answer that loses none. */
public final class Questions {
    private Questions() {}

    @Messages({
        "changedTitle=Changed on Disk",
        "# {0} - file",
        "changedOnDisk=Another program has changed\n{0}\nand you have unsaved edits here.",
        "keepEdits=Keep My Edits",
        "reloadFile=Reload the File"
    })
    static boolean reload(Path file) {
        return ask(Bundle.changedTitle(), Bundle.changedOnDisk(file), Bundle.keepEdits(), Bundle.reloadFile())
                .equals(Bundle.reloadFile());
    }

    @Messages("overwrite=Overwrite the File")
    static boolean overwrite(Path file) {
        return ask(
                        Bundle.changedTitle(),
                        Bundle.changedOnDisk(file),
                        NotifyDescriptor.CANCEL_OPTION,
                        Bundle.overwrite())
                .equals(Bundle.overwrite());
    }

    @Messages({
        "unsavedTitle=Unsaved Edits",
        "# {0} - file",
        "saveFirst=Save your edits to this scenario?\n{0}",
        "saveEdits=Save",
        "discardEdits=Discard"
    })
    static boolean close(Path file, BooleanSupplier save) {
        Object answer = ask(
                Bundle.unsavedTitle(),
                Bundle.saveFirst(file),
                Bundle.saveEdits(),
                Bundle.discardEdits(),
                NotifyDescriptor.CANCEL_OPTION);
        return answer.equals(Bundle.discardEdits()) || (answer.equals(Bundle.saveEdits()) && save.getAsBoolean());
    }

    @Messages({
        "# {0} - file",
        "# {1} - time",
        "leftUnsaved=Ascent Link stopped before your edits to this scenario were saved.\n{0}\nThe last edit was made on {1}.",
        "changedSince=The file has changed since. After restoring, Undo gives the file as it is now.",
        "unreadableSince=The file is gone, or cannot be read.",
        "restoreEdits=Restore",
        "askLater=Ask at the Next Start"
    })
    static Recovery.Answer restore(Recovery.Offer offer) {
        String time = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .format(offer.left().time().atZone(ZoneId.systemDefault()));
        String note =
                switch (offer.state()) {
                    case SAME -> "";
                    case CHANGED -> "\n\n" + Bundle.changedSince();
                    case UNREADABLE -> "\n\n" + Bundle.unreadableSince();
                };
        Object answer = ask(
                Bundle.unsavedTitle(),
                Bundle.leftUnsaved(offer.left().edits().file(), time) + note,
                Bundle.restoreEdits(),
                Bundle.discardEdits(),
                Bundle.askLater());
        if (answer.equals(Bundle.restoreEdits())) {
            return Recovery.Answer.RESTORE;
        }
        return answer.equals(Bundle.discardEdits()) ? Recovery.Answer.DISCARD : Recovery.Answer.LATER;
    }

    static void tell(String failure) {
        DialogDisplayer.getDefault().notify(new NotifyDescriptor.Message(failure, NotifyDescriptor.ERROR_MESSAGE));
    }

    /** The first answer is the one that Enter gives. */
    public static Object ask(String title, String question, Object... answers) {
        return DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor(
                        question,
                        title,
                        NotifyDescriptor.DEFAULT_OPTION,
                        NotifyDescriptor.QUESTION_MESSAGE,
                        answers,
                        answers[0]));
    }
}
