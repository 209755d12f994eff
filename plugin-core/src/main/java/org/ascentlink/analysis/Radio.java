package org.ascentlink.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.atmosphere.GasLoss;
import org.ascentlink.atmosphere.RainLoss;
import org.ascentlink.link.Direction;
import org.ascentlink.link.Link;
import org.ascentlink.link.Modem;
import org.ascentlink.link.Plume;
import org.ascentlink.link.Switch;
import org.ascentlink.link.Term;
import org.ascentlink.link.TimedLoss;
import org.ascentlink.station.Station;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;

/** One link with one station: the antenna in use, and the budget through it. */
final class Radio {
    private static final double DBW_TO_DBM = 30;
    private static final double BOLTZMANN_DBW_PER_K_HZ = decibels(1.380649e-23);

    private final Link link;
    private final int index;
    private final boolean up;
    private final int[] candidates;
    private double[] switchTimes;
    private int[] switchAntennas;
    private final TimedLoss[] losses;
    private final @Nullable Plume plume;
    private final @Nullable GasLoss gas;
    private final @Nullable RainLoss rain;
    private final double height;
    private final double lossAtAMetreDb;

    /** The terms that never change: the sender's first one and the station's G/T, and what the receiver needs. */
    private final Term sender;

    private final double sent;
    private final double gOverT;
    private final double threshold;

    /** {@code index} is the link's among those of the station. */
    Radio(Link link, int index, Station station, List<Antenna> antennas, @Nullable GasLoss gas) {
        this.link = link;
        this.index = index;
        this.gas = gas;
        up = link.direction() == Direction.UP;
        List<String> names = antennas.stream().map(Antenna::name).toList();
        candidates = IntStream.range(0, names.size())
                .filter(k -> link.mayUse(names.get(k)))
                .toArray();
        switchTimes = link.schedule().stream().mapToDouble(Switch::from).toArray();
        switchAntennas = link.schedule().stream()
                .mapToInt(entry -> names.indexOf(entry.antenna()))
                .toArray();
        losses = link.losses().toArray(TimedLoss[]::new);
        plume = link.plume().orElse(null);
        rain = station.rain()
                .filter(climate -> link.availability().isPresent())
                .map(climate -> new RainLoss(
                        link.frequency(),
                        link.polarizationTilt(),
                        link.availability().orElseThrow(),
                        climate,
                        station.location()))
                .orElse(null);
        lossAtAMetreDb = 2 * decibels(4 * Math.PI * link.frequency() / Constants.SPEED_OF_LIGHT);
        height = station.location().getAltitude();
        sender = up ? Term.STATION_EIRP : link.eirpDbw().isPresent() ? Term.VEHICLE_EIRP : Term.POWER;
        sent = up
                ? station.eirpDbw().orElseThrow() + DBW_TO_DBM
                : link.eirpDbw().orElseGet(() -> link.powerDbw().orElseThrow());
        gOverT = up ? 0 : station.gOverTDbPerK().orElseThrow();
        threshold = -lessThreshold(link, Ledger.NONE);
    }

    private static double decibels(double ratio) {
        return 10 * Math.log10(ratio);
    }

    /** The terms from the level down to the margin. */
    static double lessThreshold(Link link, Ledger ledger) {
        boolean up = link.direction() == Direction.UP;
        Modem modem = link.modem().orElse(null);
        if (modem == null) {
            return ledger.add(
                    up ? Term.LEVEL_THRESHOLD : Term.CN0_THRESHOLD,
                    -link.threshold().orElseThrow());
        }
        return (up
                        ? ledger.add(
                                Term.NOISE_DENSITY,
                                -(BOLTZMANN_DBW_PER_K_HZ
                                        + DBW_TO_DBM
                                        + decibels(link.noiseTemperature().orElseThrow())))
                        : 0)
                + ledger.add(Term.DATA_RATE, -decibels(modem.dataRate()))
                + ledger.add(Term.MODULATION_LOSS, -modem.modulationLossDb())
                + ledger.add(Term.IMPLEMENTATION_LOSS, -modem.implementationLossDb())
                + ledger.add(Term.EB_N0, -modem.ebN0Db());
    }

