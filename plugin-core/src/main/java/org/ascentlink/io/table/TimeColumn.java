package org.ascentlink.io.table;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;

/** Reads a table's times where they are dates or a clock's, and counts them from the lift-off that the user states. */
final class TimeColumn {
    private static final int HOUR = 3600;
    private static final Pattern EITHER_FIRST = Pattern.compile("^(\\d\\d?)[-/](\\d\\d?)[-/](\\d{4})");
    private static final List<String> ORDERS = List.of("$3-$2-$1", "$3-$1-$2");

    private final Place place;
    private final TimeLabel label;
    private final @Nullable Unit unit;
    private final TableOptions options;
    private final Numbers numbers;
    private final Supplier<OrekitData> data;
    private final boolean dated;
    private @Nullable CountedDates counted;
    private @Nullable TimeScale scale;
    private @Nullable AbsoluteDate epoch;

    /** The column that has the day, where this one has only the time of day; otherwise -1. */
    private int days = -1;

    /** The orders of day and month that the dates so far have allowed. */
    private List<String> orders = ORDERS;

    private double lastClock = Double.NaN;
    private int midnights;

    /** The place is that of the first cell, with the header for its key. */
    TimeColumn(
            Place place,
            Layout layout,
            int column,
            @Nullable Unit unit,
            TableOptions options,
            Numbers numbers,
            Supplier<OrekitData> data)
            throws InputException {
        this.place = place;
        this.unit = unit;
        this.options = options;
        this.numbers = numbers;
        this.data = data;
        label = new TimeLabel(place.key());
        Row first = layout.data().first();
        String cell = Cells.plain(first.cell(column));
        int day = layout.data().dayColumn(layout.labels());
        if (day >= 0 && Times.isClock(cell) && isTimeOfDay(Cells.plain(first.cell(day)), cell, layout.labels(), day)) {
            days = day;
        }
        List<BigDecimal> sample = new ArrayList<>();
        for (Row row : layout.data().rows()) {
            double number = numbers.mark().parse(row.cell(column));
            if (Double.isFinite(number)) {
                sample.add(digits(row.cell(column), number));
            }
        }
        if (!sample.isEmpty() && Double.isFinite(numbers.mark().parse(cell))) {
            counted = CountedDates.of(sample, label, unit, options, place).orElse(null);
        }
        dated = counted != null || days >= 0 || Times.isDate(cell);
    }

    /** A clock in its first hour may as well count from lift-off, beside a date that only says when that was. */
    private boolean isTimeOfDay(String day, String clock, List<String> labels, int column) throws InputException {
        Instant t0 = options.t0();
        if (!(Times.elapsed(clock) < HOUR)) {
            return true;
        }
        if (t0 == null) {
            return !options.columns().containsKey(Table.TIME.name())
                    && column < labels.size()
                    && new Label(labels.get(column)).names(Table.TIME);
        }
        return Math.abs(date(Times.day(day) + " " + clock, place)
                        .durationFrom(data.get().date(t0)))
                < HOUR;
    }

    boolean isDated() {
        return dated;
    }

    /** From the first date. */
    double seconds(String cell, Row row) throws InputException {
        Place at = new Place(place.file(), row.line(), place.key());
        AbsoluteDate date;
        if (counted != null) {
            double number = numbers.parse(cell, row.line(), place.key());
            if (!Double.isFinite(number)) {
                throw new InputException(at, TableFault.NOT_A_NUMBER.with(Cells.shown(cell, Cells.LONGEST_VALUE)));
            }
            date = counted.date(digits(cell, number), scale(), at);
        } else {
            date = date(Cells.plain(days < 0 ? cell : Times.day(row.cell(days)) + " " + cell), at);
        }
        epoch = epoch == null ? date : epoch;
        return date.durationFrom(epoch);
    }

