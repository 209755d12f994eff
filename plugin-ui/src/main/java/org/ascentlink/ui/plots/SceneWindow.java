package org.ascentlink.ui.plots;

import java.awt.BorderLayout;
import org.ascentlink.ui.cursor.PlayBar;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

@TopComponent.Description(preferredID = "AscentLinkScene", iconBase = Symbol.FOLDER + "globe.png")
@TopComponent.Registration(mode = Layout.UPPER_MIDDLE, openAtStartup = false, position = 1270)
@TopComponent.OpenActionRegistration(displayName = "#scene", preferredID = "AscentLinkScene")
@ActionID(category = "Window", id = "org.ascentlink.ui.SceneWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1270)
@Messages({"scene=3D View", "sceneHint=The globe and the vehicle at the cursor. Drag to turn, and use the wheel to zoom"
})
public final class SceneWindow extends FigureWindow {

    public SceneWindow() {
        super(Bundle.scene(), Bundle.sceneHint(), "", SceneFigure::of);
        add(new PlayBar(), BorderLayout.SOUTH);
    }
}
