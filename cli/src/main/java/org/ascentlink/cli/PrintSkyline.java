package org.ascentlink.cli;

import org.ascentlink.chart.map.LatLon;
import org.ascentlink.io.terrain.Surroundings;
import org.ascentlink.io.terrain.TerrainFiles;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.results.Decimals;
import org.ascentlink.station.Skyline;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Numerals;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** {@code ascentlink skyline}. */
final class PrintSkyline implements Command {
    private static final Measure MAST = Measure.bare(Unit.METRE).within(0, 100_000);

    private final OptionSpec terrain = Command.required(Command.path(Help.TERRAIN, "--terrain", "FILE"));
    private final OptionSpec at =
            Command.required(Command.option(Help.AT, "--at", "LAT,LON", LatLon.class, PrintSkyline::place));
    private final OptionSpec mast = Command.required(
            Command.option(Help.ABOVE_GROUND, "--above-ground", "M", Double.class, text -> Command.amount(text, MAST)));

    private static LatLon place(String text) {
        String[] parts = text.split("[,，]", -1);
        if (parts.length != 2) {
            throw new TypeConversionException(RunSummary.NOT_A_PLACE.text(text));
        }
        return new LatLon(
                Command.amount(parts[0].strip(), Measure.LATITUDE),
                Command.amount(parts[1].strip(), Measure.LONGITUDE));
    }

    @Override
    public CommandSpec syntax() {
        return named("skyline", Help.SKYLINE).addOption(terrain).addOption(at).addOption(mast);
    }

    @Override
    public ExitStatus run(ParseResult arguments, Terminal terminal) throws InputException {
        TerrainFiles files = TerrainFiles.open(terrain.getValue());
        LatLon place = at.getValue();
        Surroundings around =
                files.surroundings(files.above(place.latitude(), place.longitude(), mast.<Double>getValue()));
        around.warnings(at.originalStringValues().get(0)).forEach(terminal::warn);
        Skyline skyline = around.ridges().skyline();
        terminal.print("azimuth_deg,elevation_deg,distance_m");
        for (Skyline.Node node : skyline.nodes()) {
            terminal.print(String.join(
                    ",",
                    Numerals.plain(Math.toDegrees(node.azimuth())),
                    Decimals.fixed(Math.toDegrees(node.elevation()), 3),
                    Decimals.fixed(skyline.distanceAt(node.azimuth()), 0)));
        }
        return ExitStatus.DONE;
    }
}
