package org.ascentlink.ui.library;

import java.awt.BorderLayout;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.io.schema.RadioKeys;
import org.ascentlink.setup.StationList;
import org.ascentlink.setup.TypedBlock;
import org.ascentlink.station.library.PortableStation;
import org.ascentlink.ui.windows.Notice;
import org.ascentlink.ui.windows.Symbol;
import org.ascentlink.ui.windows.TextTable;

/** The library's stations to choose from, or why there are none. */
final class StationShelf extends JPanel {
    private static final List<Key> COLUMNS = Stream.of(
                    StationList.COLUMNS,
                    List.<Key>of(Keys.LIMITS, Keys.STATION_HEIGHT_ABOVE),
                    StationList.RECEIVER,
                    List.<Key>of(RadioKeys.BANDS))
            .flatMap(List::stream)
            .toList();

    private final TextTable table = new TextTable();
    private final JPanel note = new JPanel(new BorderLayout());
    private final LibraryText explanation;
    private List<PortableStation> stations = List.of();
    private Runnable changed = () -> {};

    StationShelf(LibraryText explanation) {
        super(new BorderLayout());
        this.explanation = explanation;
        table.getAccessibleContext().setAccessibleName(LibraryText.TITLE.text());
        table.getSelectionModel().addListSelectionListener(event -> changed.run());
        add(note, BorderLayout.NORTH);
        add(new JScrollPane(table), BorderLayout.CENTER);
    }

    /** Told of each change to the stations or the choice. */
    void onChange(Runnable listener) {
        changed = listener;
        listener.run();
    }

    List<PortableStation> all() {
        return stations;
    }

    List<PortableStation> chosen() {
        return IntStream.of(table.getSelectedRows()).mapToObj(stations::get).toList();
    }

    void reload() {
        Library.read(
                read -> display(
                        read, new Notice(Symbol.INFO, (read.isEmpty() ? LibraryText.EMPTY : explanation).text())),
                fault -> display(List.of(), new Notice(Symbol.ERROR, fault)));
    }

    private void display(List<PortableStation> read, Notice notice) {
        if (!read.equals(stations)) {
            table.clearSelection();
            stations = read;
            table.display(
                    COLUMNS.stream()
                            .map(key -> TypedBlock.label(Keys.STATIONS, key))
                            .toList(),
                    read.stream()
                            .map(station -> COLUMNS.stream().map(station::text).toList())
                            .toList());
        }
        note.removeAll();
        note.add(notice.unfocusable());
        revalidate();
        repaint();
        changed.run();
    }

    @Override
    public boolean requestFocusInWindow() {
        return table.requestFocusInWindow();
    }
}
