package org.ascentlink.ui.verdicts;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.report.CoverLoss;
import org.ascentlink.ui.cursor.TimeCursor;
import org.ascentlink.ui.workspace.Workspace;
import org.openide.util.NbBundle.Messages;

/** The cover that each link loses without each station. A row leads to that station, and to the longest time that is lost. */
@Messages({
    "losses=If a Station Fails",
    "lossesHint=The time, within the cover of a link if it has one, in which enough stations have the link only with this one"
})
final class LossTable extends JScrollPane {
    private record Row(String link, CoverLoss loss) {}

    private final SpanTable table = new SpanTable(Bundle.lossesHint());
    private List<Row> rows = List.of();
    private boolean several;

    LossTable() {
        setViewportView(table);
        setBorder(BorderFactory.createEmptyBorder());
        Moments.onChoice(table, this::go);
    }

    void show(AnalysisResult result) {
        List<Row> next = result.networks().stream()
                .flatMap(network -> CoverLoss.of(result, network).stream()
                        .map(loss -> new Row(network.link().name(), loss)))
                .toList();
        boolean asked =
                result.networks().stream().anyMatch(network -> network.link().coverStations() > 1);
        // The selected row must outlast the change of station that it brings about.
        if (!next.equals(rows) || asked != several) {
            rows = next;
            several = asked;
            table.show(
                    after(Bundle.link(), CoverLoss.headings(several)),
                    rows.stream()
                            .map(row -> after(
                                    row.link(),
                                    row.loss().cells(several, result.scenario().flight())))
                            .toList());
        }
    }

    private static List<String> after(String first, List<String> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }

    private void go() {
        if (table.getSelectedRow() >= 0) {
            CoverLoss loss = rows.get(table.getSelectedRow()).loss();
            Workspace.find().selected().ifPresent(scenario -> scenario.selectStation(loss.station()));
            loss.lost().stream()
                    .max(Comparator.comparingDouble(span -> span.until() - span.from()))
                    .ifPresent(span ->
                            TimeCursor.selected().ifPresent(cursor -> cursor.moveTo((span.from() + span.until()) / 2)));
        }
    }
}
