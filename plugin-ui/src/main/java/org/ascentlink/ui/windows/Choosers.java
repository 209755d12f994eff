package org.ascentlink.ui.windows;

import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JFileChooser;
import org.openide.filesystems.FileChooserBuilder;

/** Choosers of one file, each of which starts where the last one ended. */
public final class Choosers {
    private Choosers() {}

    public static Optional<Path> open(Component parent) {
        JFileChooser chooser = chooser();
        return chosen(chooser, chooser.showOpenDialog(parent));
    }

    public static Optional<Path> fileOrFolder(Component parent) {
        JFileChooser chooser = chooser();
        chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
        return chosen(chooser, chooser.showOpenDialog(parent));
    }

    public static Optional<Path> save(Component parent, String proposed) {
        JFileChooser chooser = chooser();
        chooser.setSelectedFile(new File(proposed));
        return chosen(chooser, chooser.showSaveDialog(parent));
    }

    private static JFileChooser chooser() {
        return new FileChooserBuilder(Choosers.class)
                .setFilesOnly(true)
                .setFileHiding(true)
                .createFileChooser();
    }

    private static Optional<Path> chosen(JFileChooser chooser, int answer) {
        return answer == JFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }
}
