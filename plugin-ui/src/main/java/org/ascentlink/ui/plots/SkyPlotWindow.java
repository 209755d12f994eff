package org.ascentlink.ui.plots;

import org.ascentlink.chart.pass.PassFigure;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

@TopComponent.Description(preferredID = "AscentLinkSkyPlot", iconBase = Symbol.FOLDER + "sky.png")
@TopComponent.Registration(mode = Layout.LOWER_RIGHT, openAtStartup = false, position = 1540)
@TopComponent.OpenActionRegistration(displayName = "#sky", preferredID = "AscentLinkSkyPlot")
@ActionID(category = "Window", id = "org.ascentlink.ui.SkyPlotWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1540)
@Messages({
    "sky=Sky Plot",
    "skyHint=The pass over the skyline of the selected station",
    "skyEmpty=A relay has no sky plot: it looks down from orbit, and only the Earth hides the vehicle. The Timeline shows when it does."
})
public final class SkyPlotWindow extends FigureWindow {
    public SkyPlotWindow() {
        super(Bundle.sky(), Bundle.skyHint(), Bundle.skyEmpty(), PathFigure.of(PassFigure.SKY));
    }
}
