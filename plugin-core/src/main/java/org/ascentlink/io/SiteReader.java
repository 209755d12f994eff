package org.ascentlink.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ascentlink.budget.LinkEquation;
import org.ascentlink.flight.AttitudeError;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.io.mask.MaskTable;
import org.ascentlink.io.schema.FileKeys;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.RadioKeys;
import org.ascentlink.io.schema.Section;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.io.terrain.Surroundings;
import org.ascentlink.io.terrain.TerrainFault;
import org.ascentlink.io.terrain.TerrainFiles;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Effect;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.station.Band;
import org.ascentlink.station.Limit;
import org.ascentlink.station.Radio;
import org.ascentlink.station.Rain;
import org.ascentlink.station.Skyline;
import org.ascentlink.station.Station;
import org.ascentlink.station.TaskArc;
import org.ascentlink.text.InputException;
import org.orekit.bodies.GeodeticPoint;

/** Turns the sections of the launch and the stations into the things that they describe. */
final class SiteReader {

    private SiteReader() {}

    static LaunchSite site(Section launch) throws InputException {
        return new LaunchSite(location(launch), launch.get(Keys.AZIMUTH));
    }

    static BodyAngles mounting(Section mounting) throws InputException {
        return new BodyAngles(mounting.get(Keys.PITCH), mounting.get(Keys.YAW), mounting.get(Keys.ROLL));
    }

    /** Tells the scenario of each file that it reads. */
    static Station station(Section section, LastReads last, Scenario.Builder scenario) throws InputException {
        Station.Builder station = section.has(Keys.TERRAIN)
                ? onTerrain(section, scenario)
                : Station.builder(section.get(Keys.NAME), stationLocation(section));
        station.minElevation(section.get(Keys.MIN_ELEVATION));
        addEquipment(section, station);
        section.find(Keys.HEADING).ifPresent(station::heading);
        section.find(RadioKeys.WET_REFRACTIVITY).ifPresent(station::wetRefractivity);
        if (section.find(Keys.RAIN).isPresent()) {
            Section rain = section.get(Keys.RAIN);
            station.rain(new Rain(rain.get(Keys.RAIN_RATE), rain.get(Keys.RAIN_HEIGHT)));
        }
        Optional<Section> limits = section.find(Keys.LIMITS);
        if (limits.isPresent()) {
            for (Limit limit : Limit.values()) {
                limits.get().find(Keys.limit(limit)).ifPresent(value -> station.limit(limit, value));
            }
        }
        if (section.has(Keys.MASK)) {
            Path file = section.get(Keys.MASK);
            TableOptions options = FileKeys.ofMask(section);
            station.skyline(last.orRead(
                    section.place(Keys.MASK).key(),
                    Skyline.class,
                    List.of(file, options),
                    reading -> ScenarioReader.note(reading, scenario),
                    files -> MaskTable.read(file, options, files)));
        }
        return station.build();
    }

    private static Station.Builder onTerrain(Section section, Scenario.Builder scenario) throws InputException {
        String name = section.get(Keys.NAME);
        TerrainFiles terrain = TerrainFiles.open(section.get(Keys.TERRAIN));
        GeodeticPoint place = section.get(Keys.STATION_HEIGHT_ABOVE) == Keys.Footing.GROUND
                ? terrain.above(section.get(Keys.LATITUDE), section.get(Keys.LONGITUDE), section.get(Keys.HEIGHT))
                : stationLocation(section);
        Surroundings around = terrain.surroundings(place);
        around.ground().tiles().forEach(tile -> scenario.input(tile.file()));
        around.warnings(name).forEach(scenario::warning);
        around.assumptions().forEach(each -> scenario.assumption(Fault.ABOUT.with(name, each)));
        scenario.terrain(around.ground());
        return Station.builder(name, place).terrain(around.ridges());
    }

    private static GeodeticPoint stationLocation(Section section) throws InputException {
        if (section.get(Keys.STATION_HEIGHT_ABOVE) == Keys.Footing.GROUND) {
            throw section.fault(Keys.STATION_HEIGHT_ABOVE, TerrainFault.NEEDS_TERRAIN.with());
        }
        return location(section);
    }

    static Station relay(Section section) throws InputException {
        Station.Builder relay =
                Station.relay(section.get(Keys.NAME), section.get(Keys.LONGITUDE), section.get(Keys.CLEARANCE));
        addEquipment(section, relay);
        return relay.build();
    }

    /** What a station and a relay both have. */
    private static void addEquipment(Section section, Station.Builder station) throws InputException {
        station.radio(radio(section));
        for (Section band : section.get(RadioKeys.BANDS)) {
            station.band(band(band));
        }
        Optional<Section> task = section.find(Keys.TASK_ARC);
        if (task.isPresent()) {
            station.taskArc(taskArc(task.get()));
        }
    }

    private static Radio radio(Section section) throws InputException {
        Radio radio = section.find(RadioKeys.POLARIZATION).map(Radio.NONE::with).orElse(Radio.NONE);
        for (Radio.Figure figure : Radio.Figure.values()) {
            if (section.has(RadioKeys.of(figure))) {
                radio = radio.with(figure, section.get(RadioKeys.of(figure)));
            }
        }
        return radio;
    }

    private static Band band(Section band) throws InputException {
        double lowest = band.get(RadioKeys.MIN_FREQUENCY);
        double highest = band.get(RadioKeys.MAX_FREQUENCY);
        if (highest < lowest && !new Band(highest, highest, Radio.NONE).holds(lowest)) {
            throw band.fault(RadioKeys.MAX_FREQUENCY, LinkFault.BACKWARD_BAND.with());
        }
        return new Band(lowest, highest, radio(band));
    }

    /** Refuses a station that lacks a key which one of the models needs for one of its links. */
    static void checkModels(Section section, Station station, Scenario scenario) throws InputException {
        for (Link link : scenario.links()) {
            for (Effect effect : Effect.values()) {
                Optional<Radio.Figure> lacking = LinkEquation.lacks(link, station, effect);
                if (lacking.isPresent() && scenario.atmosphere().contains(effect)) {
                    Key key = RadioKeys.of(lacking.get());
                    throw section.fault(
                            key,
                            LinkFault.MODEL_LACKS.with(
                                    Keys.effect(effect).name(), station.name(), key.name(), link.name()));
                }
            }
        }
    }

    static AttitudeError attitudeError(Section error) throws InputException {
        return new AttitudeError(error.get(Keys.ROLL_ERROR), error.get(Keys.POINTING_ERROR));
    }

    private static TaskArc taskArc(Section task) throws InputException {
        double from = task.get(Keys.FROM);
        double until = task.get(Keys.UNTIL);
        if (until <= from) {
            throw task.fault(Keys.UNTIL, Fault.BACKWARD_ARC.with());
        }
        return new TaskArc(from, until);
    }

    private static GeodeticPoint location(Section section) throws InputException {
        double latitude = section.get(Keys.LATITUDE);
        double longitude = section.get(Keys.LONGITUDE);
        double level = section.get(Keys.HEIGHT_ABOVE).level(latitude, longitude, 0);
        return new GeodeticPoint(latitude, longitude, level + section.get(Keys.HEIGHT));
    }
}
