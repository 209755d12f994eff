package org.ascentlink.ui.options;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.ascentlink.frames.named.FrameName;
import org.ascentlink.io.OrekitDataFolder;
import org.ascentlink.text.InputException;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.Typing;
import org.openide.awt.Mnemonics;
import org.openide.filesystems.FileChooserBuilder;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;

/**
 * Takes a folder of Orekit data and says whether it serves. It is checked on request and not at each key, because Orekit
 * searches all that lies below a folder, and a path half typed may be the whole disk.
 */
final class DataFolderPanel extends JPanel {

    private record Finding(Symbol symbol, String text, boolean usable) {}

    private final JTextField path = new JTextField(30);
    private final JPanel findings = new JPanel(new BorderLayout());
    private final Runnable changed;
    private String loaded = "";
    private boolean usable = true;

    @Messages({
        "folder=Orekit data &folder:",
        "browse=&Browse…",
        "check=Chec&k",
        "purpose=Leap seconds and Earth orientation for the Launch Frames window, and for scenarios that have no orekit_data. Link margins do not depend on them."
    })
    DataFolderPanel(Runnable changed) {
        super(new BorderLayout(0, 6));
        this.changed = changed;
        JLabel label = new JLabel();
        Mnemonics.setLocalizedText(label, Bundle.folder());
        label.setLabelFor(path);
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 4, 0));
        buttons.add(button(Bundle.browse(), this::browse));
        buttons.add(button(Bundle.check(), this::check));
        JPanel row = new JPanel(new BorderLayout(6, 6));
        row.setBorder(BorderFactory.createEmptyBorder(8, 8, 0, 4));
        row.add(label, BorderLayout.WEST);
        row.add(path, BorderLayout.CENTER);
        row.add(buttons, BorderLayout.EAST);
        JPanel top = new JPanel(new BorderLayout());
        top.add(new Notice(Symbol.INFO, Bundle.purpose()), BorderLayout.NORTH);
        top.add(row, BorderLayout.SOUTH);
        add(top, BorderLayout.NORTH);
        add(findings, BorderLayout.CENTER);
        setPreferredSize(new Dimension(row.getPreferredSize().width, 220));
        path.addActionListener(event -> check());
        Typing.onEdit(path, this::edited);
    }

    private static JButton button(String text, Runnable action) {
        JButton button = new JButton();
        Mnemonics.setLocalizedText(button, text);
        button.addActionListener(event -> action.run());
        return button;
    }

    void load(String stored) {
        loaded = stored;
        path.setText(stored);
        check();
    }

    boolean isEdited() {
        return !typed().equals(loaded);
    }

    boolean isUsable() {
        return usable;
    }

    /** Call this only while it {@link #isUsable}. */
    Optional<Path> folder() {
        return typed().isEmpty() ? Optional.empty() : Optional.of(absolute(typed()));
    }

    private String typed() {
        return path.getText().strip();
    }

    private static Path absolute(String text) {
        return Path.of(text).toAbsolutePath().normalize();
    }

    @Messages("chooseFolder=Orekit Data Folder")
    private void browse() {
        File chosen = new FileChooserBuilder(DataFolderPanel.class)
                .setDirectoriesOnly(true)
                .setTitle(Bundle.chooseFolder())
                .showOpenDialog();
        if (chosen != null) {
            path.setText(chosen.getPath());
            check();
        }
    }

    @Messages({
        "noFolder=No folder: the built-in leap seconds are used, and no Earth orientation. A result that depends on it carries a warning.",
        "unchecked=Press Enter or Check to use this folder."
    })
    private void edited() {
        boolean none = typed().isEmpty();
        present(new Finding(Symbol.INFO, none ? Bundle.noFolder() : Bundle.unchecked(), none));
    }

    @Messages("checking=Reading the folder…")
    private void check() {
        String text = typed();
        if (text.isEmpty()) {
            edited();
            return;
        }
        present(new Finding(Symbol.INFO, Bundle.checking(), false));
        RequestProcessor.getDefault().execute(() -> {
            Finding finding = examine(text);
            EventQueue.invokeLater(() -> {
                if (text.equals(typed())) {
                    present(finding);
                }
            });
        });
    }

    @Messages({
        "complete=This folder has leap seconds, and Earth orientation for today.",
        "partial=This folder has leap seconds, but no Earth orientation for today. A result for a date that it does not cover carries a warning.",
        "# {0} - cause",
        "notAPath=This is not a path: {0}"
    })
    private static Finding examine(String text) {
        try {
            return OrekitDataFolder.read(absolute(text))
                            .caveat(FrameName.GCRF.with(), Instant.now())
                            .isEmpty()
                    ? new Finding(Symbol.PASS, Bundle.complete(), true)
                    : new Finding(Symbol.WARNING, Bundle.partial(), true);
        } catch (InputException mistake) {
            return new Finding(Symbol.ERROR, mistake.getLocalizedMessage(), false);
        } catch (InvalidPathException mistake) {
            return new Finding(Symbol.ERROR, Bundle.notAPath(mistake.getReason()), false);
        }
    }

    private void present(Finding finding) {
        usable = finding.usable();
        findings.removeAll();
        findings.add(new Notice(finding.symbol(), finding.text()));
        revalidate();
        repaint();
        changed.run();
    }
}
