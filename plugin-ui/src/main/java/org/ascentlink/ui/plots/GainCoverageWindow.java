package org.ascentlink.ui.plots;

import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

@TopComponent.Description(preferredID = "AscentLinkGainCoverage", iconBase = Symbol.FOLDER + "aspect.png")
@TopComponent.Registration(mode = Layout.LOWER_RIGHT, openAtStartup = false, position = 1565)
@TopComponent.OpenActionRegistration(displayName = "#gainCoverage", preferredID = "AscentLinkGainCoverage")
@ActionID(category = "Window", id = "org.ascentlink.ui.GainCoverageWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1565)
@Messages({
    "gainCoverage=Gain Coverage",
    "gainCoverageHint=The gain that each link's antennas exceed over each share of the sphere",
    "gainCoverageEmpty=This scenario has no links."
})
public final class GainCoverageWindow extends FigureWindow {
    public GainCoverageWindow() {
        super(
                Bundle.gainCoverage(),
                Bundle.gainCoverageHint(),
                Bundle.gainCoverageEmpty(),
                (selection, theme, earlier) ->
                        CoverageFigure.of(selection.result().scenario(), theme));
    }
}
