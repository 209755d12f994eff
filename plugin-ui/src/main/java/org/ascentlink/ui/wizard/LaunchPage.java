package org.ascentlink.ui.wizard;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JPanel;
import org.ascentlink.io.checks.Doubt;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.setup.Draft;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.windows.Symbol;

final class LaunchPage extends WizardPage {
    private static final int PAUSE_MILLISECONDS = 300;

    private final KeyForm form = new KeyForm(Keys.LAUNCH, Keys.LAUNCH.keys(), this::edited);
    private final RemarkLine doubts = new RemarkLine();
    private volatile int newest;
    private final RemarkLine origin = new RemarkLine();
    private final Supplier<Map<Key, String>> proposal;
    private Map<Key, String> proposed = Map.of();

    LaunchPage(Supplier<Map<Key, String>> proposal) {
        super(WizardText.LAUNCH, WizardText.LAUNCH_INTRO);
        this.proposal = proposal;
        JPanel top = new JPanel(new BorderLayout(0, 8));
        top.add(form, BorderLayout.NORTH);
        top.add(origin, BorderLayout.CENTER);
        top.add(doubts, BorderLayout.SOUTH);
        setBodyAtTop(top);
    }

    /** What the user has corrected stays, until another trajectory proposes something else. */
    @Override
    void enter() {
        Map<Key, String> now = proposal.get();
        if (!now.equals(proposed)) {
            proposed.keySet().forEach(key -> form.setText(key, ""));
            now.forEach(form::setText);
            proposed = now;
        }
        check();
        origin.say(Optional.of(origin(now.containsKey(Keys.LATITUDE), now.containsKey(Keys.AZIMUTH))));
    }

    private static Remark origin(boolean pad, boolean azimuth) {
        if (azimuth) {
            return new Remark(
                    pad ? Symbol.PASS : Symbol.INFO,
                    (pad ? WizardText.PROPOSED : WizardText.ONLY_AZIMUTH).text(),
                    false);
        }
        return Remark.warning((pad ? WizardText.NO_AZIMUTH : WizardText.NO_PROPOSAL).text());
    }

    private void edited() {
        changed();
        check();
    }

    /** Holds the files against the pad in the background, after a pause in the typing. */
    private void check() {
        int mine = newest + 1;
        newest = mine;
        doubts.say(Optional.empty());
        if (isValid()) {
            Draft draft = addTo(before());
            Queues.FORMS.post(
                    () -> {
                        Optional<Remark> found = mine == newest ? doubtsAbout(draft) : Optional.empty();
                        EventQueue.invokeLater(() -> {
                            if (mine == newest) {
                                doubts.say(found);
                            }
                        });
                    },
                    PAUSE_MILLISECONDS);
        }
    }

    private static Optional<Remark> doubtsAbout(Draft draft) {
        try {
            return Doubt.among(draft.read().warnings()).stream()
                    .map(Message::text)
                    .reduce((one, other) -> one + "\n" + other)
                    .map(Remark::warning);
        } catch (InputException fault) {
            return Optional.of(Remark.wrong(Draft.explain(fault)));
        }
    }

    @Override
    Draft addTo(Draft draft) {
        return draft.with(Keys.LAUNCH, form.data());
    }

    @Override
    Optional<Remark> remark() {
        return form.remark();
    }
}
