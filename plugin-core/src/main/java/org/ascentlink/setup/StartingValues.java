package org.ascentlink.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Starting values for a new scenario, in the order in which they are written. */
public final class StartingValues {
    private StartingValues() {}

    /** The paper's satellite is rolled by 90°, which puts +Z towards the Earth. */
    public static Map<String, Object> paperMounting() {
        return block("pitch: 0 deg; yaw: 0 deg; roll: 90 deg");
    }

    public static List<Map<String, Object>> paperAntennas() {
        String beam = "azimuth: 0 deg; half_beam: 80 deg; gain: -3 dBi";
        return List.of(block("name: +Z; elevation: 90 deg; " + beam), block("name: -Z; elevation: -90 deg; " + beam));
    }

    public static Map<String, Object> assumedAttitude() {
        return block("assume: along-velocity");
    }

    /** Its gain is the user's to give. */
    public static Map<String, Object> allRoundAntenna() {
        return block("name: Omni; elevation: 0 deg; azimuth: 0 deg; half_beam: 180 deg");
    }

    /** In S band, through the paper's antennas and with its thresholds. */
    public static List<Map<String, Object>> paperLinks() {
        List<Map<String, Object>> links = List.of(
                block("name: TC; direction: up; frequency: 2050 MHz; threshold: -112 dBm; other_losses: 3 dB;"
                        + " required_margin: 6 dB"),
                block("name: TM; direction: down; frequency: 2230 MHz; eirp: -3 dBW; threshold: 51 dBHz;"
                        + " other_losses: 3 dB; required_margin: 3 dB"));
        links.forEach(link -> link.put("antennas", List.of("+Z", "-Z")));
        return links;
    }

    /** Every number is the user's to give. */
    public static Map<String, Object> uplink() {
        return block("name: TC; direction: up");
    }

    public static Map<String, Object> downlink() {
        return block("name: TM; direction: down");
    }

    /** The paper acquires at 3°. Its height counts from where the pad's does. */
    public static Map<String, Object> station(Draft draft) {
        return block((draft.padIsAboveSea() ? "height_above: sea; " : "") + "min_elevation: 3 deg");
    }

    private static Map<String, Object> block(String entries) {
        Map<String, Object> block = new LinkedHashMap<>();
        for (String entry : entries.split("; ", -1)) {
            String[] parts = entry.split(": ", 2);
            block.put(parts[0], parts[1]);
        }
        return block;
    }
}
