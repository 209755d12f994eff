package org.ascentlink.report.inputs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascentlink.io.edit.Address;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.schema.Key;
import org.ascentlink.io.schema.Keys;
import org.ascentlink.report.page.Cell;
import org.ascentlink.report.page.Page;
import org.ascentlink.report.page.Table;
import org.ascentlink.scenario.Scenario;

/** The report's section of inputs: a table of all that is in no list, one for each list, and the files. */
public final class InputSection {
    /** A list whose items have more values than this gives each item a column, and not a row. */
    private static final int MOST_VALUES_ACROSS = 8;

    private static final int MOST_ITEMS_ACROSS = 4;

    /** A short number with its unit, which stay on one line. */
    private static final Pattern AMOUNT = Pattern.compile("[-+.\\d]{1,6} \\S{1,6}");

    private InputSection() {}

    public static void add(Scenario scenario, Page page) {
        page.section("inputs", InputText.INPUTS.text());
        page.text((scenario.source().isPresent() ? InputText.BASIS : InputText.BUILT).text());
        tables(Settings.of(scenario)).forEach(page::table);
        InputFile.Listing files = InputFile.listing(scenario);
        page.table(files(InputText.CHECKSUMS.text(), files.open()).note(InputText.FILES_BASIS.text()));
        page.table(files(InputText.MORE_FILES.text(files.folded().size()), files.folded())
                .folded());
    }

    static List<Table> tables(Settings settings) {
        // The title block is on the first page.
        List<Setting> all = settings.all().stream()
                .filter(setting -> !setting.part().key().equals(Keys.REPORT))
                .toList();
        List<Table> tables = new ArrayList<>();
        tables.add(general(
                all.stream().filter(setting -> setting.items().isEmpty()).toList()));
        grouped(all.stream().filter(setting -> !setting.items().isEmpty()), InputSection::lists)
                .values()
                .forEach(list -> tables.addAll(list(list, settings)));
        return tables;
    }

    /** The keys that lead to a setting's list. */
    private static List<Key> lists(Setting setting) {
        return holders(setting).stream().map(Slot::key).toList();
    }

    private static List<Slot> holders(Setting setting) {
        return setting.path().subList(0, setting.path().size() - setting.own().size()).stream()
                .filter(slot -> !slot.isItem())
                .toList();
    }

    private static Table general(List<Setting> settings) {
        Table table = upright(InputText.GENERAL.text()).words(InputText.VALUE);
        grouped(settings.stream(), Setting::part).forEach((part, within) -> {
            table.row("part", List.of(Cell.of(part.label())));
            for (Setting setting : within) {

                table.row("", List.of(Cell.of(setting.label()), Cell.of(setting.key()), cell(setting)));
            }
        });
        return table;
    }

    private static Table upright(String caption) {
        return new Table(caption)
                .styled("inputs")
                .column(Cell.of(InputText.INPUT.text()).styled("label"))
                .column(Cell.of(InputText.KEY.text()).styled("key"));
    }

    private static List<Table> list(List<Setting> list, Settings settings) {
        String caption = Setting.label(holders(list.get(0)));
        List<List<Setting>> items =
                List.copyOf(grouped(list.stream(), Setting::items).values());
        List<Setting> kinds = kinds(list);
        if (kinds.size() <= MOST_VALUES_ACROSS) {
            return List.of(byRows(caption, kinds, items, settings));
        }
        List<Table> tables = new ArrayList<>();
        for (int first = 0; first < items.size(); first += MOST_ITEMS_ACROSS) {
            tables.add(byColumns(
                    first == 0 ? caption : InputText.CONTINUED.text(caption),
                    items.subList(first, Math.min(items.size(), first + MOST_ITEMS_ACROSS)),
                    settings));
        }
        return tables;
    }

    /** One setting for each key that some item has, in the schema's order. */
    private static List<Setting> kinds(List<Setting> list) {
        Map<String, List<Setting>> byKey = grouped(list.stream(), Setting::key);
        List<Slot> items = list.get(0).items();
        Slot item = items.get(items.size() - 1);
        int depth = item.address().steps().size();
        return item.tree(ScenarioText.blank())
                .map(slot -> slot.address().steps())
                .map(steps -> new Address(steps.subList(depth, steps.size())).toString())
                .filter(byKey::containsKey)
                .map(key -> Objects.requireNonNull(byKey.get(key)).get(0))
                .toList();
    }

    private static Table byRows(String caption, List<Setting> kinds, List<List<Setting>> items, Settings settings) {
        Table table = new Table(caption).styled("inputs");
        owners(kinds.get(0)).forEach(owner -> table.column(Cell.of(owner.label())));
        kinds.forEach(kind -> table.column(Cell.of(kind.label()).noted(kind.key())));
        for (List<Setting> item : items) {
            table.row(
                    "",
                    Stream.concat(
                                    owners(item.get(0)).stream()
                                            .map(settings::name)
                                            .map(Cell::of),
                                    kinds.stream().map(kind -> cell(item, kind)))
                            .toList());
        }
        return table;
    }

    /** The items that hold a setting's own item, as a station holds a band. */
    private static List<Slot> owners(Setting setting) {
        return setting.items().subList(0, setting.items().size() - 1);
    }

    private static Table byColumns(String caption, List<List<Setting>> items, Settings settings) {
        Table table = upright(caption);
        items.forEach(item -> table.column(Cell.of(settings.names(item.get(0).items()))));
        kinds(items.stream().flatMap(List::stream).toList()).stream()
                .filter(kind -> !kind.key().equals(Keys.NAME.name()))
                .forEach(kind -> table.row(
                        "",
                        Stream.concat(
                                        Stream.of(Cell.of(kind.label()), Cell.of(kind.key())),
                                        items.stream().map(item -> cell(item, kind)))
                                .toList()));
        return table;
    }

    private static Cell cell(List<Setting> item, Setting kind) {
        return item.stream()
                .filter(setting -> setting.key().equals(kind.key()))
                .findFirst()
                .map(InputSection::cell)
                .orElse(Cell.of("–"));
    }

    private static Cell cell(Setting setting) {

        Cell value =
                Cell.of(setting.value()).styled(AMOUNT.matcher(setting.value()).matches() ? "amount" : "");
        return switch (setting.origin()) {
            case STATED -> value;
            case DEFAULT -> value.noted(setting.origin().text()).styled("default");
            case STAND_IN -> value.noted(setting.origin().text());
        };
    }

    private static Table files(String caption, List<InputFile> files) {
        Table table = new Table(caption)
                .words(InputText.FILE)
                .column(Cell.of("SHA-256").styled("checksum"));
        files.forEach(file -> table.row(file.name(), file.checksum()));
        return table;
    }

    private static <K> Map<K, List<Setting>> grouped(Stream<Setting> settings, Function<Setting, K> by) {
        return settings.collect(Collectors.groupingBy(by, LinkedHashMap::new, Collectors.toList()));
    }
}
