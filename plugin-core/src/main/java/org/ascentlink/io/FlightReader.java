package org.ascentlink.io;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.FlightEvent;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.checks.Conventions;
import org.ascentlink.io.flight.FileOptions;
import org.ascentlink.io.flight.FlightFiles;
import org.ascentlink.io.flight.Launch;
import org.ascentlink.io.flight.StateRows;
import org.ascentlink.io.flight.TurnRows;
import org.ascentlink.io.schema.FileKeys;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.Section;
import org.ascentlink.io.table.Reading;
import org.ascentlink.orbit.Coast;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.ascentlink.text.time.Moment;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's flight: from files or from another module, and with its coast. */
final class FlightReader {
    private final Section top;
    private final LaunchSite site;
    private final List<Reading> readings = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();

    private final Conventions conventions = new Conventions();
    private List<FlightEvent> events = List.of();
    private Launch launch;
    private @Nullable AttitudeFile lastAttitude;

    private record AttitudeFile(Path file, Launch launch, TurnRows rows, Attitude attitude) {}

    FlightReader(Section top, Launch launch) {
        this.top = top;
        this.launch = launch;
        site = launch.site();
    }

    /** Does not read again an attitude that the other has read, for a flight of the same scenario. */
    FlightReader after(@Nullable FlightReader other) {
        lastAttitude = other == null ? null : other.lastAttitude;
        return this;
    }

    /** A file given here stands in for what the scenario names. */
    Flight read(@Nullable Path trajectoryFile, @Nullable Path attitudeFile) throws InputException {
        Flight flight = trajectoryFile != null ? trajectory(trajectoryFile) : trajectory(top.get(Keys.TRAJECTORY));
        Optional<Section> attitude = top.find(Keys.ATTITUDE);
        if (attitude.isPresent() && isAssumed(attitude.get()) && attitudeFile == null) {
            OptionalDouble roll = attitude.get().find(Keys.ASSUMED_ROLL).stream()
                    .mapToDouble(angle -> angle)
                    .findFirst();
            flight = Flight.of(flight.trajectory(), Attitude.alongVelocity(flight.trajectory(), site, roll));
        } else if (attitude.isPresent()) {
            Path file = attitudeFile != null ? attitudeFile : attitude.get().get(Keys.FILE);
            flight = withAttitude(flight, file, FileKeys.ofAttitude(attitude.get()));
        } else if (attitudeFile != null) {
            flight = withAttitude(flight, attitudeFile, FileOptions.NONE);
        }
        Optional<Section> coast = top.find(Keys.COAST);
        return coast.isPresent() ? coasted(flight, coast.get()) : flight;
    }

    private static boolean isAssumed(Section attitude) throws InputException {
        boolean assumed = attitude.find(Keys.ASSUME).isPresent();
        if (assumed && attitude.has(Keys.ATTITUDE_FILE)) {
            throw attitude.fault(Keys.ASSUME, Fault.FILE_OR_ASSUME.with());
        }
        if (!assumed && attitude.has(Keys.ASSUMED_ROLL)) {
            throw attitude.fault(Keys.ASSUMED_ROLL, Fault.ROLL_WITHOUT_ASSUME.with());
        }
        return assumed;
    }

    /** The scenario's own or, once the flight is read, what stood in for it. */
    Optional<Instant> t0() {
        return Optional.ofNullable(launch.t0());
    }

    List<Reading> readings() {
        return readings;
    }

    /** Those that the trajectory's file tells of. */
    List<FlightEvent> events() {
        return events;
    }

    List<Message> warnings() {
        return Stream.concat(conventions.warnings().stream(), warnings.stream()).toList();
    }

    private Flight trajectory(Section section) throws InputException {
        if (section.has(Keys.SOURCE) && section.has(Keys.TRAJECTORY_FILE)) {
            throw section.fault(Keys.SOURCE, Fault.FILE_OR_SOURCE.with());
        }
        if (section.has(Keys.SOURCE) || section.has(Keys.FLIGHT)) {
            return OfferedFlights.named(section, site, launch.t0());
        }
        return trajectory(section.get(Keys.TRAJECTORY_FILE));
    }

