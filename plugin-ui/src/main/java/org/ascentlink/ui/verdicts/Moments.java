package org.ascentlink.ui.verdicts;

import java.awt.Component;
import java.awt.Cursor;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.text.JTextComponent;
import org.ascentlink.analysis.Check;
import org.ascentlink.report.Warnings;
import org.ascentlink.text.Message;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.util.NbBundle.Messages;

/** Makes a verdict lead to its moment. */
final class Moments {
    private Moments() {}

    /** A click on the component, or Enter in it, takes every window there. */
    static void leadTo(JComponent component, Supplier<OptionalDouble> moment) {
        onChoice(component, () -> goTo(moment.get()));
    }

    private static void goTo(OptionalDouble moment) {
        moment.ifPresent(time -> TimeCursor.selected().ifPresent(cursor -> cursor.moveTo(time)));
    }

    static void onChoice(JComponent component, Runnable go) {
        Keystrokes.bind(component, go, "ENTER");
        component.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        component.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                go.run();
            }
        });
    }

    /** A failure's sentence, which leads to the moment that it names. */
    static Notice sentence(Check.Failure failure) {
        return sentence(Symbol.FAIL, failure.sentence().text(), failure.time(), Optional.empty());
    }

    static Notice warning(Message warning) {
        return sentence(Symbol.WARNING, warning.text(), Warnings.moment(warning), Optional.empty());
    }

    /** A sentence that leads to its moment and its station, where it has them. */
    @Messages("goToFailure=Click, or press Enter, to take every window to this moment")
    static Notice sentence(Symbol symbol, String text, OptionalDouble time, Optional<String> station) {
        Notice notice = new Notice(symbol, text);
        for (Component part : notice.getComponents()) {
            if ((time.isPresent() || station.isPresent()) && part instanceof JTextComponent words) {
                onChoice(words, () -> {
                    Workspace.find().selected().ifPresent(scenario -> station.ifPresent(scenario::selectStation));
                    goTo(time);
                });
                words.setToolTipText(Bundle.goToFailure());
                showFocus(words);
            }
        }
        return notice;
    }

    private static void showFocus(JTextComponent words) {
        words.setBorder(BorderFactory.createEmptyBorder(1, 1, 1, 1));
        words.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                words.setBorder(BorderFactory.createDashedBorder(words.getForeground()));
            }

            @Override
            public void focusLost(FocusEvent event) {
                words.setBorder(BorderFactory.createEmptyBorder(1, 1, 1, 1));
            }
        });
    }
}
