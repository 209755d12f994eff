package org.ascentlink.ui.wizard;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.ascentlink.io.files.NamedFiles;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.setup.Draft;
import org.ascentlink.setup.TypedBlock;
import org.ascentlink.text.InputException;
import org.ascentlink.ui.file.ScenarioDataObject;
import org.ascentlink.ui.windows.Choosers;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Typing;
import org.openide.awt.Mnemonics;

/** Saves as its own check, so that the wizard stays open if the file cannot be written. */
final class SavePage extends WizardPage {
    private static final String EXTENSION = "." + ScenarioDataObject.EXTENSION;

    private final JTextField title = new JTextField();
    private final JTextField name = new JTextField();
    private final JCheckBox replace = new JCheckBox();
    private String proposed = "";

    // Taken on the event thread for the background.
    private volatile Path file = Path.of("");
    private volatile boolean mayReplace;
    private volatile boolean inTheWay;

    SavePage() {
        super(WizardText.SAVE, WizardText.SAVE_INTRO);
        Mnemonics.setLocalizedText(replace, WizardText.REPLACE.text());
        replace.addItemListener(event -> changed());
        // Leave to replace one file is no leave to replace another.
        Typing.onEdit(name, () -> {
            replace.setSelected(false);
            replace.setVisible(false);
            changed();
        });
        JPanel chooser = new JPanel(new BorderLayout(6, 0));
        chooser.add(name, BorderLayout.CENTER);
        chooser.add(
                Controls.button(WizardText.BROWSE, () -> Choosers.save(name, name.getText())
                        .ifPresent(chosen -> name.setText(chosen.toString()))),
                BorderLayout.EAST);
        JPanel body = new JPanel(new GridLayout(0, 1, 0, 2));
        Stream.of(
                        Controls.label(WizardText.SCENARIO_NAME, title),
                        title,
                        Controls.label(WizardText.SCENARIO_FILE, name),
                        chooser,
                        replace)
                .forEach(body::add);
        setBodyAtTop(body);
    }

    /** Where the scenario was saved. */
    Path file() {
        return file;
    }

    @Override
    void enter() {
        if (proposed.isEmpty()) {
            title.setText(Objects.toString(before().folder().getFileName(), ""));
        }
        if (name.getText().equals(proposed)) {
            proposed = before().folder().resolve("scenario" + EXTENSION).toString();
            name.setText(proposed);
        }
    }

    @Override
    Draft addTo(Draft draft) {
        String typed = TypedBlock.file(name.getText(), draft.folder());
        file = Path.of(typed.endsWith(EXTENSION) ? typed : typed + EXTENSION);
        mayReplace = replace.isSelected();
        return draft.with(Keys.TITLE, title.getText().strip());
    }

    @Override
    Optional<Remark> remark() {
        if (name.getText().isBlank()) {
            return Optional.of(Remark.missing(WizardText.NO_FILE.text()));
        }
        try {
            NamedFiles.resolve(TypedBlock.file(name.getText(), file), file);
            return Optional.empty();
        } catch (InputException noPath) {
            return Optional.of(Remark.wrong(noPath.fault().text()));
        }
    }

    @Override
    void submit(Draft draft) throws InputException {
        inTheWay = !mayReplace && Files.exists(file);
        draft.save(file, mayReplace);
    }

    @Override
    String explain(InputException fault) {
        if (inTheWay) {
            replace.setVisible(true);
            return WizardText.EXISTS.text(file);
        }
        return super.explain(fault);
    }
}