    private Flight trajectory(Path file) throws InputException {
        Optional<Section> section = top.find(Keys.TRAJECTORY);
        FileOptions options = section.isPresent() ? FileKeys.ofTrajectory(section.get()) : FileOptions.NONE;
        StateRows rows = FlightFiles.states(file, options, launch.data());
        if (launch.t0() == null) {
            launch = new Launch(site, rows.firstEpoch(launch.data()).orElse(null), launch.data());
            t0().ifPresent(epoch -> warnings.add(Fault.FIRST_EPOCH.with(epoch)));
        }
        rows = rows.from(launch);
        note(rows.reading(), rows.frame());
        Trajectory path = rows.trajectory(launch);
        events = rows.events();
        conventions.check(rows, path, launch, true);
        return Flight.of(path);
    }

    private void note(Reading reading, FileFrame frame) {
        readings.add(reading);
        if (frame.cartesian().needsT0()) {
            t0().flatMap(t0 -> launch.data().caveat(frame.cartesian().with(), t0))
                    .ifPresent(warnings::add);
        }
    }

    private Flight withAttitude(Flight flight, Path file, FileOptions options) throws InputException {
        if (lastAttitude == null
                || !lastAttitude.file().equals(file)
                || !lastAttitude.launch().equals(launch)) {
            TurnRows read = FlightFiles.turns(file, options, launch.data());
            lastAttitude = new AttitudeFile(file, launch, read, read.attitude(launch));
        }
        TurnRows rows = lastAttitude.rows();
        Attitude turn = lastAttitude.attitude();
        note(rows.reading(), rows.frame());
        Trajectory path = flight.trajectory();
        if (turn.start() >= path.end() || path.start() >= turn.end()) {
            throw new InputException(
                    Place.of(file), Fault.NO_COMMON_TIME.with(turn.start(), turn.end(), path.start(), path.end()));
        }
        Flight whole = Flight.of(path, turn);
        conventions.check(rows, options, whole, launch);
        return whole;
    }

    private Flight coasted(Flight flight, Section coast) throws InputException {
        double from = flight.trajectory().end();
        double until = coast.get(Keys.COAST_UNTIL);
        if (until <= from + Coast.SHORTEST) {
            throw coast.fault(Keys.COAST_UNTIL, Fault.EARLY_COAST.with(from));
        }
        if (flight.attitude().isPresent() && !coast.has(Keys.ATTITUDE_LAW)) {
            throw coast.fault(Keys.ATTITUDE_LAW, Fault.NO_ATTITUDE_LAW.with());
        }
        Coast.AttitudeLaw law = coast.find(Keys.ATTITUDE_LAW).orElse(Coast.AttitudeLaw.INERTIAL);
        Flight longer = Coast.after(flight, site.earth(), until, law);
        if (longer.coastStart().isEmpty()) {
            warnings.add(Fault.NO_COAST.with(Moment.seconds(from)));
            return longer;
        }
        double height = site.earth()
                .geodetic(flight.trajectory().at(from).getPosition())
                .getAltitude();
        if (height < Coast.REENTRY_HEIGHT) {
            warnings.add(Fault.COAST_IN_AIR.with(Math.rint(height / 100) / 10));
        }
        if (longer.end() < until) {
            warnings.add(Fault.REENTRY.with(Moment.seconds(Math.rint(10 * longer.end()) / 10)));
        }
        flight.attitude()
                .filter(attitude -> Math.abs(attitude.end() - from) > Coast.SHORTEST && attitude.end() < longer.end())
                .ifPresent(attitude -> warnings.add(Fault.LAW_APART.with(Moment.seconds(attitude.end()), from)));
        return longer;
    }
}
