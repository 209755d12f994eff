package org.ascentlink.ui.trade;

import java.awt.Dimension;
import java.awt.GridLayout;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.units.Unit;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.ascentlink.trade.NumericKeys;
import org.ascentlink.trade.Sweep;
import org.ascentlink.trade.TradeText;
import org.ascentlink.trade.Variation;
import org.ascentlink.ui.tasks.LongTask;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Typing;
import org.ascentlink.ui.workspace.DataFolderSetting;
import org.ascentlink.ui.workspace.OpenScenario;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotificationLineSupport;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle.Messages;

/** The dialog of a sweep. It starts with the scenario's last sweep, or else with the mounting's roll. */
@Messages({
    "cancelled=The sweep was cancelled.",
    "firstKey=Vary:",
    "secondKey=And also (optional):",
    "from=From:",
    "to=To:",
    "step=Step:",
    "unit=Unit:",
    "needsRange=Choose a key, and give numbers for From, To and Step.",
    "# {0} - number of runs",
    "runs=Runs: {0}"
})
final class SweepForm {
    private final OpenScenario scenario;
    private final ScenarioText text;
    private final Scenario read;
    private final NumericKeys keys;
    private final List<KeyRange> ranges;

    /** The fields of one key. */
    private final class KeyRange {
        private final JComboBox<String> key = new JComboBox<>(
                Stream.concat(Stream.of(""), keys.paths().stream()).toArray(String[]::new));
        private final JTextField path = (JTextField) key.getEditor().getEditorComponent();
        private final JTextField from = new JTextField(6);
        private final JTextField to = new JTextField(6);
        private final JTextField step = new JTextField(6);
        private final JTextField unit = new JTextField(6);

        KeyRange() {
            key.setEditable(true);
            key.setMaximumRowCount(16);
            key.setPrototypeDisplayValue("links[TM].losses[fairing].loss");
            key.setRenderer(PlainText.literal(new DefaultListCellRenderer()));
            Typing.onEdit(path, this::suggestUnit);
        }

        private void suggestUnit() {
            try {
                Entry entry = keys.find(path.getText().strip());
                unit.setText(entry.statedUnit().map(Unit::symbol).orElse(""));
            } catch (InputException stillTyping) {
                // The dialog's own line tells of it.
            }
        }

        void show(Variation variation) {
            key.setSelectedItem(variation.key());
            from.setText(variation.value(0).toPlainString());
            to.setText(variation.value(variation.count() - 1).toPlainString());
            step.setText(variation.step().toPlainString());
            unit.setText(variation.unit());
        }

        JPanel panel(String name) {
            JPanel top = new JPanel(new GridLayout(2, 1));
            Controls.addRow(top, name, key);
            JPanel numbers = new JPanel(new GridLayout(1, 0, 8, 0));
            List<String> names = List.of(Bundle.from(), Bundle.to(), Bundle.step(), Bundle.unit());
            for (int index = 0; index < names.size(); index++) {
                JPanel cell = new JPanel(new GridLayout(2, 1));
                Controls.addRow(cell, names.get(index), fields().get(index + 1));
                numbers.add(cell);
            }
            JPanel both = new JPanel(new GridLayout(2, 1));
            both.add(top);
            both.add(numbers);
            return both;
        }

        List<JTextField> fields() {
            return List.of(path, from, to, step, unit);
        }

        String typed() {
            return path.getText() + "=" + from.getText() + ":" + to.getText() + ":" + step.getText() + " "
                    + unit.getText();
        }
    }

    SweepForm(OpenScenario scenario) {
        this.scenario = scenario;
        text = scenario.document().orElseThrow();
        read = scenario.result().orElseThrow().scenario();
        keys = new NumericKeys(text, scenario.file());
        ranges = List.of(new KeyRange(), new KeyRange());
        List<Variation> first = SweepWindow.last(scenario)
                .map(swept -> swept.sweep().variations())
                .orElse(List.of(new Variation("mounting.roll", BigDecimal.ZERO, BigDecimal.TEN, 37, "deg")));
        IntStream.range(0, first.size()).forEach(key -> ranges.get(key).show(first.get(key)));
    }

    /** Starts the sweep if the user agrees. */
    void ask() {
        JPanel form = new JPanel(new GridLayout(2, 1, 0, 12));
        form.setBorder(BorderFactory.createEmptyBorder(8, 12, 0, 12));
        form.add(ranges.get(0).panel(Bundle.firstKey()));
        form.add(ranges.get(1).panel(Bundle.secondKey()));
        form.setPreferredSize(new Dimension(620, form.getPreferredSize().height));
        DialogDescriptor dialog = new DialogDescriptor(form, Bundle.sweep());
        NotificationLineSupport remarks = dialog.createNotificationLineSupport();
        Runnable check = () -> {
            try {
                Sweep sweep = sweep();
                sweep.warnings().stream()
                        .findFirst()
                        .ifPresentOrElse(
                                warning -> remarks.setWarningMessage(PlainText.asHtml(warning.text())),
                                () -> remarks.setInformationMessage(Bundle.runs(sweep.size())));
                dialog.setValid(true);
            } catch (InputException mistake) {
                remarks.setErrorMessage(PlainText.asHtml(
                        mistake.fault().phrase() == TradeText.NOT_A_RANGE
                                ? Bundle.needsRange()
                                : mistake.fault().text()));
                dialog.setValid(false);
            }
        };
        ranges.forEach(range -> range.fields().forEach(field -> Typing.onEdit(field, check)));
        check.run();
        if (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog))) {
            try {
                start(sweep());
            } catch (InputException mistake) {
                throw new IllegalStateException("OK is disabled for a mistake", mistake);
            }
        }
    }

    private Sweep sweep() throws InputException {
        List<Variation> variations = new ArrayList<>();
        for (KeyRange range : ranges) {
            if (variations.isEmpty() || !range.path.getText().isBlank()) {
                variations.add(Variation.parse(range.typed(), Place.of(scenario.file())));
            }
        }
        return new Sweep(scenario.file(), text, variations);
    }

    private void start(Sweep sweep) {
        ScenarioReader reader = DataFolderSetting.appliedTo(new ScenarioReader());
        List<Long> stamps = Swept.stamps(read);
        LongTask.search(
                Bundle.sweep(),
                Bundle.cancelled(),
                progress -> new Swept(sweep, sweep.run(reader, progress), read.name(), stamps),
                swept -> SweepWindow.show(scenario, swept));
    }
}
