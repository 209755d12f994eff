package org.ascentlink.ui.cursor;

import java.awt.Component;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.Action;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import org.ascentlink.io.units.Measure;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Numerals;
import org.ascentlink.text.Place;
import org.ascentlink.ui.actions.ScenarioAction;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.workspace.OpenScenario;
import org.jfree.data.Range;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.awt.Mnemonics;
import org.openide.util.Lookup;
import org.openide.util.NbBundle.Messages;
import org.openide.util.Utilities;
import org.openide.util.actions.Presenter;

/** The Time menu, which is part of every chart's own menu too. */
@Messages({
    "timeMenu=&Time",
    "goTo=&Go to Time…",
    "playOrPause=&Play or Pause",
    "zoomIn=Zoom &In",
    "zoomOut=Zoom &Out",
    "wholeFlight=Show &Whole Flight",
    "showUtc=Show &UTC"
})
public final class TimeActions {
    private static final String MENU = ScenarioAction.MENU + "/Time";

    private TimeActions() {}

    /** New ones at each call. */
    public static List<Component> menuItems() {
        Action[] actions = Utilities.actionsForPath(MENU).toArray(Action[]::new);
        return List.of(Utilities.actionsToPopup(actions, Lookup.EMPTY).getComponents());
    }

    /** The cursor comes to the middle, so that what led up to it stays in view. */
    static void zoomIn(TimeCursor cursor) {
        Range range = cursor.range();
        double middle = range.contains(cursor.time()) ? cursor.time() : range.getCentralValue();
        cursor.zoomTo(middle - range.getLength() / 4, middle + range.getLength() / 4);
    }

    static void zoomOut(TimeCursor cursor) {
        cursor.zoomBy(2, cursor.range().getCentralValue());
    }

    @Messages({"goToTitle=Go to Time", "goToLabel=&Flight time, such as 491.3 or 8 min:"})
    private static void ask(TimeCursor cursor) {
        NotifyDescriptor.InputLine question = new NotifyDescriptor.InputLine(Bundle.goToLabel(), Bundle.goToTitle());
        question.setInputText(Numerals.plain(cursor.time()));
        while (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(question))) {
            try {
                cursor.moveTo(Measure.TIME.parse(question.getInputText().strip(), Place.of(Path.of(""))));
                return;
            } catch (InputException wrong) {
                DialogDisplayer.getDefault()
                        .notify(new NotifyDescriptor.Message(
                                PlainText.wrapped(wrong.fault().text()), NotifyDescriptor.ERROR_MESSAGE));
            }
        }
    }

    @ActionID(category = "View", id = "org.ascentlink.ui.GoToTimeAction")
    @ActionRegistration(displayName = "#goTo", lazy = false)
    @ActionReference(path = MENU, position = 100)
    public static Action goTo() {
        return onCursor(Bundle.goTo(), TimeActions::ask);
    }

    @ActionID(category = "View", id = "org.ascentlink.ui.PlayAction")
    @ActionRegistration(displayName = "#playOrPause", lazy = false)
    @ActionReference(path = MENU, position = 150)
    public static Action play() {
        return onCursor(Bundle.playOrPause(), Playback::toggle);
    }

    @ActionID(category = "View", id = "org.ascentlink.ui.ZoomInAction")
    @ActionRegistration(displayName = "#zoomIn", lazy = false)
    @ActionReference(path = MENU, position = 200)
    public static Action narrow() {
        return onCursor(Bundle.zoomIn(), TimeActions::zoomIn);
    }

    @ActionID(category = "View", id = "org.ascentlink.ui.ZoomOutAction")
    @ActionRegistration(displayName = "#zoomOut", lazy = false)
    @ActionReference(path = MENU, position = 300)
    public static Action widen() {
        return onCursor(Bundle.zoomOut(), TimeActions::zoomOut);
    }

    @ActionID(category = "View", id = "org.ascentlink.ui.WholeFlightAction")
    @ActionRegistration(displayName = "#wholeFlight", lazy = false)
    @ActionReference(path = MENU, position = 400)
    public static Action wholeFlight() {
        return onCursor(Bundle.wholeFlight(), TimeCursor::showAll);
    }

    private static Action onCursor(String name, Consumer<TimeCursor> change) {
        return new ScenarioAction(name, scenario -> scenario.selection().isPresent()) {
            @Override
            protected void perform(OpenScenario scenario) {
                TimeCursor.selected().ifPresent(change);
            }
        };
    }

    /** Needs a T0. */
    @ActionID(category = "View", id = "org.ascentlink.ui.ShowUtcAction")
    @ActionRegistration(displayName = "#showUtc", lazy = false)
    @ActionReference(path = MENU, position = 500)
    public static final class ShowUtc extends ScenarioAction implements Presenter.Menu, Presenter.Popup {
        public ShowUtc() {
            super(Bundle.showUtc(), scenario -> scenario.result()
                    .flatMap(result -> result.scenario().t0())
                    .isPresent());
            putValue(SELECTED_KEY, TimeCursor.showsUtc());
        }

        @Override
        protected void perform(OpenScenario scenario) {
            TimeCursor.showUtc(!TimeCursor.showsUtc());
            putValue(SELECTED_KEY, TimeCursor.showsUtc());
        }

        @Override
        public JMenuItem getMenuPresenter() {
            JMenuItem item = new JCheckBoxMenuItem(this);
            Mnemonics.setLocalizedText(item, Bundle.showUtc());
            return item;
        }

        @Override
        public JMenuItem getPopupPresenter() {
            return getMenuPresenter();
        }
    }
}
