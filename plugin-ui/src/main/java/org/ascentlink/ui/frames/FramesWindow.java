package org.ascentlink.ui.frames;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.frames.named.FrameName;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Page;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

/** Shows a typed position and velocity in each frame of a launch. */
@TopComponent.Description(preferredID = "AscentLinkFrames", iconBase = Symbol.FOLDER + "frames.png")
@TopComponent.Registration(mode = Layout.UPPER_MIDDLE, openAtStartup = false, position = 1600)
@TopComponent.OpenActionRegistration(displayName = "#frames", preferredID = "AscentLinkFrames")
@ActionID(category = "Window", id = "org.ascentlink.ui.FramesWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1600)
@Messages({
    "frames=Launch Frames",
    "framesHint=Converts a position and a velocity among the frames of a launch",
    "takeLaunch=Take Pad and T0 from Scenario",
    "copy=Copy Table"
})
public final class FramesWindow extends WorkspaceWindow {
    /** A pause in typing (ms). A value half typed is not yet a mistake. */
    private static final int PAUSE = 250;

    private final Timer pause = new Timer(PAUSE, event -> {
        // The platform also makes windows that it never shows, even while it uninstalls their module.
        if (isShowing()) {
            convert();
        }
    });
    private final ConversionForm form = new ConversionForm(pause::restart);
    private final StateTable table = new StateTable();
    private final Box notices = Box.createVerticalBox();
    private final JButton take = new JButton(Bundle.takeLaunch());
    private final JButton copy = new JButton(Bundle.copy());
    private final Converter converter = new Converter(this::present, text -> withhold(Symbol.ERROR, text));

    /** What was last taken from a scenario. The user's edits outlive a run that leaves it the same. */
    private List<String> taken = List.of();

    public FramesWindow() {
        super(Bundle.frames(), Bundle.framesHint());
        pause.setRepeats(false);
        take.addActionListener(event -> form.setLaunch(taken));
        copy.addActionListener(event -> table.copyAll());
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEADING, 8, 0));
        buttons.add(copy);
        buttons.add(take);
        JPanel result = new JPanel(new BorderLayout());
        result.setBorder(BorderFactory.createEmptyBorder(10, 2, 8, 2));
        result.add(table.getTableHeader(), BorderLayout.NORTH);
        result.add(table, BorderLayout.CENTER);
        Box column = Box.createVerticalBox();
        column.add(form);
        column.add(result);
        column.add(notices);
        column.add(buttons);
        Page page = new Page(new BorderLayout()) {
            @Override
            protected int leastWidth() {
                return Math.max(form.leastWidth(), result.getPreferredSize().width);
            }
        };
        page.add(column, BorderLayout.NORTH);
        add(page.inScrollPane());
    }

    @Override
    protected void follow(Workspace workspace) {
        Optional<List<String>> launch = scenario().map(ConversionForm::launchOf);
        take.setEnabled(launch.isPresent());
        if (launch.isPresent() && !launch.get().equals(taken)) {
            taken = launch.get();
            form.setLaunch(taken);
        }
        convert();
    }

    private static Optional<Scenario> scenario() {
        return Workspace.find().selected().flatMap(OpenScenario::result).map(AnalysisResult::scenario);
    }

    private void convert() {
        pause.stop();
        form.explainMistakes();
        form.obstacle()
                .ifPresentOrElse(
                        text -> withhold(Symbol.INFO, text), () -> converter.ask(form.conversion(), scenario()));
    }

    private void present(Conversion.Answer answer) {
        display(
                answer.states(),
                answer.caveats().stream()
                        .map(caveat -> new Notice(Symbol.WARNING, caveat.text()))
                        .toList());
    }

    /** No numbers stay beside input that they do not belong to. */
    private void withhold(Symbol symbol, String reason) {
        converter.drop();
        display(Map.of(), List.of(new Notice(symbol, reason)));
    }

    private void display(Map<FrameName, double[]> states, List<Notice> remarks) {
        table.setStates(states);
        copy.setEnabled(!states.isEmpty());
        notices.removeAll();
        remarks.forEach(notices::add);
        revalidate();
        repaint();
    }
}
