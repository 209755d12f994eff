package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.antenna.GainGrid;
import org.ascentlink.antenna.GainPattern;
import org.ascentlink.antenna.Polarization;
import org.ascentlink.flight.Attitude;
import org.ascentlink.flight.AttitudeError;
import org.ascentlink.flight.Flight;
import org.ascentlink.flight.Flights;
import org.ascentlink.flight.ReferenceAxes;
import org.ascentlink.flight.Trajectory;
import org.ascentlink.frames.BodyAngles;
import org.ascentlink.frames.Earth;
import org.ascentlink.frames.LaunchSite;
import org.ascentlink.frames.Paper;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.link.LinkLimit;
import org.ascentlink.link.Plume;
import org.ascentlink.link.Switch;
import org.ascentlink.link.TimedLoss;
import org.ascentlink.link.Tolerance;
import org.ascentlink.scenario.Effect;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.Step;
import org.ascentlink.station.Band;
import org.ascentlink.station.Limit;
import org.ascentlink.station.Radio;
import org.ascentlink.station.Rain;
import org.ascentlink.station.Ridges;
import org.ascentlink.station.Skyline;
import org.ascentlink.station.Station;
import org.ascentlink.station.TaskArc;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.utils.PVCoordinates;

/** A short flight with a little of everything: a weave, a spin, masks, beams, patterns, limits, losses and schedules. */
public final class RandomMission {

    static final double END = 40;

    private final Random random;
    private final LaunchSite site;
    private final Flight flight;
    private final BodyAngles mounting;
    private final boolean gas;

    /** Draws the finer terms of the budget, apart from the rest; null for a mission without them. */
    private final @Nullable Random finer;

    private final List<Antenna> antennas = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Station> stations = new ArrayList<>();

    RandomMission(long seed) {
        this(seed, false);
    }

