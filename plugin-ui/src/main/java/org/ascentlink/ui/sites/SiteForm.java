package org.ascentlink.ui.sites;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.SiteGrid;
import org.ascentlink.analysis.SiteSearch;
import org.ascentlink.chart.map.SiteFooting;
import org.ascentlink.chart.map.SiteGrids;
import org.ascentlink.chart.map.SiteText;
import org.ascentlink.chart.map.Surface;
import org.ascentlink.io.edit.Items;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.files.NamedFiles;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.terrain.TerrainFault;
import org.ascentlink.io.units.Measure;
import org.ascentlink.link.Interval;
import org.ascentlink.link.Link;
import org.ascentlink.scenario.Step;
import org.ascentlink.station.Station;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Numerals;
import org.ascentlink.text.Place;
import org.ascentlink.ui.tasks.LongTask;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Choosers;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Typing;
import org.ascentlink.ui.workspace.OpenScenario;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotificationLineSupport;
import org.openide.NotifyDescriptor;
import org.openide.util.NbBundle.Messages;

/** The dialog of a site search. The area and the spacing follow the times until the user changes them. */
@Messages({
    "title=Search for a Site",
    "cancelled=The site search was cancelled.",
    "link=Link:",
    "like=Station like:",
    "from=From:",
    "until=Until:",
    "area=Area (south, north, west, east; deg):",
    "spacing=Grid spacing (deg):",
    "where=Where:",
    "terrain=Terrain (a tile or a folder):",
    "browseTerrain=Browse…",
    "height=Height (above the terrain, or the ellipsoid):",
    "# {0} - number of nodes",
    "nodesUnderground=Nodes: {0}. Without terrain, inland nodes at height 0 are underground.",
    "anywhere=Anywhere",
    "sea=Only at sea",
    "land=Only on land",
    "uncovered=Only the time left uncovered",
    "# {0} - number of nodes",
    "nodes=Nodes: {0}"
})
final class SiteForm {
    private static final List<Surface> SURFACES = List.of(Surface.ANYWHERE, Surface.SEA, Surface.LAND);

    private final OpenScenario scenario;
    private final AnalysisResult result;
    private final JComboBox<String> link = new JComboBox<>();
    private final JComboBox<String> like = new JComboBox<>();
    private final JTextField from = new JTextField(20);
    private final JTextField until = new JTextField();
    private final JTextField area = new JTextField();
    private final JTextField spacing = new JTextField();
    private final JTextField terrain = new JTextField();
    private final JTextField height = new JTextField("0 m");

    /** In the order of {@link #SURFACES}. */
    private final JComboBox<String> where =
            new JComboBox<>(new String[] {Bundle.anywhere(), Bundle.sea(), Bundle.land()});

    private final JCheckBox uncovered = new JCheckBox(Bundle.uncovered());
    private List<String> suggested = List.of("", "");
    private String suggestedTerrain = "";

    SiteForm(OpenScenario scenario, String linkName, double start, double end, boolean isGap) {
        this.scenario = scenario;
        result = scenario.result().orElseThrow();
        result.networks().forEach(network -> link.addItem(network.link().name()));
        link.setSelectedItem(linkName);
        from.setText(Numerals.plain(Math.floor(start * 10) / 10) + " s");
        until.setText(Numerals.plain(Math.ceil(end * 10) / 10) + " s");
        uncovered.setSelected(isGap);
    }

