package org.ascentlink.ui.windows;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Where windows dock, and which of them a scenario opens. */
public final class Layout {
    /** Modes: the editor area is in every host, and layer.xml defines the others. */
    public static final String UPPER_LEFT = "ascentlink-scenarios";

    public static final String LOWER_LEFT = "ascentlink-properties";
    public static final String UPPER_MIDDLE = "editor";
    public static final String LOWER_MIDDLE = "ascentlink-margins";
    public static final String UPPER_RIGHT = "ascentlink-verdicts";
    public static final String LOWER_RIGHT = "ascentlink-geometry";

    /** The preferred ID of the Flight Record window, which an import opens. */
    public static final String RECORD = "AscentLinkRecord";

    /** Preferred IDs. Of two windows in one mode, the later is in front. */
    private static final List<String> PLOTS = List.of(
            "AscentLinkTimeline",
            "AscentLinkProfile",
            "AscentLinkScene",
            "AscentLinkTracking",
            "AscentLinkAntennaAngles",
            "AscentLinkBudget",
            "AscentLinkNetwork",
            "AscentLinkTable",
            "AscentLinkMargins",
            "AscentLinkAllStations",
            "AscentLinkSkyPlot",
            "AscentLinkAspectPlot",
            "AscentLinkMap");

    private static final List<String> ESSENTIALS =
            List.of("AscentLinkOverview", "AscentLinkVerdicts", "AscentLinkProperties", "AscentLinkScenarios");

    private Layout() {}

    /** Opens and selects a scenario that the user asked for, and brings up the windows. Any thread may call this. */
    public static void reveal(Path file) {
        WindowManager.getDefault().invokeWhenUIReady(() -> {
            Workspace workspace = Workspace.find();
            workspace.select(workspace.open(file));
            openWindows();
        });
    }

    /** Someone who has closed only some of the plots wants them closed. */
    public static void openWindows() {
        if (windows(PLOTS).noneMatch(TopComponent::isOpened)) {
            windows(PLOTS).forEach(Layout::bringUp);
        }
        windows(ESSENTIALS).forEach(Layout::bringUp);
    }

    public static void openRecord() {
        windows(List.of(RECORD)).forEach(Layout::bringUp);
    }

    private static Stream<TopComponent> windows(List<String> ids) {
        return ids.stream().map(WindowManager.getDefault()::findTopComponent).filter(Objects::nonNull);
    }

    private static void bringUp(TopComponent window) {
        window.open();
        window.requestActive();
    }
}