    public RandomMission(long seed, boolean withFinerTerms) {
        finer = withFinerTerms ? new Random(~seed * 7919) : null;
        random = new Random(seed);
        LaunchSite any = Paper.anySite(random);
        // Some pads lie below the ellipsoid.
        site = new LaunchSite(
                new GeodeticPoint(any.pad().getLatitude(), any.pad().getLongitude(), random.nextDouble(-100, 400)),
                any.azimuth());
        flight = Flight.of(anyPath(), anyAttitude());
        mounting = Paper.anyAngles(random);
        gas = oneIn(8);
        IntStream.range(0, random.nextInt(1, 4)).forEach(k -> antennas.add(anyAntenna("A" + k)));
        links.add(anyLink(Link.up("TC", 2e9, random.nextDouble(-70, -45))));
        double least = random.nextDouble(95, 125);
        links.add(anyLink((finerOneIn(4) ? Link.downByLevel("TM", 2.2e9, least - 176) : Link.down("TM", 2.2e9, least))
                .powerDbw(5)));
        IntStream.range(0, random.nextInt(1, 4)).forEach(s -> stations.add(anyStation("S" + s)));
        if (finerOneIn(3)) {
            stations.add(anyRelay());
        }
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private boolean finerOneIn(int count) {
        return finer != null && finer.nextInt(count) == 0;
    }

    private double finerUpTo(double most) {
        return Objects.requireNonNull(finer).nextDouble(most);
    }

    private <T> T finerOf(List<T> choices) {
        return choices.get((int) finerUpTo(choices.size()));
    }

    /** One that has an open end, or else holds this time. */
    private Interval anyPhase(double within) {
        return new Interval(
                finerOneIn(3) ? Double.NEGATIVE_INFINITY : within - finerUpTo(END / 2),
                finerOneIn(3) ? Double.POSITIVE_INFINITY : within + 0.01 + finerUpTo(END / 2));
    }

    private double anyScale(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private Trajectory anyPath() {
        Vector3D pad = Paper.position(site.pad());
        Vector3D push = fromLaunch(anyScale(1, 100), anyScale(0.1, 30), 0);
        Vector3D weave = fromLaunch(random.nextDouble(300), random.nextDouble(100), random.nextDouble(-500, 500));
        double rate = random.nextDouble(0.05, 0.5);
        double[] times = DoubleStream.concat(
                        DoubleStream.iterate(0, t -> t < END - 0.1, t -> t + anyScale(0.1, 5)), DoubleStream.of(END))
                .toArray();
        return Flights.sample(
                times,
                t -> new PVCoordinates(
                        new Vector3D(1, pad, t * t, push, 1 - Math.cos(rate * t), weave),
                        new Vector3D(2 * t, push, rate * Math.sin(rate * t), weave)));
    }

    private Attitude anyAttitude() {
        BodyAngles start = Paper.anyAngles(random);
        double spin = (oneIn(2) ? anyScale(0.01, 0.2) : anyScale(0.2, 30)) * (oneIn(2) ? 1 : -1);
        double spinUp = oneIn(2) ? 0 : random.nextDouble(END);
        double nod = random.nextDouble(0.5);
        double[] times = Flights.every(END / Math.ceil(END * Math.max(0.5, Math.abs(spin))), 0, END);
        times[times.length - 1] = END;
        return Attitude.of(ReferenceAxes.launchInertial(site), times, row -> new BodyAngles(
                        start.pitch() + nod * Math.sin(0.3 * times[row]),
                        start.yaw(),
                        start.roll() + spin * Math.max(0, times[row] - spinUp))
                .rotation());
    }

    private Antenna anyAntenna(String name) {
        double elevation = random.nextDouble(-1.5, 1.5);
        double azimuth = random.nextDouble(6);
        double halfBeam = oneIn(4) ? Math.PI : oneIn(4) ? anyScale(0.05, 1) : random.nextDouble(1, 3);
        if (oneIn(2)) {
            return new Antenna(name, elevation, azimuth, halfBeam, 3 * random.nextInt(2));
        }
        double[] polar = Flights.every(Math.PI / random.nextInt(2, 19), 0, Math.PI);
        int sides = oneIn(2) ? 1 : random.nextInt(3, 25);
        double[] around = Flights.every(2 * Math.PI / sides, 0, 2 * Math.PI * (sides - 1) / sides);
        double[][] gains = new double[polar.length][];
        for (int ring = 0; ring < polar.length; ring++) {
            boolean pole = ring == 0 || ring == polar.length - 1;
            gains[ring] = DoubleStream.generate(() -> pole ? -2 : oneIn(10) ? -25 : random.nextDouble(-6, 4))
                    .limit(sides)
                    .toArray();
        }
        GainGrid grid = new GainGrid(polar, around, gains, OptionalDouble.empty());
        if (finerOneIn(2)) {
            double[][] left = new double[polar.length][sides];
            for (int ring = 0; ring < polar.length; ring++) {
                boolean pole = ring == 0 || ring == polar.length - 1;
                Arrays.setAll(left[ring], side -> pole ? -15 : 3 - finerUpTo(25));
            }
            GainGrid other = new GainGrid(polar, around, left, OptionalDouble.empty());
            grid = finerOneIn(2) ? GainGrid.ofHands(grid, other) : grid.withHands(other, grid);
        }
        return new Antenna(
                name,
                elevation,
                azimuth,
                halfBeam,
                oneIn(2)
                        ? new GainPattern.InBodyAxes(grid)
                        : new GainPattern.AboutBoresight(grid, new Vector3D(azimuth, elevation).orthogonal()));
    }

    private Interval anyTime() {
        double from = random.nextDouble(END - 1);
        return new Interval(from, from + anyScale(0.01, END - from));
    }

    private Link anyLink(Link.Builder link) {
        link.requiredMarginDb(random.nextInt(4));
        Interval cover = anyTime();
        link.cover(cover, finerOneIn(3) ? 2 : 1);
        if (finerOneIn(3)) {
            link.during(anyPhase(cover.from()));
        }
        if (finerOneIn(3)) {
            link.lockTime(finerUpTo(finerOneIn(2) ? 0.1 : 5));
        }
        if (finerOneIn(2)) {
            link.misalignment(finerUpTo(Math.PI));
        }
        if (finerOneIn(8)) {
            link.gainCoverage(1 - finerUpTo(0.6));
        }
        if (finerOneIn(2)) {
            link.availability(0.999);
        }
        if (finerOneIn(2)) {
            link.tolerance(new Tolerance(
                    "cable", finerUpTo(5), finerUpTo(2), finerOf(List.of(Tolerance.Distribution.values()))));
        }
        if (oneIn(3)) {
            link.schedule(random.doubles(random.nextInt(1, 6), 0, END)
                    .sorted()
                    .mapToObj(time -> new Switch(
                            time, antennas.get(random.nextInt(antennas.size())).name()))
                    .toList());
        }
        if (oneIn(3)) {
            link.loss(new TimedLoss("fairing", random.nextDouble(30), anyTime()));
        }
        if (oneIn(3)) {
            link.plume(new Plume(
                    new double[] {0, random.nextDouble(0.1, 0.6), random.nextDouble(0.7, 2)},
                    new double[] {random.nextDouble(30), random.nextDouble(20), random.nextDouble(5)},
                    List.of(anyTime())));
        }
        if (oneIn(3)) {
            link.limit(LinkLimit.DOPPLER, anyScale(1e3, 5e4)).limit(LinkLimit.DOPPLER_RATE, anyScale(100, 5e3));
        }
        return link.build();
    }

    private Station anyStation(String name) {
        Vector3D below = flight.trajectory().at(random.nextDouble(END)).getPosition();
        double bearing = random.nextDouble(2 * Math.PI);
        double aside = anyScale(200, 300e3);
        GeodeticPoint place =
                Earth.WGS84.geodetic(below.add(fromLaunch(aside * Math.cos(bearing), 0, aside * Math.sin(bearing))));
        boolean looksDown = oneIn(2);
        Station.Builder station = Station.builder(
                        name, new GeodeticPoint(place.getLatitude(), place.getLongitude(), random.nextDouble(-60, 600)))
                .eirpDbw(50)
                .gOverTDbPerK(15)
                .minElevation(looksDown ? -random.nextDouble(0.1) : random.nextDouble(0.1));
        if (finer != null) {
            Radio radio = Radio.NONE
                    .with(Radio.Figure.GAIN, 37)
                    .with(Radio.Figure.NOISE_TEMPERATURE, 150)
                    .with(Radio.Figure.DIAMETER, 1 + finerUpTo(8))
                    .with(Radio.Figure.AXIAL_RATIO, finerUpTo(4));
            station.radio(finerOneIn(4) ? radio : radio.with(finerOf(List.of(Polarization.Kind.values()))));
            if (finerOneIn(3)) {
                station.band(new Band(2.1e9, 2.3e9, Radio.NONE.with(Radio.Figure.G_OVER_T, 10 + finerUpTo(10))))
                        .band(new Band(1e9, 3e9, Radio.NONE.with(Polarization.Kind.LHCP)));
            }
            if (finerOneIn(3)) {
                station.rain(new Rain(60, 4000));
            }
        }
        if (oneIn(2)) {
            double highest = anyScale(0.02, 0.7);
            List<Skyline.Node> nodes = Stream.generate(
                            () -> new Skyline.Node(random.nextDouble(2 * Math.PI), random.nextDouble(-0.05, highest)))
                    .limit(random.nextInt(1, 200))
                    .toList();
            double furthest = finerOneIn(2) ? 2 * aside : 0;
            station.skyline(new Skyline(
                    nodes,
                    nodes.stream()
                            .mapToDouble(any -> furthest > 0 ? finerUpTo(furthest) : 0)
                            .toArray()));
        }
        if (finerOneIn(3)) {
            station.heading(finerUpTo(2 * Math.PI));
        }
        if (finerOneIn(4)) {
            station.terrain(new Ridges(anyRays(2 * aside), anyRays(0.3)));
        }
        double[] scales = {100e3, 2000, 0.2, 0.05, 0.02, 0.01};
        Limit[] limits = Limit.values();
        for (int limit = 0; limit < limits.length; limit++) {
            if (oneIn(3)) {
                station.limit(limits[limit], scales[limit] * anyScale(0.2, 5));
            }
        }
        if (oneIn(2)) {
            Interval task = anyTime();
            station.taskArc(new TaskArc(task.from(), task.until()));
        }
        return station.build();
    }

    private double[][] anyRays(double most) {
        return Stream.generate(() -> DoubleStream.generate(() -> finerUpTo(most))
                        .limit(6)
                        .sorted()
                        .toArray())
                .limit(360)
                .toArray(double[][]::new);
    }

    /** Near the vehicle's horizon, so that it rises or sets. */
    private Station anyRelay() {
        double reach = Math.acos(Math.min(1, 0.151 / Math.cos(site.pad().getLatitude())));
        return Station.relay("R", site.pad().getLongitude() + reach + finerUpTo(0.1), finerUpTo(50e3))
                .radio(Radio.NONE
                        .with(Radio.Figure.EIRP, 100)
                        .with(Radio.Figure.GAIN, 90)
                        .with(Radio.Figure.G_OVER_T, 70))
                .build();
    }

    private Vector3D fromLaunch(double x, double y, double z) {
        return Paper.apply(Paper.earthToLaunch(site).transpose(), new Vector3D(x, y, z));
    }

    public Scenario scenario(double step) {
        Scenario.Builder scenario =
                Scenario.builder("random", site, flight).step(Step.every(step)).mounting(mounting);
        if (gas) {
            scenario.add(Effect.GAS);
        }
        antennas.forEach(scenario::add);
        links.forEach(scenario::add);
        stations.forEach(scenario::add);
        if (finer != null) {
            addFinerTerms(scenario);
        }
        return scenario.build();
    }

    private void addFinerTerms(Scenario.Builder scenario) {
        for (Antenna antenna : antennas) {
            if (!finerOneIn(4)) {
                Polarization.Kind kind =
                        finerOf(List.of(Polarization.Kind.RHCP, Polarization.Kind.LHCP, Polarization.Kind.LINEAR));
                scenario.polarization(antenna, new Polarization(kind, finerUpTo(8)));
            }
            if (finerOneIn(3)) {
                scenario.during(antenna, anyPhase(finerUpTo(END)));
            }
        }
        Stream.of(Effect.SKY_NOISE, Effect.SCINTILLATION)
                .filter(any -> finerOneIn(4))
                .forEach(scenario::add);
        if (finerOneIn(3)) {
            scenario.attitudeError(new AttitudeError(
                    finerOneIn(4) ? Math.PI : finerOneIn(4) ? 0 : finerUpTo(0.5), finerOneIn(4) ? 0 : finerUpTo(0.2)));
        }
    }
}
