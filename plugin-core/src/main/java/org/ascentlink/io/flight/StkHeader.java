package org.ascentlink.io.flight;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ascentlink.frames.named.FileFrame;
import org.ascentlink.io.standard.DataLine;
import org.ascentlink.io.standard.StandardText;
import org.ascentlink.io.standard.StkFile;
import org.ascentlink.io.table.DateCount;
import org.ascentlink.io.table.Times;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Place;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;

/** The keywords that STK's ephemerides and attitudes share: the central body, the frame and the form of the times. */
final class StkHeader {
    private static final String TIME_FORMATS =
            "EpSec, EpMin, EpHr, EpDay, UTCG, TAIG, TDTG, GPSG, ISO-YMD, ISO-YD, JDate, ModJDate";
    private static final Map<String, Integer> ELAPSED = Map.of("EPSEC", 1, "EPMIN", 60, "EPHR", 3600, "EPDAY", 86_400);

    private final StkFile file;
    private final StandardFlight flight;
    private final StkFile.Value timeFormat;
    private final String timeKey;

    StkHeader(StkFile file, StkFile.Value form, StandardFlight flight) throws InputException {
        this.file = file;
        this.flight = flight;
        StkFile.Value body = file.find("CentralBody").orElse(new StkFile.Value("Earth", form.place()));
        NamedFrame.checkCentre(body.text(), body.place());
        timeFormat = file.find("TimeFormat").orElse(new StkFile.Value("EpSec", form.place()));
        timeKey = timeFormat.upper();
        if (!List.of(TIME_FORMATS.toUpperCase(Locale.ROOT).split(", ", -1)).contains(timeKey)) {
            throw timeFormat.unknown(TIME_FORMATS);
        }
        Optional<StkFile.Value> epoch = file.find("ScenarioEpoch");
        if (ELAPSED.containsKey(timeKey)) {
            if (epoch.isPresent()) {
                flight.seconds(date(epoch.get()));
            } else {
                flight.warnings.add(StandardText.NO_EPOCH.with(Place.of(flight.text.file())));
            }
        }
        flight.detail(form.text());
        flight.columns("time", timeKey.equals("EPSEC") ? "s" : timeFormat.text());
    }

    /** Where the file names no frame, the user's option holds, and then STK's default. */
    NamedFrame frame(String keyword, String usual) throws InputException {
        FileFrame opted = flight.options.frame();
        if (file.find(keyword).isEmpty() && opted != null && opted != FileFrame.GEODETIC) {
            return new NamedFrame(opted.key(), opted, null);
        }
        StkFile.Value name = file.get(keyword, usual);
        NamedFrame frame = NamedFrame.of(name.text(), name.place(), flight.data);
        Optional<StkFile.Value> epoch = file.find(keyword + "Epoch");
        if (!frame.needsEpoch()) {
            return frame;
        }
        if (epoch.isEmpty()) {
            throw new InputException(name.place(), StandardText.MISSING.with(name.text(), keyword + "Epoch"));
        }
        flight.assumptions.add(StandardText.FROZEN.with(name.text(), epoch.get().text()));
        return frame.frozenAt(date(epoch.get()), flight.data);
    }

    /** The numbers after the time, which as "1 Jun 2030 12:00:00" takes four cells. */
    double[] numbers(DataLine row, int count) throws InputException {
        return row.numbers(timeCells(), count);
    }

    /** From the file's epoch. */
    double seconds(DataLine row) throws InputException {
        Integer unit = ELAPSED.get(timeKey);
        if (unit != null) {
            return row.number(0) * unit;
        }
        TimeScales scales = flight.data.timeScales();
        if (timeKey.endsWith("JDATE")) {
            flight.datedIn(scales.getUTC(), row.place());
            return flight.seconds(julian(row, scales.getUTC()));
        }
        TimeScale scale = Times.scale(timeKey.replaceFirst("G$", ""), scales);
        flight.datedIn(scale, row.place());
        return flight.seconds(Times.date(String.join(" ", row.cells().subList(0, timeCells())), scale, row.place()));
    }

    private int timeCells() {
        return timeKey.endsWith("G") ? 4 : 1;
    }

    private AbsoluteDate julian(DataLine row, TimeScale utc) throws InputException {
        DateCount count = timeKey.equals("JDATE") ? DateCount.JULIAN : DateCount.MODIFIED_JULIAN;
        if (!count.isDate(row.number(0)) || !row.cells().get(0).matches("\\d+\\.?\\d{0,30}(?:[eE]\\+?\\d{1,3})?")) {
            throw new InputException(
                    row.place(), StandardText.NOT_A_DAY.with(row.cells().get(0), timeFormat.text()));
        }
        return count.date(new BigDecimal(row.cells().get(0)), utc);
    }

    private AbsoluteDate date(StkFile.Value value) throws InputException {
        return Times.date(value.text(), flight.data.timeScales().getUTC(), value.place());
    }
}