    /** Puts one antenna in use for the whole flight. */
    void hold(int antenna) {
        switchTimes = new double[] {Double.NEGATIVE_INFINITY};
        switchAntennas = new int[] {antenna};
    }

    Link link() {
        return link;
    }

    int[] candidates() {
        return candidates;
    }

    Quantity level() {
        return up ? Quantity.LEVEL : Quantity.CN0;
    }

    /** The link's columns, in order. */
    List<Quantity> columns() {
        List<Quantity> columns = new ArrayList<>(List.of(
                Quantity.ANTENNA, level(), Quantity.MARGIN, Quantity.DOPPLER, Quantity.CLOSED, Quantity.DOPPLER_RATE));
        if (plume != null) {
            columns.add(Quantity.PLUME_LOSS);
        }
        if (gas != null) {
            columns.add(Quantity.GAS_LOSS);
        }
        if (rain != null) {
            columns.add(Quantity.RAIN_LOSS);
        }
        return columns;
    }

    boolean isScheduled(double time) {
        return switchTimes.length > 0 && time >= switchTimes[0];
    }

    int inUse(Sighting sighting) {
        if (!isScheduled(sighting.time())) {
            return AspectAngles.best(candidates, sighting);
        }
        int found = Arrays.binarySearch(switchTimes, sighting.time() + 0.0);
        return switchAntennas[found >= 0 ? found : -found - 2];
    }

    /** Sets the link's quantities, but for whether it is closed, while the vehicle is visible. */
    void fill(Sighting out, int antenna, Ledger ledger) {
        double range = out.get(Quantity.RANGE);
        double level = ledger.add(sender, sent)
                + (sender == Term.VEHICLE_EIRP ? 0 : ledger.add(Term.GAIN, out.get(Quantity.GAIN, antenna)))
                + ledger.add(Term.PATH_LOSS, -pathLossDb(out))
                + ledger.add(Term.OTHER_LOSSES, -link.otherLossesDb());
        for (TimedLoss loss : losses) {
            level += loss.during().contains(out.time()) ? ledger.add(Term.TIMED_LOSS, loss.name(), -loss.lossDb()) : 0;
        }
        if (plume != null) {
            level += lose(
                    out,
                    Quantity.PLUME_LOSS,
                    Term.PLUME,
                    plume.lossDb(out.time(), Math.PI - out.get(Quantity.CONE)),
                    ledger);
        }
        if (gas != null) {
            level += lose(
                    out, Quantity.GAS_LOSS, Term.GAS, gas.lossDb(height, out.get(Quantity.ELEVATION), range), ledger);
        }
        if (rain != null) {
            level += lose(out, Quantity.RAIN_LOSS, Term.RAIN, rain.lossDb(out.get(Quantity.ELEVATION), range), ledger);
        }
        if (!up) {
            level += ledger.add(Term.G_OVER_T, gOverT) + ledger.add(Term.BOLTZMANN, -BOLTZMANN_DBW_PER_K_HZ);
        }
        ledger.total(level(), level);
        double margin = level + (ledger == Ledger.NONE ? -threshold : lessThreshold(link, ledger));
        ledger.total(Quantity.MARGIN, margin);

        out.set(Quantity.ANTENNA, index, antenna);
        out.set(level(), index, level);
        out.set(Quantity.MARGIN, index, margin);
        out.set(Quantity.DOPPLER, index, link.doppler(out.get(Quantity.RANGE_RATE)));
        out.set(Quantity.DOPPLER_RATE, index, link.doppler(out.get(Quantity.RANGE_ACCELERATION)));
    }

    /** Free-space loss. It stops at 0 dB, so that a station on the pad itself gets a finite level. */
    private double pathLossDb(Sighting sighting) {
        return Math.max(0, lossAtAMetreDb + sighting.rangeDb);
    }

    private double lose(Sighting out, Quantity quantity, Term term, double lossDb, Ledger ledger) {
        out.set(quantity, index, lossDb);
        return ledger.add(term, -lossDb);
    }

    /** Empties them, while it is hidden. */
    void clear(Sighting out) {
        out.clear(Quantity.ANTENNA, Quantity.RAIN_LOSS, index);
        out.set(Quantity.CLOSED, index, false);
    }
}
