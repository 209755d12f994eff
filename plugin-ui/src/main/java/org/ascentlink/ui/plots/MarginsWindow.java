package org.ascentlink.ui.plots;

import org.ascentlink.chart.curves.StationFigure;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

@TopComponent.Description(preferredID = "AscentLinkMargins", iconBase = Symbol.FOLDER + "link.png")
@TopComponent.Registration(mode = Layout.LOWER_MIDDLE, openAtStartup = false, position = 1500)
@TopComponent.OpenActionRegistration(displayName = "#margins", preferredID = "AscentLinkMargins")
@ActionID(category = "Window", id = "org.ascentlink.ui.MarginsWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1500)
@Messages({
    "margins=Link Margins",
    "marginsHint=Uplink and downlink margins at the selected station",
    "marginsEmpty=This station has no link. The scenario needs antennas, links and, unless the antennas are all-round, an attitude. The station needs eirp, g_over_t or gain."
})
public final class MarginsWindow extends FigureWindow {
    public MarginsWindow() {
        super(
                Bundle.margins(),
                Bundle.marginsHint(),
                Bundle.marginsEmpty(),
                StationFigure.UPLINK,
                StationFigure.DOWNLINK,
                StationFigure.DOPPLER);
    }
}
