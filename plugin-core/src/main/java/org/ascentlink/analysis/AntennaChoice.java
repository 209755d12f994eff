package org.ascentlink.analysis;

import java.util.Arrays;
import java.util.List;
import org.ascentlink.antenna.Antenna;
import org.ascentlink.link.Switch;

/** The antenna in use while the vehicle is visible: the schedule's, or else the best of some candidates. */
final class AntennaChoice {

    private final List<AntennaView> antennas;
    private final int[] candidates;
    private final double[] switchTimes;
    private final int[] switchAntennas;

    /** Its index among the scenario's antennas. */
    final Series antenna;

    // As in its view.
    final Series beta;
    final Series room;
    final Series gain;

    AntennaChoice(
            List<AntennaView> antennas,
            int[] candidates,
            List<Switch> schedule,
            Visibility sight,
            Stage.Layout layout) {
        this.antennas = antennas;
        this.candidates = candidates;
        switchTimes = new double[schedule.size()];
        switchAntennas = new int[schedule.size()];
        for (int entry = 0; entry < switchTimes.length; entry++) {
            switchTimes[entry] = schedule.get(entry).from();
            while (!antennas.get(switchAntennas[entry])
                    .antenna
                    .name()
                    .equals(schedule.get(entry).antenna())) {
                switchAntennas[entry]++;
            }
        }
        if (candidates.length == 1) {
            // With nothing to choose, no angle is worked out until it is read.
            AntennaView only = antennas.get(candidates[0]);
            antenna = layout.stageWhileVisible(sight, this::name).series();
            beta = only.beta;
            room = only.room;
            gain = only.gain;
        } else {
            Stage stage = layout.stageWhileVisible(sight, this::choose);
            antenna = stage.series();
            beta = stage.series();
            room = stage.series();
            gain = stage.series();
        }
    }

    /** Whether a station can be out of beam at all. */
    boolean hasEdge() {
        for (int k : candidates) {
            if (antennas.get(k).antenna.halfBeam() < Math.PI) {
                return true;
            }
        }
        return false;
    }

    Antenna firstCandidate() {
        return antennas.get(candidates[0]).antenna;
    }

    /** In a row in which the vehicle is visible. */
    AntennaView view(Sightings table, int row) {
        return antennas.get((int) table.get(antenna, row));
    }

    Antenna inUse(Sightings table, int row) {
        return view(table, row).antenna;
    }

    boolean isScheduled(double time) {
        return switchTimes.length > 0 && time >= switchTimes[0];
    }

    private void name(Sightings table, int from, int to) {
        Arrays.fill(table.room(antenna), from, to, candidates[0]);
    }

    private void choose(Sightings table, int from, int to) {
        use(candidates[0], table, from, to);
        for (int other = 1; other < candidates.length; other++) {
            useWhereBetter(candidates[other], table, from, to);
        }
        for (int i = from; i < to && switchTimes.length > 0; i++) {
            if (isScheduled(table.time(i))) {
                int found = Arrays.binarySearch(switchTimes, table.time(i) + 0.0);
                use(switchAntennas[found >= 0 ? found : -found - 2], table, i, i + 1);
            }
        }
    }

    private void use(int k, Sightings table, int from, int to) {
        AntennaView view = antennas.get(k);
        Arrays.fill(table.room(antenna), from, to, k);
        System.arraycopy(table.get(view.beta), from, table.room(beta), from, to - from);
        System.arraycopy(table.get(view.room), from, table.room(room), from, to - from);
        System.arraycopy(table.get(view.gain), from, table.room(gain), from, to - from);
    }

    /** In beam before out of beam, then the higher gain, then the smaller β. */
    private void useWhereBetter(int k, Sightings table, int from, int to) {
        AntennaView view = antennas.get(k);
        double[] itsBeta = table.get(view.beta);
        double[] itsRoom = table.get(view.room);
        double[] itsGain = table.get(view.gain);
        double[] inUse = table.room(antenna);
        double[] betas = table.room(beta);
        double[] rooms = table.room(room);
        double[] gains = table.room(gain);
        for (int i = from; i < to; i++) {
            boolean inBeam = itsRoom[i] >= 0;
            if (inBeam != (rooms[i] >= 0)
                    ? inBeam
                    : itsGain[i] != gains[i] ? itsGain[i] > gains[i] : itsBeta[i] < betas[i]) {
                inUse[i] = k;
                betas[i] = itsBeta[i];
                rooms[i] = itsRoom[i];
                gains[i] = itsGain[i];
            }
        }
    }
}
