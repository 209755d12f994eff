package org.ascentlink.ui.wizard;

import org.ascentlink.text.Phrase;

/** The words of the New Scenario wizard. An ampersand marks a mnemonic. */
enum WizardText implements Phrase {
    TITLE("New Scenario"),
    BROWSE("Browse…"),
    REMOVE("&Remove"),
    WRONG_FIELD("{0}: {1}"),
    WRONG_CELL("Row {0}, {1}: {2}"),
    NAME_TAKEN("another row has this name"),
    UNFINISHED("The new scenario is not saved yet. Discard what you have entered?"),
    GO_ON("Keep Editing"),
    DISCARD("Discard"),

    TRAJECTORY("Trajectory"),
    TRAJECTORY_INTRO("Choose the trajectory's file. The list over each column says what it is read as. Below are the"
            + " first rows, the last, and the path, as they were understood."),
    TRAJECTORY_FILE("&Trajectory:"),
    TRAJECTORY_HINT("A simulator's export, a flight log, or any table of time and position. Leave an option blank"
            + " unless the file is misread."),
    RECORD_FILE("Re&cord:"),
    RECORD_HINT(
            "Choose a table with the time and any of level, C/N0, Doppler, azimuth, elevation and range. The first three need the link."),
    NOT_READ("–"),
    COLUMN("Column {0}"),
    USE_THE_LISTS("To set the option columns, choose in the list over each column what it holds."),
    BY_HEADERS("&Reset Columns"),
    FROM_SIDE("From the side"),
    NORTH_UP("From above, north up"),
    DOWNRANGE_UP("From above, downrange up"),
    HIGHEST("Highest: {0}"),
    FARTHEST("Farthest: {0}"),
    WRONG_PASTE("Line {0} of what was pasted: {1}"),
    READING("Reading…"),

    LAUNCH("Pad and Azimuth"),
    LAUNCH_INTRO("The attitude's angles count from the pad and the launch azimuth, so an error here turns the antennas"
            + " by as much."),
    PROPOSED("The pad is the trajectory's first row. The azimuth is estimated from the early ascent; if the"
            + " launcher's documents state one, use theirs."),
    NO_AZIMUTH(
            "The pad is the trajectory's first row. The flight is too short or too steep to show an azimuth: type the launcher's, or the bearing of the rail."),
    ONLY_AZIMUTH("The trajectory counts from the pad, so type where that is. The azimuth is the bearing of the"
            + " flight's highest point; if you know the rail's, use that."),
    NO_PROPOSAL("The trajectory does not show the pad. Take these values from the launcher's documents."),

    ATTITUDE("Attitude"),
    ATTITUDE_INTRO("The attitude says where the vehicle's antennas point."),
    FROM_A_FILE("From a fi&le"),
    ASSUME("A&ssume that the nose follows the velocity"),
    NONE("N&one"),
    ATTITUDE_FILE("&Attitude:"),
    ATTITUDE_HINT("A table or workbook of time with pitch, yaw and roll, or with quaternions. If you have no such"
            + " file, choose the assumption above."),
    ASSUME_HINT("This suits a rocket with fins while it flies nose first, but not one that tumbles, hangs from a"
            + " parachute or steers. The report lists the assumption. Leave the roll blank unless the vehicle holds"
            + " it: a link that depends on the roll is then not judged."),

    ANTENNAS("Antennas"),
    ANTENNAS_INTRO("The antennas on the vehicle. Elevation and azimuth give each boresight in the satellite's axes."),
    PAPER_PAIR("Use the &Paper's +Z/-Z Pair"),
    ALL_ROUND("Add A&ll-Round Antenna"),
    ADD_ANTENNA("&Add Antenna"),
    MOUNTING("Mounting, from the rocket's axes to the satellite's:"),
    NO_ANTENNAS("With no antennas you get the tracking geometry, but no beams or links."),
    NO_ATTITUDE("With no attitude, only links through a constant gain with a 180° half beam are analysed."),

    LINKS("Links"),
    LINKS_INTRO(
            "Give each link's values and the antennas that it uses. An uplink's threshold is in dBm. A downlink's"
                    + " is in dBHz, and it states either EIRP or power. The paper's links are only starting values for S band."),
    PAPER_LINKS("Use the &Paper's Links"),
    ADD_UPLINK("Add &Uplink"),
    ADD_DOWNLINK("Add &Downlink"),

    STATIONS("Stations"),
    STATIONS_INTRO(
            "Type the stations, paste them from a spreadsheet, or take them from your library. Pasted cells"
                    + " need a header row, or else the order of the columns from Name to Mask. Height above is ellipsoid, or sea for a height from a map."),
    ADD_STATION("&Add"),
    PASTE("&Paste"),
    FROM_FILE("From &Table…"),
    FROM_LIBRARY("From &Library…"),
    CHOOSE_MASK("&Mask…"),
    COPY_DOWN("F&ill Blanks"),
    COPY_DOWN_HINT("Copies the selected cell to the blank cells of its column"),
    NO_STATIONS("Add at least one station."),
    NOTHING_TO_PASTE("There are no stations here. Copy their cells in the spreadsheet, and then paste."),
    IGNORED("These columns were not understood, and are left out: {0}"),
    OTHER_DATUM("The pad's height counts from the sea, but these stations' from the ellipsoid: {0}. If theirs are"
            + " from a map, set Height above to sea."),
    NO_LINK(
            "A station needs EIRP for uplinks. Downlinks need G/T, or gain and noise temperature; those judged by level need gain. Among those that lack one: {0}"),

    SAVE("Save"),
    SAVE_INTRO("Finish saves the scenario and analyses it. It names your files by relative paths, so move them"
            + " together. Limits, task arcs and all other keys can then be set in the Scenarios window."),
    SCENARIO_NAME("&Name:"),
    SCENARIO_FILE("F&ile:"),
    NO_FILE("Say where to save the scenario."),
    EXISTS("{0} is there already. Choose another name, or tick the box to replace it."),
    REPLACE("&Replace the file that is there");

    private final String english;

    WizardText(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
