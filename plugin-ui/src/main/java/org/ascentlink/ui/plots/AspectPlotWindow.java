package org.ascentlink.ui.plots;

import org.ascentlink.chart.pass.PassFigure;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

@TopComponent.Description(preferredID = "AscentLinkAspectPlot", iconBase = Symbol.FOLDER + "aspect.png")
@TopComponent.Registration(mode = Layout.LOWER_RIGHT, openAtStartup = false, position = 1560)
@TopComponent.OpenActionRegistration(displayName = "#aspect", preferredID = "AscentLinkAspectPlot")
@ActionID(category = "Window", id = "org.ascentlink.ui.AspectPlotWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1560)
@Messages({
    "aspect=Aspect Plot",
    "aspectHint=The path of the selected station over the beam of each antenna",
    "aspectEmpty=The aspect plot needs an attitude file. Add one to the scenario."
})
public final class AspectPlotWindow extends FigureWindow {
    public AspectPlotWindow() {
        super(Bundle.aspect(), Bundle.aspectHint(), Bundle.aspectEmpty(), PathFigure.of(PassFigure.ASPECT));
    }
}
