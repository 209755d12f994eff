package org.ascentlink.ui.plots;

import java.util.Optional;
import org.ascentlink.chart.curves.StationFigure;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.Selection;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

@TopComponent.Description(preferredID = "AscentLinkTracking", iconBase = Symbol.FOLDER + "station.png")
@TopComponent.Registration(mode = Layout.UPPER_MIDDLE, openAtStartup = false, position = 1300)
@TopComponent.OpenActionRegistration(displayName = "#tracking", preferredID = "AscentLinkTracking")
@ActionID(category = "Window", id = "org.ascentlink.ui.TrackingWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1300)
@Messages({
    "tracking=Tracking",
    "trackingHint=Elevation, range, angular rates and accelerations at the selected station",
    "trackingEmpty=There is nothing to plot for this station. Select another in the Scenarios window."
})
public final class TrackingWindow extends FigureWindow {
    public TrackingWindow() {
        super(
                Bundle.tracking(),
                Bundle.trackingHint(),
                Bundle.trackingEmpty(),
                StationFigure.ELEVATION,
                StationFigure.BEARING,
                StationFigure.RANGE,
                StationFigure.ANGULAR_RATES,
                StationFigure.ANGULAR_ACCELERATIONS);
    }

    @Override
    @Messages("trackingRelay=A relay has no azimuth or elevation, so only its range is plotted.")
    Optional<String> remark(Selection selection) {
        return selection.station().station().isRelay() ? Optional.of(Bundle.trackingRelay()) : Optional.empty();
    }
}
