package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.ascentlink.application.harness.InHost;
import org.ascentlink.application.harness.Screen;
import org.ascentlink.application.harness.Workbench;
import org.ascentlink.ui.plots.ChartView;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Workspace;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.junit.jupiter.api.Test;

@InHost(TradeIT.OwnBoot.class)
class TradeIT {
    /** It brings other windows to the front. */
    static final class OwnBoot extends Workbench {}

    @Test
    void aClickOnASweepIsOneEditThatShowsAgainstThePinnedResult() throws Exception {
        Screen.eventually(() -> assertThat(Workspace.find().selection()).isPresent());
        String before = Screen.onEventThread(() -> scenario().text().orElseThrow());
        Screen.invoke("Tools", "org.ascentlink.ui.PinAction");
        Screen.eventually(() -> assertThat(scenario().pinned()).isPresent());

        Screen.invoke("Tools", "org.ascentlink.ui.SweepAction");
        Screen.eventually(() -> assertThat(inDialogs(JTextField.class)).hasSize(10));
        Screen.onEventThread(() -> {
            List<String> typed = List.of("mounting.pitch", "6", "8", "1", "deg", "mounting.yaw", "2", "4", "1", "deg");
            IntStream.range(0, 10)
                    .forEach(field -> inDialogs(JTextField.class).get(field).setText(typed.get(field)));
            return press("OK");
        });
        // The middle cell answers once the chart is drawn.
        Screen.eventually(() -> {
            assertThat(chart()).isPresent();
            JComponent chart = chart().orElseThrow();
            chart.dispatchEvent(new MouseEvent(
                    chart,
                    MouseEvent.MOUSE_CLICKED,
                    0,
                    0,
                    chart.getWidth() / 2 - 10,
                    chart.getHeight() / 2 - 10,
                    1,
                    false,
                    MouseEvent.BUTTON1));
            assertThat(scenario().text().orElseThrow()).contains("pitch: 7 deg", "yaw: 3 deg");
        });

        Screen.onEventThread(() -> {
            Screen.showing(chart().orElseThrow().getParent(), JButton.class).stream()
                    .filter(button -> "Copy".equals(button.getText()))
                    .forEach(JButton::doClick);
            return true;
        });
        String copied =
                (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
        assertThat(copied)
                .hasLineCount(10)
                .startsWith("mounting.pitch\tmounting.yaw\tverdict\t")
                .contains("\n7\t3\t");

        Screen.invoke("Window", "org.ascentlink.ui.MarginsWindow");
        Screen.eventually(() -> assertThat(Screen.showing(ChartView.class))
                .anyMatch(view -> view.chart().getPlot() instanceof CombinedDomainXYPlot stack
                        && stack.getSubplots().get(0).getDatasetCount() == 2));
        Screen.invoke("Tools", "org.ascentlink.ui.CompareAction");
        Screen.eventually(() -> assertThat(press("OK")).isTrue());
        Screen.eventually(() -> assertThat(
                        inDialogs(JTable.class).stream().flatMap(table -> IntStream.range(0, table.getRowCount())
                                .mapToObj(row -> (table.getValueAt(row, 0) + " " + table.getValueAt(row, 2)).strip())))
                .contains("mounting.pitch 7 deg", "mounting.yaw 3 deg"));

        assertThat(Screen.onEventThread(() -> {
                    press("Close");
                    Workspace.find().undoRedo().undo();
                    return scenario().text().orElseThrow();
                }))
                .isEqualTo(before);
    }

    private static OpenScenario scenario() {
        return Workspace.find().selected().orElseThrow();
    }

    private static Optional<JComponent> chart() {
        return Screen.showing(JComponent.class).stream()
                .filter(each -> each.getClass().getSimpleName().equals("SweepView"))
                .findFirst();
    }

    private static boolean press(String text) {
        Optional<JButton> button = inDialogs(JButton.class).stream()
                .filter(each -> text.equals(each.getText()))
                .findFirst();
        button.ifPresent(JButton::doClick);
        return button.isPresent();
    }

    private static <T> List<T> inDialogs(Class<T> type) {
        return Screen.showing(JDialog.class).stream()
                .flatMap(dialog -> Screen.showing(dialog, type).stream())
                .toList();
    }
}
