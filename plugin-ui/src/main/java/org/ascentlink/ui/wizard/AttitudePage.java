package org.ascentlink.ui.wizard;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.EventQueue;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.setup.Draft;
import org.ascentlink.setup.StartingValues;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Symbol;
import org.openide.awt.Mnemonics;

/** A file, the assumption or no attitude. Nothing is assumed unless the user chooses it. */
final class AttitudePage extends WizardPage {
    private final FileSection file = new FileSection(Keys.ATTITUDE, this::before, section -> changed());
    private final KeyForm roll = new KeyForm(Keys.ATTITUDE, List.of(Keys.ASSUMED_ROLL), this::changed);
    private final CardLayout cards = new CardLayout();
    private final JPanel details = new JPanel(cards);
    private final ButtonGroup choices = new ButtonGroup();
    private final JRadioButton fromFile;
    private final JRadioButton assumed;
    private Map<String, Object> proposed = Map.of();

    AttitudePage() {
        super(WizardText.ATTITUDE, WizardText.ATTITUDE_INTRO);
        fromFile = choice(WizardText.FROM_A_FILE, file);
        assumed = choice(WizardText.ASSUME, atTop(note(WizardText.ASSUME_HINT), roll));
        JRadioButton none = choice(WizardText.NONE, atTop(note(WizardText.NO_ATTITUDE), new JPanel()));
        fromFile.setSelected(true);
        JPanel body = new JPanel(new BorderLayout(0, 6));
        body.add(Controls.row(fromFile, assumed, none), BorderLayout.NORTH);
        body.add(details, BorderLayout.CENTER);
        setBody(body);
    }

    private JRadioButton choice(WizardText text, JComponent detail) {
        JRadioButton button = new JRadioButton();
        Mnemonics.setLocalizedText(button, text.text());
        choices.add(button);
        details.add(detail, text.name());
        button.addActionListener(event -> {
            cards.show(details, text.name());
            changed();
        });
        return button;
    }

    private static JComponent note(WizardText text) {
        return new Notice(Symbol.WARNING, text.text()).unfocusable();
    }

    private static JComponent atTop(JComponent first, JComponent second) {
        JPanel both = new JPanel(new BorderLayout(0, 8));
        both.add(first, BorderLayout.NORTH);
        both.add(second, BorderLayout.SOUTH);
        JPanel page = new JPanel(new BorderLayout());
        page.add(both, BorderLayout.NORTH);
        return page;
    }

    /** Proposes the trajectory's own file if it holds an attitude, unless the user has named another. */
    @Override
    void enter() {
        file.read();
        Draft draft = before();
        Queues.FORMS.execute(() -> {
            Map<String, Object> held = draft.attitudeInTrajectory();
            EventQueue.invokeLater(() -> {
                if (!held.equals(proposed) && (file.isBlank() || file.keys().equals(proposed))) {
                    proposed = held;
                    file.load(held);
                }
            });
        });
    }

    @Override
    Draft addTo(Draft draft) {
        if (assumed.isSelected()) {
            Map<String, Object> keys = StartingValues.assumedAttitude();
            keys.putAll(roll.data());
            return draft.with(Keys.ATTITUDE, keys);
        }
        return fromFile.isSelected() ? draft.with(Keys.ATTITUDE, file.keys()) : draft;
    }

    /** A file has its own line. */
    @Override
    Optional<Remark> remark() {
        return assumed.isSelected() ? roll.remark() : Optional.empty();
    }

    @Override
    public boolean isValid() {
        return fromFile.isSelected() ? file.preview().isPresent() : super.isValid();
    }
}
