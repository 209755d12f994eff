package org.ascentlink.ui.plots;

import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

@TopComponent.Description(preferredID = "AscentLinkProfile", iconBase = Symbol.FOLDER + "flight.png")
@TopComponent.Registration(mode = Layout.UPPER_MIDDLE, openAtStartup = false, position = 1280)
@TopComponent.OpenActionRegistration(displayName = "#profile", preferredID = "AscentLinkProfile")
@ActionID(category = "Window", id = "org.ascentlink.ui.ProfileWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1280)
@Messages({"profile=Flight Profile", "profileHint=Height, speed and attitude against time"})
public final class ProfileWindow extends FigureWindow {

    public ProfileWindow() {
        super(Bundle.profile(), Bundle.profileHint(), "", MissionFigure::profile);
    }
}
