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

    FILES("Flight Files"),
    FILES_INTRO(
            "Choose the flight's files. Check their first rows and their last, shown here as they were understood."),
    TRAJECTORY_FILE("&Trajectory:"),
    ATTITUDE_FILE("&Attitude:"),
    TRAJECTORY_HINT(
            "A table or workbook of time and position, with or without velocities. Leave an option blank unless the file is misread."),
    ATTITUDE_HINT(
            "A table or workbook of time with pitch, yaw and roll, or with quaternions. Without one you get the tracking geometry, and only the links of all-round antennas."),
    COLUMNS_HINT("Each quantity's header, or its position from 1, as in time=1, x=Xe, y=Ye, z=Ze"),
    WRONG_PASTE("Line {0} of what was pasted: {1}"),
    READING("Reading…"),
    WAITING("This is read once the trajectory has been."),

    LAUNCH("Pad and Azimuth"),
    LAUNCH_INTRO("The attitude's angles count from the pad and the launch azimuth, so an error here turns the antennas"
            + " by as much."),
    PROPOSED("The pad is the trajectory's first row. The azimuth is estimated from the early ascent; if the"
            + " launcher's documents state one, use theirs."),
    NO_AZIMUTH("The pad is the trajectory's first row. The flight is too short or too steep to show an azimuth."),
    NO_PROPOSAL("The trajectory does not show the pad. Take these values from the launcher's documents."),

    ANTENNAS("Antennas"),
    ANTENNAS_INTRO("The antennas on the vehicle. Elevation and azimuth give each boresight in the satellite's axes."),
    PAPER_PAIR("Use the &Paper's +Z/-Z Pair"),
    ADD_ANTENNA("&Add Antenna"),
    MOUNTING("Mounting, from the rocket's axes to the satellite's:"),
    NO_ANTENNAS("With no antennas you get the tracking geometry, but no beams or links."),
    NO_ATTITUDE("With no attitude file, only links through a constant gain with a 180° half beam are analysed."),

    LINKS("Links"),
    LINKS_INTRO(
            "Give each link's values and the antennas that it uses. An uplink's threshold is in dBm. A downlink's"
                    + " is in dBHz, and it states either EIRP or power. The paper's links are only starting values for S band."),
    PAPER_LINKS("Use the &Paper's Links"),
    ADD_UPLINK("Add &Uplink"),
    ADD_DOWNLINK("Add &Downlink"),

    STATIONS("Stations"),
    STATIONS_INTRO("Type the stations, paste them from a spreadsheet, or take them from your library. Pasted cells"
            + " need a header row, or else the order of these columns."),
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
    NO_LINK("A station needs EIRP for uplinks and G/T for downlinks. Among those that lack one: {0}"),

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
