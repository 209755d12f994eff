package org.ascentlink.ui.plots;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.record.RecordFigure;
import org.ascentlink.frames.named.UtcClock;
import org.ascentlink.report.RecordText;
import org.ascentlink.setup.Lessons;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.StationWindow;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.TextTable;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.Selection;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.windows.TopComponent;

/** Lists the scenario's records by quantity, and draws the one that is chosen: at first, one of the selected station. */
@TopComponent.Description(preferredID = Layout.RECORD, iconBase = Symbol.FOLDER + "record.png")
@TopComponent.Registration(mode = Layout.UPPER_MIDDLE, openAtStartup = false, position = 1580)
@TopComponent.OpenActionRegistration(displayName = "#flightRecord", preferredID = Layout.RECORD)
@ActionID(category = "Window", id = "org.ascentlink.ui.RecordWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1583)
@Messages({
    "flightRecord=Flight Record",
    "flightRecordHint=What stations recorded in flight, against the prediction",
    "flightRecordEmpty=This scenario has no record. Choose Ascent Link > Import Record to lay what a station recorded in flight over the prediction."
})
public final class RecordWindow extends StationWindow {

    private static final int MOST_ROWS = 4;

    private record Row(RecordComparison record, Residuals residuals) {}

    private final TextTable table = new TextTable();
    private final Notice notes = new Notice(Symbol.INFO, "");
    private final LessonButtons lessons = new LessonButtons();
    private final ChartGrid grid = new ChartGrid();
    private final JPanel content = new JPanel(new BorderLayout());
    private List<Row> rows = List.of();
    private @Nullable Selection shown;
    private String station = "";
    private RequestProcessor.@Nullable Task pending;

    public RecordWindow() {
        super(Bundle.flightRecord(), Bundle.flightRecordHint());
        table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        table.getAccessibleContext().setAccessibleName(RecordText.TITLE.text());
        Controls.compact(table);
        table.getSelectionModel().addListSelectionListener(event -> {
            if (!event.getValueIsAdjusting()) {
                draw();
            }
        });
        JPanel top = new JPanel(new BorderLayout());
        top.add(
                new JScrollPane(
                        table, JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED, JScrollPane.HORIZONTAL_SCROLLBAR_AS_NEEDED),
                BorderLayout.NORTH);
        top.add(notes, BorderLayout.CENTER);
        top.add(lessons, BorderLayout.SOUTH);
        content.add(top, BorderLayout.NORTH);
        content.add(grid.inScrollPane());
    }

    @Override
    protected void present(Selection selection) {
        int before = table.getSelectedRow();
        shown = null;
        rows = selection.result().records().stream()
                .flatMap(record -> record.residuals().stream().map(each -> new Row(record, each)))
                .toList();
        table.display(
                RecordText.header(),
                rows.stream()
                        .map(row -> RecordText.cells(row.record().record(), row.residuals()))
                        .toList());
        if (rows.isEmpty()) {
            grid.removeAll();
            display(new Notice(Symbol.INFO, Bundle.flightRecordEmpty()));
            return;
        }
        table.setPreferredScrollableViewportSize(
                new Dimension(0, Math.min(MOST_ROWS, rows.size() + 1) * table.getRowHeight()));
        String name = selection.station().station().name();
        int kept = Math.max(0, Math.min(before, rows.size() - 1));
        int chosen = name.equals(station) && before >= 0
                ? kept
                : IntStream.range(0, rows.size())
                        .filter(row -> rows.get(row).record().record().station().equals(name))
                        .findFirst()
                        .orElse(kept);
        station = name;
        shown = selection;
        table.changeSelection(chosen, 0, false, false);
        if (!isAncestorOf(content)) {
            display(content);
        }
    }

    private void draw() {
        Selection selection = shown;
        int index = table.getSelectedRow();
        if (selection == null || index < 0) {
            return;
        }
        Row row = rows.get(index);
        AnalysisResult result = selection.result();
        String said = Stream.of(RecordText.leftOut(row.residuals()), RecordText.dropOuts(row.record()))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
        notes.say(Symbol.INFO, said.isEmpty() ? RecordText.MEANING.text() : said);
        lessons.offer(result, Lessons.of(result.scenario(), row.record().record(), row.residuals()));
        if (pending != null) {
            pending.cancel();
        }
        Theme theme = Controls.areDark() ? Theme.DARK : Theme.LIGHT;
        pending = Queues.DRAWING.post(() -> {
            List<Figure> figures = Stream.of(RecordFigure.values())
                    .filter(kind -> kind.appliesTo(row.residuals()))
                    .<Figure>map(kind -> new ResidualFigure(kind, result, row.record(), row.residuals(), theme))
                    .toList();
            Optional<UtcClock> clock = UtcClock.of(result.scenario());
            EventQueue.invokeLater(() -> {
                if (isCurrent(selection) && index == table.getSelectedRow()) {
                    grid.show(figures, theme, clock);
                }
            });
        });
    }

    /** A closed window holds on to no result. */
    @Override
    protected void componentClosed() {
        super.componentClosed();
        shown = null;
        rows = List.of();
        grid.removeAll();
        lessons.clear();
    }
}