    /** Starts the search if the user agrees. */
    void ask() {
        like.addActionListener(event -> suggestTerrain());
        listStations();
        suggestGrid();
        DialogDescriptor dialog = new DialogDescriptor(panel(), Bundle.title());
        NotificationLineSupport remarks = dialog.createNotificationLineSupport();
        Runnable check = () -> {
            try {
                if (stations().isEmpty()) {
                    throw new InputException(Place.of(scenario.file()), SiteText.ONLY_RELAYS.with(link().name()));
                }
                during();
                SiteFooting footing = footing();
                if (footing.terrain().isEmpty()
                        && footing.height() == 0
                        && SURFACES.get(where.getSelectedIndex()) != Surface.SEA) {
                    remarks.setWarningMessage(Bundle.nodesUnderground(grid().size()));
                } else {
                    remarks.setInformationMessage(Bundle.nodes(grid().size()));
                }
                dialog.setValid(true);
            } catch (InputException mistake) {
                remarks.setErrorMessage(PlainText.asHtml(mistake.fault().text()));
                dialog.setValid(false);
            }
        };
        link.addActionListener(event -> {
            listStations();
            check.run();
        });
        List.of(from, until).forEach(field -> Typing.onEdit(field, this::suggestGrid));
        List.of(from, until, area, spacing, terrain, height).forEach(field -> Typing.onEdit(field, check));
        where.addActionListener(event -> check.run());
        check.run();
        if (NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog))) {
            try {
                start();
            } catch (InputException mistake) {
                throw new IllegalStateException("OK is disabled for a mistake", mistake);
            }
        }
    }

    private JPanel panel() {
        link.setRenderer(PlainText.literal(new DefaultListCellRenderer()));
        like.setRenderer(PlainText.literal(new DefaultListCellRenderer()));
        JPanel form = new JPanel(new GridLayout(0, 2, 8, 8));
        form.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        Controls.addRow(form, Bundle.link(), link);
        Controls.addRow(form, Bundle.like(), like);
        Controls.addRow(form, Bundle.from(), from);
        Controls.addRow(form, Bundle.until(), until);
        Controls.addRow(form, Bundle.area(), area);
        Controls.addRow(form, Bundle.spacing(), spacing);
        Controls.addRow(form, Bundle.where(), where);
        Controls.addRow(form, Bundle.terrain(), terrain);
        JButton browse = new JButton(Bundle.browseTerrain());
        browse.addActionListener(event -> Choosers.fileOrFolder(form)
                .ifPresent(path -> terrain.setText(NamedFiles.relative(path, scenario.file()))));
        JPanel both = new JPanel(new BorderLayout(4, 0));
        both.add(terrain);
        both.add(browse, BorderLayout.LINE_END);
        form.add(both);
        Controls.addRow(form, Bundle.height(), height);
        form.add(new JLabel());
        form.add(uncovered);
        return form;
    }

    private Link link() {
        return result.networks().get(link.getSelectedIndex()).link();
    }

    private List<Station> stations() {
        return result.scenario().stations().stream()
                .filter(station -> !station.isRelay() && link().reaches(station))
                .toList();
    }

    private void listStations() {
        like.removeAllItems();
        stations().forEach(station -> like.addItem(station.name()));
        scenario.selection()
                .ifPresent(selection ->
                        like.setSelectedItem(selection.station().station().name()));
    }

    /** That of the station that is copied, until the user names another. */
    private void suggestTerrain() {
        if (terrain.getText().equals(suggestedTerrain)) {
            Slot stations = Slot.of(Keys.STATIONS);
            suggestedTerrain = scenario.document()
                    .flatMap(text -> {
                        int index = Items.names(text, stations).indexOf(String.valueOf(like.getSelectedItem()));
                        return index < 0
                                ? Optional.empty()
                                : text.value(stations.item(index).address().key(Keys.TERRAIN));
                    })
                    .orElse("");
            terrain.setText(suggestedTerrain);
        }
    }

    private SiteFooting footing() throws InputException {
        Place place = Place.of(scenario.file());
        Optional<Path> tiles = terrain.getText().isBlank()
                ? Optional.empty()
                : Optional.of(NamedFiles.resolve(terrain.getText().strip(), scenario.file()));
        if (tiles.filter(Files::notExists).isPresent()) {
            throw new InputException(place, TerrainFault.NOT_THERE.with());
        }
        return new SiteFooting(tiles, Keys.HEIGHTS.parse(height.getText().strip(), place));
    }

    private void suggestGrid() {
        if (!suggested.equals(List.of(area.getText(), spacing.getText()))) {
            return;
        }
        try {
            SiteGrid grid = SiteGrids.around(result.scenario(), during());
            area.setText(Stream.of(grid.south(), grid.north(), grid.west(), grid.east())
                    .map(Numerals::plain)
                    .collect(Collectors.joining(", ")));
            spacing.setText(Numerals.plain(grid.spacing()));
            suggested = List.of(area.getText(), spacing.getText());
        } catch (InputException mistake) {
            // The dialog's own line tells of it.
        }
    }

    private Interval during() throws InputException {
        Place place = Place.of(scenario.file());
        if (!(result.scenario().step() instanceof Step.Fixed)) {
            throw new InputException(place, SiteText.NEEDS_STEP.with());
        }
        double start = Measure.TIME.parse(from.getText().strip(), place);
        double end = Measure.TIME.parse(until.getText().strip(), place);
        if (start >= end) {
            throw new InputException(place, SiteText.BAD_TIMES.with());
        }
        return new Interval(start, end);
    }

    private SiteGrid grid() throws InputException {
        return SiteGrids.parse(area.getText(), spacing.getText(), Place.of(scenario.file()));
    }

    private void start() throws InputException {
        Station station = stations().get(like.getSelectedIndex());
        SiteGrid grid = grid();
        Interval during = during();
        SiteSearch search = new SiteSearch(result.scenario(), station, link(), grid)
                .during(during)
                .onlyAt(SURFACES.get(where.getSelectedIndex()).nodesOf(grid));
        String title = SiteText.TITLE.text(
                link().name(), station.name(), Numerals.plain(during.from()), Numerals.plain(during.until()));
        SiteSearch chosen = uncovered.isSelected() ? search.onlyUncovered() : search;
        SiteFooting footing = footing();
        LongTask.search(
                Bundle.title(), Bundle.cancelled(), progress -> footing.run(chosen, progress), found -> new FoundSites(
                                result.scenario(), found.sites(), found.warnings(), footing, station.name(), title)
                        .show(scenario));
    }
}
