package org.ascentlink.ui.plots;

import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.Function;
import org.ascentlink.chart.map.LatLon;
import org.ascentlink.chart.picture.CursorMarks;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.Items;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.units.Coordinates;
import org.ascentlink.io.units.Measure;
import org.ascentlink.ui.workspace.OpenScenario;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;

/**
 * Drags a station to a new place, as one edit that keeps the user's way of writing coordinates.
 *
 * @param places empty for a point off the map, where a drop changes nothing
 * @param points where a place is on the map
 */
record StationMove(String name, Function<Point2D, Optional<LatLon>> places, Function<LatLon, Point2D> points)
        implements Figure.Drag {
    @Override
    public void mark(CursorMarks marks, Point2D to) {
        places.apply(to).ifPresent(place -> {
            marks.ring(points.apply(place));
            marks.footer(
                    name,
                    Coordinates.write(place.latitude(), Measure.LATITUDE, "0° N") + "   "
                            + Coordinates.write(place.longitude(), Measure.LONGITUDE, "0° E"));
        });
    }

    @Override
    public void drop(Point2D to) {
        places.apply(to).ifPresent(place -> Workspace.find().selected().ifPresent(scenario -> move(scenario, place)));
    }

    @Messages({
        "moveStation=Move Station",
        "notMoved=The station cannot be moved: the scenario has changed since this map was drawn."
    })
    private void move(OpenScenario scenario, LatLon place) {
        Optional<Address> station = scenario.document().flatMap(this::find);
        if (station.isEmpty()) {
            StatusDisplayer.getDefault().setStatusText(Bundle.notMoved());
            return;
        }
        Address latitude = station.get().key(Keys.LATITUDE);
        Address longitude = station.get().key(Keys.LONGITUDE);
        scenario.selectStation(name);
        scenario.edit(
                Bundle.moveStation(),
                text -> written(
                        latitude.isWithin(Address.of(Keys.RELAYS))
                                ? text
                                : written(text, latitude, place.latitude(), Measure.LATITUDE),
                        longitude,
                        place.longitude(),
                        Measure.LONGITUDE));
    }

    private static ScenarioText written(ScenarioText text, Address key, double angle, Measure measure) {
        return text.with(key, Coordinates.write(angle, measure, text.value(key).orElse("")));
    }

    /** By name, since the list may have been edited after the run that the map shows. */
    private Optional<Address> find(ScenarioText text) {
        return Items.observers(text)
                .filter(item -> item.name(text).map(String::strip).equals(Optional.of(name.strip())))
                .map(Slot::address)
                .findFirst();
    }
}
