package org.ascentlink.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.SiteGrid;
import org.ascentlink.analysis.SiteSearch;
import org.ascentlink.analysis.Sites;
import org.ascentlink.analysis.Switching;
import org.ascentlink.chart.map.SiteFooting;
import org.ascentlink.chart.map.SiteGrids;
import org.ascentlink.chart.map.SiteText;
import org.ascentlink.chart.map.Surface;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.units.Measure;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.results.Decimals;
import org.ascentlink.results.SiteFiles;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.scenario.Step;
import org.ascentlink.station.Station;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Numerals;
import org.ascentlink.text.Place;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** {@code ascentlink site-search}. */
final class SearchSites implements Command {

    private final ScenarioOptions input = new ScenarioOptions(Help.SITES_OUT);
    private final OptionSpec like = Command.required(Help.LIKE, "--like", "STATION");
    private final OptionSpec link = Command.required(Help.LINK, "--link", "LINK");
    private final OptionSpec area = Command.required(Help.AREA, "--area", "S,N,W,E");
    private final OptionSpec spacing = Command.required(Help.GRID, "--grid", "DEG");
    private final OptionSpec from = Command.time(Help.FROM, "--from", Measure.TIME);
    private final OptionSpec until = Command.time(Help.UNTIL, "--until", Measure.TIME);
    private final OptionSpec uncovered =
            Command.flag(Help.UNCOVERED, "--uncovered").build();
    private final OptionSpec only = Command.option(
            Help.ONLY,
            "--only",
            "sea|land",
            Surface.class,
            Command.oneOf(
                    List.of(Surface.SEA, Surface.LAND), each -> each.name().toLowerCase(Locale.ROOT)));

    private final OptionSpec terrain = Command.path(Help.SITE_TERRAIN, "--terrain", "FILE");
    private final OptionSpec height =
            Command.option(Help.SITE_HEIGHT, "--height", "M", Double.class, text -> Command.amount(text, Keys.HEIGHTS));

    @Override
    public CommandSpec syntax() {
        CommandSpec syntax = named("site-search", Help.SITE_SEARCH);
        List.of(like, link, area, spacing, from, until, uncovered, only, terrain, height)
                .forEach(syntax::addOption);
        return input.addTo(syntax);
    }

    @Override
    public ExitStatus run(ParseResult arguments, Terminal terminal) throws InputException, IOException {
        SiteGrid grid = grid(arguments);
        double start = from.<Double>getValue();
        double end = until.<Double>getValue();
        if (start >= end) {
            throw new ParameterException(
                    arguments.commandSpec().commandLine(),
                    RunSummary.BAD_VALUE.text("--from, --until", SiteText.BAD_TIMES));
        }
        Scenario scenario = input.read(arguments);
        Analysis.warnings(scenario).forEach(terminal::warn);
        SiteSearch search = search(scenario, grid, ScenarioOptions.file(arguments))
                .during(new Interval(start, end))
                .onlyAt(arguments.matchedOptionValue("--only", Surface.ANYWHERE).nodesOf(grid));
        if (arguments.hasMatchedOption(uncovered)) {
            search = search.onlyUncovered();
        }
        Path folder = input.folder(arguments);
        SiteFiles files = new SiteFiles(scenario, folder);
        SiteFooting footing = new SiteFooting(
                Optional.ofNullable(terrain.<Path>getValue()), arguments.matchedOptionValue("--height", 0.0));
        SiteFooting.Outcome found;
        try (Terminal.Meter meter = terminal.meter()) {
            found = footing.run(search, meter);
        }
        found.warnings().forEach(terminal::warn);
        Sites sites = found.sites();
        String title = SiteText.TITLE.text(
                link.<String>getValue(), like.<String>getValue(), Numerals.plain(start), Numerals.plain(end));
        files.write(sites, title).forEach(terminal::warn);
        terminal.print(title);
        best(sites).forEach(terminal::print);
        terminal.print("");
        terminal.print(RunSummary.RESULTS.text(folder.toAbsolutePath()));
        return ExitStatus.DONE;
    }

    private SiteGrid grid(ParseResult arguments) {
        try {
            return SiteGrids.parse(area.getValue(), spacing.getValue(), Place.of(ScenarioOptions.file(arguments)));
        } catch (InputException mistake) {
            throw new ParameterException(
                    arguments.commandSpec().commandLine(),
                    RunSummary.BAD_VALUE.text("--area, --grid", mistake.fault()));
        }
    }

    private SiteSearch search(Scenario scenario, SiteGrid grid, Path file) throws InputException {
        Station station = ScenarioOptions.named(
                scenario.stations(), Station::name, like.getValue(), RunSummary.NO_SUCH_STATION, file);
        Link chosen =
                ScenarioOptions.named(scenario.links(), Link::name, link.getValue(), RunSummary.NO_SUCH_LINK, file);
        if (!(scenario.step() instanceof Step.Fixed)) {
            throw new InputException(Place.of(file), SiteText.NEEDS_STEP.with());
        }
        if (station.isRelay()) {
            throw new InputException(Place.of(file), SiteText.LIKE_RELAY.with(station.name()));
        }
        if (!chosen.reaches(station)) {
            throw new InputException(
                    Place.of(file), RunSummary.LINK_NOT_AT_STATION.with(station.name(), chosen.name()));
        }
        if (!Switching.isPossible(scenario, chosen)) {
            throw new InputException(Place.of(file), RunSummary.LINK_NOT_ANALYSED.with(chosen.name()));
        }
        return new SiteSearch(scenario, station, chosen, grid);
    }

    private static List<String> best(Sites sites) {
        String searched =
                RunSummary.SEARCHED.text(Long.toString(sites.nodes().count()), Decimals.fixed(sites.countedTime(), 2));
        List<Integer> best = sites.best(SiteFooting.BEST);
        if (best.isEmpty()) {
            return List.of(searched, (sites.countedTime() > 0 ? RunSummary.NO_SITE : RunSummary.NO_TIME).text());
        }
        TextTable table = new TextTable(
                Stream.of(RunSummary.LATITUDE, RunSummary.LONGITUDE, RunSummary.COVERED, RunSummary.LEAST_MARGIN)
                        .map(RunSummary::text)
                        .toList(),
                0);
        best.forEach(node -> table.add(SiteFiles.cells(sites, node, 2)));
        return Stream.concat(Stream.of(searched, ""), table.lines().stream()).toList();
    }
}