    /** In 5/6/2031, the day is told from the month by a number above 12, or by the launch date. */
    private AbsoluteDate date(String text, Place at) throws InputException {
        Matcher parts = EITHER_FIRST.matcher(text);
        if (!parts.find()) {
            return Times.date(text, scale(), at);
        }
        Map<String, AbsoluteDate> dates = new HashMap<>();
        for (String order : orders) {
            if (Integer.parseInt(parts.group(order.equals(ORDERS.get(0)) ? 2 : 1)) <= 12) {
                dates.put(order, Times.date(EITHER_FIRST.matcher(text).replaceFirst(order), scale(), at));
            }
        }
        Instant t0 = options.t0();
        if (t0 != null && Set.copyOf(dates.values()).size() > 1) {
            dates.values()
                    .removeIf(date -> Math.abs(date.durationFrom(data.get().date(t0))) > Times.DAY);
        }
        if (Set.copyOf(dates.values()).size() != 1) {
            throw new InputException(at, TableFault.DAY_OR_MONTH.with(Cells.shown(text, Cells.LONGEST_VALUE)));
        }
        orders = List.copyOf(dates.keySet());
        return dates.values().iterator().next();
    }

    /** The seconds of a cell such as T+12.5 or 00:01:30. The time of day needs a lift-off, and runs on past midnight. */
    double elapsed(String cell, Place at) throws InputException {
        double seconds = Times.elapsed(cell);
        if (!Times.isClock(cell)) {
            return seconds;
        }
        if (Double.isNaN(lastClock) && seconds >= HOUR && options.liftOff() == null) {
            throw new InputException(at, TableFault.TIME_OF_DAY.with(cell));
        }
        midnights += lastClock - seconds > 23 * HOUR ? 1 : 0;
        lastClock = seconds;
        return seconds + (double) midnights * Times.DAY;
    }

    /** Counts the times from a stated lift-off, and says what was taken. Answers the date that they count from. */
    @Nullable
    AbsoluteDate finish(double[] times, Consumer<Message> assumptions, Consumer<Message> warnings)
            throws InputException {
        Path file = place.file();
        if (counted != null) {
            assumptions.accept(TableFault.COUNTED.with(counted.count(), scaleName()));
            if (counted.count().isDays() && counted.step() > 2e-3) {
                warnings.accept(TableFault.COARSE_DAYS.with(Place.of(file), Math.rint(counted.step() * 1e3) / 1e3));
            }
        } else if (days >= 0) {
            assumptions.accept(TableFault.DAY_BESIDE.with(days + 1, scaleName()));
        }
        LiftOff liftOff = options.liftOff();
        if (liftOff == null) {
            if (dated && label.isGpsTime()) {
                warnings.accept(TableFault.GPS_TIME.with(Place.of(file), place.key()));
            }
            return epoch;
        }
        liftOff.shift(times, zero(liftOff, times[0], warnings));
        assumptions.accept(liftOff.assumption());
        return null;
    }

    /** The lift-off among the times. A bare number is in the column's own unit. */
    private double zero(LiftOff liftOff, double first, Consumer<Message> warnings) throws InputException {
        boolean bare = !Double.isNaN(DecimalMark.POINT.parse(liftOff.text()));
        if (epoch != null) {
            if (counted == null || Times.isTime(liftOff.text())) {
                return liftOff.amongDates(epoch, scale());
            }
            BigDecimal number = bare
                    ? digits(liftOff.text(), liftOff.seconds())
                    : BigDecimal.valueOf(liftOff.seconds() / counted.count().unit());
            return counted.count().isLikely(number.doubleValue())
                    ? counted.date(number, scale(), liftOff.place()).durationFrom(epoch)
                    : liftOff.amongDates(epoch, scale());
        }
        double seconds = liftOff.amongNumbers();
        if (bare && unit != null && unit != Unit.SECOND) {
            warnings.accept(TableFault.LIFT_OFF_UNIT.with(Place.of(place.file()), liftOff.text(), unit.symbol()));
            return unit.toSi(seconds);
        }
        return midnights > 0 && seconds < first - 12 * HOUR ? seconds + Times.DAY : seconds;
    }

    /** Empty where the times are no dates. */
    String scaleName() {
        return dated ? scale().getName() : "";
    }

    private TimeScale scale() {
        if (scale == null) {
            scale = label.scale(data.get().timeScales());
        }
        return scale;
    }

    /** All that the cell has, where it is written plainly. */
    private static BigDecimal digits(String cell, double number) {
        String plain = cell.replace(',', '.').replaceFirst("e0$", "");
        if (Cells.isPlainNumber(plain) && Double.parseDouble(plain) == number) {
            return new BigDecimal(plain);
        }
        return BigDecimal.valueOf(number);
    }
}
