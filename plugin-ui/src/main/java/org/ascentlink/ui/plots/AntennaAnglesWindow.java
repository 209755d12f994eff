package org.ascentlink.ui.plots;

import org.ascentlink.chart.curves.StationFigure;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

@TopComponent.Description(preferredID = "AscentLinkAntennaAngles", iconBase = Symbol.FOLDER + "antenna.png")
@TopComponent.Registration(mode = Layout.UPPER_MIDDLE, openAtStartup = false, position = 1400)
@TopComponent.OpenActionRegistration(displayName = "#antennaAngles", preferredID = "AscentLinkAntennaAngles")
@ActionID(category = "Window", id = "org.ascentlink.ui.AntennaAnglesWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1400)
@Messages({
    "antennaAngles=Antenna Angles",
    "antennaAnglesHint=Where the selected station lies in each antenna's beam",
    "antennaAnglesEmpty=Antenna angles need an attitude file and an antenna. Add them to the scenario."
})
public final class AntennaAnglesWindow extends FigureWindow {
    public AntennaAnglesWindow() {
        super(
                Bundle.antennaAngles(),
                Bundle.antennaAnglesHint(),
                Bundle.antennaAnglesEmpty(),
                StationFigure.ANTENNA_ANGLES);
    }
}
