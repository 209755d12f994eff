package org.ascentlink.ui.plots;

import java.util.Optional;
import org.ascentlink.station.Station;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.Selection;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

@TopComponent.Description(preferredID = "AscentLinkAllStations", iconBase = Symbol.FOLDER + "station.png")
@TopComponent.Registration(mode = Layout.LOWER_MIDDLE, openAtStartup = false, position = 1480)
@TopComponent.OpenActionRegistration(displayName = "#allStations", preferredID = "AscentLinkAllStations")
@ActionID(category = "Window", id = "org.ascentlink.ui.AllStationsWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1480)
@Messages({"allStations=All Stations", "allStationsHint=Each link's margin, and the elevation, at all stations together"
})
public final class AllStationsWindow extends FigureWindow {

    public AllStationsWindow() {
        super(Bundle.allStations(), Bundle.allStationsHint(), "", MissionFigure::allStations);
    }

    @Override
    @Messages("allStationsRelay=A relay has no elevation, so only its margins are plotted.")
    Optional<String> remark(Selection selection) {
        return selection.result().scenario().stations().stream().anyMatch(Station::isRelay)
                ? Optional.of(Bundle.allStationsRelay())
                : Optional.empty();
    }
}
