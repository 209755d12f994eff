package org.ascentlink.ui.wizard;

import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.ActionEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.JButton;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.table.TableOptions;
import org.ascentlink.setup.Draft;
import org.ascentlink.setup.StartingValues;
import org.ascentlink.setup.StationList;
import org.ascentlink.station.library.PortableStation;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.ascentlink.ui.library.StationPicker;
import org.ascentlink.ui.tasks.Queues;
import org.ascentlink.ui.windows.Choosers;
import org.ascentlink.ui.windows.Controls;

final class StationsPage extends ListPage {

    /** The first stand as in a list with no header. */
    private static final List<Key> COLUMNS = Stream.of(
                    StationList.COLUMNS, List.<Key>of(Keys.STATION_HEIGHT_ABOVE), StationList.RECEIVER)
            .flatMap(List::stream)
            .distinct()
            .toList();

    StationsPage() {
        super(WizardText.STATIONS, WizardText.STATIONS_INTRO, Keys.STATIONS, COLUMNS);
        JButton fill = Controls.button(WizardText.COPY_DOWN, this::fillBlanks);
        fill.setToolTipText(WizardText.COPY_DOWN_HINT.text());
        JButton mask = Controls.button(
                WizardText.CHOOSE_MASK, () -> Choosers.open(table).ifPresent(this::setMask));
        setBody(table.withButtons(
                Controls.button(WizardText.ADD_STATION, () -> table.append(StartingValues.station(before()))),
                Controls.button(WizardText.PASTE, () -> paste(clipboard())),
                Controls.button(WizardText.FROM_FILE, () -> Choosers.open(table).ifPresent(this::read)),
                Controls.button(WizardText.FROM_LIBRARY, () -> StationPicker.ask(this::addKept)),
                mask,
                fill));
        Runnable enable = () -> Stream.of(mask, fill).forEach(each -> each.setEnabled(table.getSelectedRow() >= 0));
        table.getSelectionModel().addListSelectionListener(event -> enable.run());
        enable.run();
        table.getActionMap().put("paste", new AbstractAction() {
            @Override
            public void actionPerformed(ActionEvent event) {
                pasteCellOrRows(clipboard());
            }
        });
    }

    private static String clipboard() {
        try {
            return (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
        } catch (UnsupportedFlavorException | IOException | IllegalStateException noText) {
            return "";
        }
    }

    private void pasteCellOrRows(String text) {
        if (table.getSelectedRow() >= 0
                && table.getSelectedColumn() >= 0
                && text.strip().matches("[^\t\r\n]*")) {
            table.setValueAt(text, table.getSelectedRow(), table.getSelectedColumn());
        } else {
            paste(text);
        }
    }

    private void paste(String text) {
        if (text.isBlank()) {
            say(Remark.warning(WizardText.NOTHING_TO_PASTE.text()));
            return;
        }
        Queues.FORMS.execute(() -> {
            try {
                StationList list = StationList.parse(text);
                EventQueue.invokeLater(() -> addListed(list));
            } catch (InputException fault) {
                Place place = fault.place();
                EventQueue.invokeLater(
                        () -> say(Remark.wrong(WizardText.WRONG_PASTE.text(Math.max(1, place.line()), fault.fault()))));
            }
        });
    }

    private void read(Path file) {
        Queues.FORMS.execute(() -> {
            try {
                StationList list = StationList.read(file, TableOptions.NONE);
                EventQueue.invokeLater(() -> addListed(list));
            } catch (InputException fault) {
                EventQueue.invokeLater(() -> say(Remark.wrong(fault.getLocalizedMessage())));
            }
        });
    }

    private void addListed(StationList list) {
        dropUntouchedRows();
        table.rows().addAll(list.stations(), index -> Map.of());
        if (!list.reading().warnings().isEmpty()) {
            say(Remark.warning(list.reading().warnings().get(0).text()));
        } else if (!list.ignored().isEmpty()) {
            say(Remark.warning(WizardText.IGNORED.text(list.ignored())));
        }
    }

    private void addKept(List<PortableStation> kept) {
        dropUntouchedRows();
        List<String> taken = table.rows().names();
        table.rows()
                .addAll(
                        kept.stream()
                                .map(station -> station.namedApartFrom(taken).keys())
                                .toList(),
                        index -> kept.get(index).files());
    }

    private void dropUntouchedRows() {
        table.removeRows(row -> table.rows().keys(row).equals(StartingValues.station(before())));
    }

    private void setMask(Path file) {
        for (int row : table.getSelectedRows()) {
            table.setValueAt(file.toString(), row, COLUMNS.indexOf(Keys.MASK));
        }
    }

    private void fillBlanks() {
        table.commit();
        int column = Math.max(0, table.getSelectedColumn());
        Object value = table.getValueAt(table.getSelectedRow(), column);
        for (int row = 0; row < table.getRowCount(); row++) {
            if (table.rows().getValueAt(row, column).isEmpty()) {
                table.setValueAt(value, row, column);
            }
        }
    }

    private List<PortableStation> stations() {
        return IntStream.range(0, table.getRowCount())
                .mapToObj(row ->
                        new PortableStation(table.rows().keys(row), table.rows().files(row)))
                .toList();
    }

    @Override
    Draft addTo(Draft draft) {
        table.commit();
        return draft.withStations(stations());
    }

    @Override
    Optional<Remark> remark() {
        if (table.getRowCount() == 0) {
            return Optional.of(Remark.missing(WizardText.NO_STATIONS.text()));
        }
        List<String> unequipped = stations().stream()
                .filter(station -> !before().linksCanUse(station))
                .map(PortableStation::name)
                .limit(8)
                .toList();
        return table.remark()
                .or(() -> unequipped.isEmpty()
                        ? Optional.empty()
                        : Optional.of(Remark.warning(WizardText.NO_LINK.text(unequipped))))
                .or(this::otherDatum);
    }

    /** A height from a map, taken for one above the ellipsoid, is up to 100 m out: degrees, seen from near the pad. */
    private Optional<Remark> otherDatum() {
        List<String> unstated = stations().stream()
                .filter(station -> station.text(Keys.STATION_HEIGHT_ABOVE).isEmpty())
                .map(PortableStation::name)
                .limit(8)
                .toList();
        return before().padIsAboveSea() && !unstated.isEmpty()
                ? Optional.of(Remark.warning(WizardText.OTHER_DATUM.text(unstated)))
                : Optional.empty();
    }
}
