package org.ascentlink.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JScrollPane;
import org.ascentlink.application.harness.InHost;
import org.ascentlink.application.harness.Screen;
import org.ascentlink.application.harness.Workbench;
import org.ascentlink.ui.plots.ChartView;
import org.junit.jupiter.api.Test;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The workbench in Chinese and in the dark theme. It leaves a screenshot of each window to look at. */
@InHost(ChineseIT.Dark.class)
class ChineseIT {
    private static final String CHINESE = ".*\\p{IsHan}.*";

    public static final class Dark extends Workbench {
        @Override
        public List<String> prepare(Path userdir) throws IOException {
            List<String> command = new ArrayList<>(super.prepare(userdir));
            command.addAll(List.of("--locale", "zh_CN", "--laf", "com.formdev.flatlaf.FlatDarkLaf"));
            return command;
        }
    }

    @Test
    void theMenusAndEveryWindowSpeakChinese() throws Exception {
        Screen.eventually(() -> assertThat(Screen.showing(JMenu.class))
                .map(JMenu::getText)
                .hasSizeGreaterThan(3)
                .filteredOn(text -> !text.equals("Ascent Link"))
                .allMatch(text -> text.matches(CHINESE)));
        Screen.eventually(
                () -> assertThat(Screen.showing(ChartView.class)).isNotEmpty().allSatisfy(panel -> assertThat(
                                panel.chart().getTitle().getText())
                        .matches(CHINESE)));
        List<String> ids = Stream.of(
                        FileUtil.getConfigFile("Windows2/Components").getChildren())
                .map(FileObject::getName)
                .filter(id -> id.startsWith("AscentLink"))
                .toList();
        assertThat(ids).contains("AscentLinkVerdicts");
        for (String id : ids) {
            assertThat(Screen.onEventThread(() -> bringUp(id).getName())).as(id).matches(CHINESE);
            // Charts are drawn off the event thread.
            Screen.eventually(() -> assertThat(Screen.showing(bringUp(id), JComponent.class))
                    .anyMatch(part ->
                            part instanceof ChartView || part instanceof JLabel || part instanceof JScrollPane));
            Screen.screenshot("zh-" + id);
        }
    }

    private static TopComponent bringUp(String id) {
        TopComponent window = WindowManager.getDefault().findTopComponent(id);
        window.open();
        window.requestActive();
        return window;
    }
}
