package org.ascentlink.ui.windows;

import java.awt.Font;
import java.nio.file.Path;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.border.Border;
import javax.swing.border.TitledBorder;
import org.ascentlink.chart.Theme;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.workspace.Workspace;

/** The line at the top of a window that names its scenario. It is a border, which leaves the layout to the window. */
final class ScenarioLabel {
    private ScenarioLabel() {}

    /** Empty while none is open. Where two share a title, as after Save As, the file comes first. */
    static String text(Workspace workspace) {
        return workspace
                .selected()
                .map(scenario -> workspace.scenarios().stream()
                                        .filter(each -> each.name().equals(scenario.name()))
                                        .count()
                                > 1
                        ? lastNames(scenario.file()) + " · " + scenario.name()
                        : scenario.name())
                .orElse("");
    }

    private static Path lastNames(Path file) {
        return file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount());
    }

    static Border border(String text) {
        if (text.isEmpty()) {
            return BorderFactory.createEmptyBorder();
        }
        Font font = new JLabel().getFont();
        return new TitledBorder(
                BorderFactory.createEmptyBorder(),
                PlainText.inert(text),
                TitledBorder.LEADING,
                TitledBorder.TOP,
                font.deriveFont(Math.max(11, font.getSize2D() - 3)),
                (Controls.areDark() ? Theme.DARK : Theme.LIGHT).faint());
    }
}
