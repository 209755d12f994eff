package org.ascentlink.cli;

import org.ascentlink.text.Phrase;

/** The words of {@code --help}. picocli reads them as format strings: a per cent sign must be doubled. */
enum Help implements Phrase {
    USAGE("Usage:"),
    OPTIONS("Options:"),
    COMMANDS("Commands:"),
    EXIT_STATUS("Exit status:"),
    SCHEDULE("Propose the antenna schedule that keeps a link closed for the longest."),
    LINK("The link's name."),
    DWELL("The least time between two switches, such as 10 or \"2 min\"."),
    SITE_SEARCH("Find where one more station would keep a link closed for the longest: print the best nodes of a grid,"
            + " and write sites.csv and sites.png."),
    LIKE("The station whose equipment stands at each node."),
    SITE_TERRAIN(
            "A tile of heights or a folder of them. Each node stands on its ground, and the best are ranked again with their own skylines."),
    SITE_HEIGHT(
            "Each node's height, in metres or with a unit: above the ground with --terrain, or else above the ellipsoid. Default: 0."),
    AREA("South, north, west and east, in degrees. A west greater than the east crosses the date line."),
    GRID("The spacing of the nodes, in degrees."),
    FROM("The first flight time that counts, such as 300 or \"5 min\"."),
    UNTIL("The flight time at which counting stops."),
    UNCOVERED(
            "Count only the time in which no station or relay of the scenario has the link, or fewer than its cover.stations."),
    ONLY("Search only the nodes at sea, or only those on land."),
    SWEEP(
            "Analyse a scenario over a range of one or two keys: print the best runs, and write sweep.csv and sweep.png."),
    VARY(
            "A numeric key and its values, with their unit, such as \"mounting.roll=0:180:10 deg\" or \"antennas[+Z].gain=-6:0:1 dBi\". Give it once or twice."),
    SWEEP_OUT("Where the files go, in place of the last sweep's. Default: results/NAME, as for analyze."),
    COMPARE("Print what differs between two scenarios, and what that does to the verdicts, margins, arcs and gaps."),
    COMPARED_A("The scenario to start from."),
    COMPARED_B("The scenario to hold against it."),
    SITES_OUT("Where the files go, in place of the last search's. Default: results/NAME, as for analyze."),
    SKYLINE("Print the skyline that terrain gives a place, as a mask with distances."),
    TERRAIN("An SRTM .hgt file, zipped or not, a GeoTIFF in latitude and longitude, or a folder of them."),
    AT("The latitude and longitude, in degrees, north and east positive."),
    ABOVE_GROUND("The antenna's height above the ground, in metres or with a unit."),
    HELP("Show this help."),
    VERSION("Show the version."),
    SCENARIO("The scenario file (*.ascent)."),

    ASCENTLINK("Finds which ground stations can track a rocket's ascent, through which antenna, and with how much"
            + " link margin. With no command, opens the workbench on the example; with no display, analyses the"
            + " example and names its report."),
    MORE("For a command's options: ascentlink COMMAND --help"),
    WORKBENCH("Open the workbench, on a scenario if one is named. Takes the platform's options, such as"
            + " --userdir DIR."),

    ANALYZE("Analyse a scenario: print the verdicts, and write one CSV for each station, summary.json and"
            + " report.html."),
    OUT("Where the results go, in place of the last run's. Default: results/NAME, after the scenario's file, or"
            + " its folder if the file is scenario.ascent."),
    TRAJECTORY("Read this trajectory instead of the scenario's."),
    ATTITUDE("Read this attitude instead of the scenario's."),
    OREKIT_DATA("Take leap seconds and Earth orientation from this Orekit data folder instead of the scenario's."),
    NO_REPORT("Write no report, workbook or pointing tables, which is faster."),
    STRICT("Exit with status 1 unless the verdict is Pass: if a check fails, or something is not judged."),

    INSPECT("Print how a file is understood: its format, encoding, columns, units, rows, time span and frame."),
    INSPECTED("A trajectory, attitude, mask or station list; or a scenario (*.ascent), for all its files."),
    KIND("trajectory, attitude, mask, stations, pattern or plume. Default: whichever the file's columns fit."),
    COLUMNS("Each quantity's header, or its position from 1, as in time=1,x=Xe,y=Ye,z=Ze."),
    FILE_OPTION("As a scenario's option {0}."),
    EXPORT("Write the flight's trajectory and attitude for other tools, and print the files' paths."),
    FORMAT("ccsds (an OEM and an AEM as text; the default), ccsds-xml, csv (two tables), or kml (the path by link"
            + " state, the stations and the events, for Google Earth). Messages need T0."),
    FRAME("earth-fixed (the default), gcrf or eme2000; for csv also launch, launch-inertial, inertial-at-t0 or"
            + " geodetic. gcrf and eme2000 need T0."),
    ATTITUDE_FRAME("As --frame, with ned in place of geodetic. Default: the frame given by --frame; failing that,"
            + " earth-fixed, or launch-inertial for csv."),
    T0("The launch date, instead of the scenario's: ISO 8601, and UTC unless it has an offset."),
    EXPORT_OUT("Where the files go, in place of any of the same names. Default: results/NAME, as for analyze.");

    private final String english;

    Help(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }
}
