package org.ascentlink.ui.plots;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.RecordComparison;
import org.ascentlink.analysis.Residuals;
import org.ascentlink.chart.Theme;
import org.ascentlink.chart.record.RecordFigure;
import org.ascentlink.frames.named.UtcClock;
import org.ascentlink.report.RecordText;
import org.ascentlink.setup.Lessons;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.text.PlainText;
import org.ascentlink.ui.windows.Controls;
import org.ascentlink.ui.windows.Layout;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.StationWindow;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.WorkspaceWindow;
import org.ascentlink.ui.workspace.Selection;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.windows.TopComponent;

/** Draws one quantity of one of the scenario's records: at first, of the selected station's. */
@TopComponent.Description(preferredID = Layout.RECORD, iconBase = Symbol.FOLDER + "record.png")
@TopComponent.Registration(mode = Layout.UPPER_MIDDLE, openAtStartup = false, position = 1580)
@TopComponent.OpenActionRegistration(displayName = "#flightRecord", preferredID = Layout.RECORD)
@ActionID(category = "Window", id = "org.ascentlink.ui.RecordWindow")
@ActionReference(path = WorkspaceWindow.MENU, position = 1583)
@Messages({
    "flightRecord=Flight Record",
    "flightRecordHint=What stations recorded in flight, against the prediction",
    "flightRecordEmpty=This scenario has no record. Choose Ascent Link > Import > Import Record to lay what a station recorded in flight over the prediction."
})
public final class RecordWindow extends StationWindow {

    private record Row(RecordComparison record, Residuals residuals) {
        String name() {
            return residuals.quantity().text() + ": " + RecordText.name(record.record());
        }
    }

    private final JComboBox<String> choice = new JComboBox<>();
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
        choice.setRenderer(PlainText.literal(new DefaultListCellRenderer()));
        choice.getAccessibleContext().setAccessibleName(RecordText.RECORD.text());
        choice.setToolTipText(PlainText.wrapped(RecordText.MEANING.text()));
        choice.addActionListener(event -> draw());
        JPanel top = new JPanel(new BorderLayout());
        top.setBorder(BorderFactory.createEmptyBorder(2, 6, 0, 0));
        top.add(choice, BorderLayout.CENTER);
        top.add(lessons, BorderLayout.EAST);
        top.add(notes, BorderLayout.SOUTH);
        // Long names must not push the neighbouring windows aside.
        content.setMinimumSize(new Dimension());
        content.add(top, BorderLayout.NORTH);
        content.add(grid.inScrollPane());
    }

    @Override
    protected void present(Selection selection) {
        int before = choice.getSelectedIndex();
        int known = (int) rows.stream().map(Row::record).distinct().count();
        shown = null;
        rows = selection.result().records().stream()
                .flatMap(record -> record.residuals().stream().map(each -> new Row(record, each)))
                .toList();
        choice.setModel(new DefaultComboBoxModel<>(rows.stream().map(Row::name).toArray(String[]::new)));
        if (rows.isEmpty()) {
            grid.removeAll();
            display(new Notice(Symbol.INFO, Bundle.flightRecordEmpty()));
            return;
        }
        String name = selection.station().station().name();
        int kept = Math.max(0, Math.min(before, rows.size() - 1));
        // A record that was just added is the one that is wanted.
        List<RecordComparison> records = selection.result().records();
        int chosen = known > 0 && records.size() == known + 1
                ? Math.max(0, rows.size() - records.get(known).residuals().size())
                : name.equals(station) && before >= 0
                        ? kept
                        : IntStream.range(0, rows.size())
                                .filter(row -> rows.get(row)
                                        .record()
                                        .record()
                                        .station()
                                        .equals(name))
                                .findFirst()
                                .orElse(kept);
        station = name;
        shown = selection;
        choice.setSelectedIndex(chosen);
        if (!isAncestorOf(content)) {
            display(content);
        }
    }

    private void draw() {
        Selection selection = shown;
        int index = choice.getSelectedIndex();
        if (selection == null || index < 0) {
            return;
        }
        Row row = rows.get(index);
        AnalysisResult result = selection.result();
        notes.say(Symbol.INFO, RecordText.told(row.record(), row.residuals()));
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
                if (isCurrent(selection) && index == choice.getSelectedIndex()) {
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
