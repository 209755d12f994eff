package org.ascentlink.ui.trade;

import java.awt.Dimension;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.ScenarioFile;
import org.ascentlink.text.Message;
import org.ascentlink.trade.Comparison;
import org.ascentlink.trade.Design;
import org.ascentlink.ui.actions.OpenScenarioAction;
import org.ascentlink.ui.actions.ScenarioAction;
import org.ascentlink.ui.tasks.LongTask;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.workspace.DataFolderSetting;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.WindowManager;

/** Holds the current result against the pinned one, another open scenario's, or that of a file. */
@ActionID(category = "Tools", id = "org.ascentlink.ui.CompareAction")
@ActionRegistration(displayName = "#compareMenu", lazy = false)
@ActionReference(path = ScenarioAction.STUDIES_MENU, position = 1080)
@Messages({
    "compareMenu=Compare…",
    "compare=Compare",
    "compareCancelled=The comparison was cancelled.",
    "against=Compare the current result with:",
    "thePinned=The pinned result",
    "aFile=A scenario file…"
})
public final class CompareAction extends ScenarioAction {
    private record Other(String name, LongTask.Search<Design> design) {}

    public CompareAction() {
        super(Bundle.compareMenu(), SweepAction::applies);
    }

    @Override
    protected void perform(OpenScenario scenario) {
        Other current = open(scenario);
        choose(scenario)
                .ifPresent(other -> LongTask.search(
                        Bundle.compare(),
                        Bundle.compareCancelled(),
                        progress -> {
                            Design a = other.design.run(progress);
                            Design b = current.design.run(progress);
                            List<Message> doubts = Stream.concat(a.doubts("A").stream(), b.doubts("B").stream())
                                    .toList();
                            return new ComparisonDialog(other.name, current.name, Comparison.of(a, b), doubts);
                        },
                        ComparisonDialog::show));
    }

    private static Other open(OpenScenario scenario) {
        return new Other(scenario.name() + " (" + scenario.file().getFileName() + ")", PinActions.current(scenario));
    }

    private static Optional<Other> choose(OpenScenario scenario) {
        List<Other> others = Stream.concat(
                        scenario.pinned().stream().map(design -> new Other(Bundle.thePinned(), progress -> design)),
                        Workspace.find().scenarios().stream()
                                .filter(each -> !each.equals(scenario) && SweepAction.applies(each))
                                .map(CompareAction::open))
                .toList();
        JComboBox<String> choice =
                new JComboBox<>(Stream.concat(others.stream().map(Other::name), Stream.of(Bundle.aFile()))
                        .toArray(String[]::new));
        choice.setRenderer(PlainText.literal(new DefaultListCellRenderer()));
        JPanel form = new JPanel(new GridLayout(2, 1, 0, 4));
        form.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        Controls.addRow(form, Bundle.against(), choice);
        form.setPreferredSize(new Dimension(460, form.getPreferredSize().height));
        if (!NotifyDescriptor.OK_OPTION.equals(
                DialogDisplayer.getDefault().notify(new DialogDescriptor(form, Bundle.compare())))) {
            return Optional.empty();
        }
        if (choice.getSelectedIndex() < others.size()) {
            return Optional.of(others.get(choice.getSelectedIndex()));
        }
        ScenarioReader reader = DataFolderSetting.appliedTo(new ScenarioReader());
        JFileChooser chooser = OpenScenarioAction.chooser(Bundle.compare());
        if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        Path file = chooser.getSelectedFile().toPath();
        return Optional.of(
                new Other(file.toString(), progress -> Design.of(file, ScenarioFile.read(file), reader, progress)));
    }
}
