package org.ascentlink.ui.budget;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.datatransfer.StringSelection;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.text.DefaultEditorKit;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.link.Link;
import org.ascentlink.report.BudgetText;
import org.ascentlink.text.Numerals;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Keystrokes;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Page;
import org.ascentlink.ui.windows.StationWindow;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.Selection;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.windows.TopComponent;

@TopComponent.Description(preferredID = "AscentLinkBudget", iconBase = Symbol.FOLDER + "link.png")
@TopComponent.Registration(mode = Layout.UPPER_RIGHT, openAtStartup = false, position = 1220)
@TopComponent.OpenActionRegistration(displayName = "#budget", preferredID = "AscentLinkBudget")
@ActionID(category = "Window", id = "org.ascentlink.ui.BudgetWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1220)
@Messages({"budget=Budget", "budgetHint=Each link's budget with the selected station, at the cursor"})
public final class BudgetWindow extends StationWindow {

    private final JLabel heading = PlainText.literal(new JLabel());
    private final Action copy = Keystrokes.action(Bundle.copy(), this::copy);
    private List<LinkPanel> panels = List.of();
    private @Nullable Selection selection;
    private RequestProcessor.@Nullable Task due;

    @Messages("copy=Copy")
    public BudgetWindow() {
        super(Bundle.budget(), Bundle.budgetHint());
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        getActionMap().put(DefaultEditorKit.copyAction, copy);
        bind(KeyEvent.VK_C, 0, this::copy);
        setFocusable(true);
        TimeCursor.follow(this, this::followCursor);
    }

    @Override
    @Messages(
            "noLinks=No link is analysed at this station. A link needs an antenna, the station's EIRP, G/T or gain and, unless the antenna is all-round, an attitude.")
    protected void present(Selection next) {
        selection = next;
        panels = next.station().links().stream()
                .map(link -> new LinkPanel(link, copy))
                .toList();
        if (panels.isEmpty()) {
            display(new Notice(Symbol.INFO, Bundle.noLinks()));
            return;
        }
        JPanel top = new JPanel(new BorderLayout());
        top.setBorder(BorderFactory.createEmptyBorder(4, 8, 2, 4));
        top.add(heading);
        top.add(new JButton(copy), BorderLayout.EAST);
        Box links = Box.createVerticalBox();
        notAnalysed(next).ifPresent(links::add);
        panels.forEach(links::add);
        Page page = new Page(new BorderLayout());
        page.add(links, BorderLayout.NORTH);
        JPanel all = new JPanel(new BorderLayout());
        all.add(top, BorderLayout.NORTH);
        all.add(page.inScrollPane());
        display(all);
        followCursor();
    }

    @Messages({"# {0} - links", "notAnalysed=Not analysed at this station: {0}"})
    private static Optional<Notice> notAnalysed(Selection selection) {
        String names = selection.result().scenario().links().stream()
                .filter(link -> !selection.station().links().contains(link))
                .map(Link::name)
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? Optional.empty() : Optional.of(new Notice(Symbol.INFO, Bundle.notAnalysed(names)));
    }

    @Override
    protected void componentClosed() {
        super.componentClosed();
        selection = null;
        panels = List.of();
    }

    /** Until the cursor is first moved, each link is shown at its least margin. */
    @Messages({
        "# {0} - station",
        "# {1} - flight time",
        "at={0} at {1}",
        "# {0} - station",
        "atLeast={0} at the least margins"
    })
    private void followCursor() {
        Selection shown = selection;
        TimeCursor cursor = TimeCursor.selected().orElse(null);
        if (shown == null || cursor == null) {
            return;
        }
        if (due != null) {
            due.cancel();
        }
        double time = cursor.time();
        boolean least = !cursor.hasMoved();
        StationResult station = shown.station();
        List<LinkPanel> targets = panels;
        due = Queues.VIEWING.post(() -> {
            List<LinkPanel.Reading> budgets = station.links().stream()
                    .map(link -> LinkPanel.Reading.of(
                            station,
                            link,
                            least ? BudgetText.worstMoment(station, link).orElse(time) : time,
                            least))
                    .toList();
            EventQueue.invokeLater(() -> {
                String name = station.station().name();
                heading.setText(least ? Bundle.atLeast(name) : Bundle.at(name, Numerals.flightTime(time)));
                IntStream.range(0, targets.size())
                        .forEach(index -> targets.get(index).display(budgets.get(index)));
            });
        });
    }

    private void copy() {
        if (!panels.isEmpty()) {
            String text = Stream.concat(
                            Stream.of(LinkPanel.cell(heading.getText())),
                            panels.stream().flatMap(LinkPanel::tabbed))
                    .collect(Collectors.joining("\n", "", "\n"));
            getToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
        }
    }
}
