package org.ascentlink.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.units.Unit;
import org.ascentlink.report.inputs.InputFile;
import org.ascentlink.report.inputs.InputText;
import org.ascentlink.report.inputs.Setting;
import org.ascentlink.report.inputs.Settings;
import org.ascentlink.results.Sheets.Field;
import org.ascentlink.results.Sheets.Line;
import org.ascentlink.scenario.Scenario;

/** The sheet of every input, and of the files with their checksums. */
final class InputSheet {
    /** An angle in degrees and minutes is none, and stays as it was typed. */
    private static final Pattern AMOUNT =
            Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)\\h*([^\\d.]\\D*2?)?");

    private InputSheet() {}

    static void add(Scenario scenario, Sheets sheets) throws IOException {
        Settings settings = Settings.of(scenario);
        List<Line> lines = new ArrayList<>();
        if (scenario.source().isEmpty()) {
            lines.add(Line.of(Slot.TOP.label(), "", "", InputText.BUILT.text()));
        }
        settings.all().forEach(setting -> lines.add(line(setting, settings)));
        InputFile.of(scenario)
                .forEach(file -> lines.add(Line.of(InputText.FILES.text(), file.name(), "SHA-256", file.checksum())));
        sheets.add(
                InputText.INPUTS,
                List.of(
                        Field.words(SheetText.PART, 18),
                        Field.words(SheetText.ITEM, 30),
                        Field.words(InputText.INPUT, 32),
                        new Field(InputText.VALUE.text(), 40, "General"),
                        Field.words(SheetText.UNIT, 10),
                        Field.words(SheetText.ORIGIN, 18),
                        Field.words(InputText.KEY, 42)),
                lines);
    }

    private static Line line(Setting setting, Settings settings) {
        Matcher amount = AMOUNT.matcher(setting.value().replace('−', '-'));
        String unit = amount.matches() ? Objects.requireNonNullElse(amount.group(2), "") : "";
        // In 119 W the letter is a sign, and no watt.
        boolean plain = amount.matches()
                && settings.unit(setting)
                        .filter(usual -> unit.isEmpty()
                                || Unit.spelled(unit, usual.dimension()).isPresent())
                        .isPresent();
        return Line.of(
                setting.part().label(),
                settings.names(setting.items()),
                setting.label(),
                plain ? Double.valueOf(amount.group(1)) : setting.value(),
                plain ? unit : "",
                setting.origin().text(),
                setting.slot().address().toString());
    }
}
