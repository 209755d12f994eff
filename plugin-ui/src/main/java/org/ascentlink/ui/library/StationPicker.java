package org.ascentlink.ui.library;

import java.awt.Dimension;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import org.ascentlink.station.library.PortableStation;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** A dialog that takes stations from the library. */
public final class StationPicker {
    private StationPicker() {}

    /** Answers unless the user cancels. */
    public static void ask(Consumer<List<PortableStation>> chosen) {
        StationShelf shelf = new StationShelf(LibraryText.PICK);
        shelf.setPreferredSize(new Dimension(900, 320));
        shelf.setBorder(BorderFactory.createEmptyBorder(4, 10, 0, 10));
        DialogDescriptor dialog = new DialogDescriptor(shelf, LibraryText.TITLE.text());
        shelf.onChange(() -> dialog.setValid(!shelf.chosen().isEmpty()));
        shelf.reload();
        if (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog))) {
            chosen.accept(shelf.chosen());
        }
    }
}
