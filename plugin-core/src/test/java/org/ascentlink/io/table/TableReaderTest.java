package org.ascentlink.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ascentlink.frames.OrekitData;
import org.ascentlink.io.units.Measure;
import org.ascentlink.io.units.Unit;
import org.ascentlink.text.InputException;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each table here holds the times 0 and 1.5 s, the lengths 1234.5 and -2 m, and the speeds 3 and 4 m/s. */
class TableReaderTest {
    private static final Field X = Field.of(Measure.of(Unit.METRE), "x 位置");
    private static final Field V = Field.of(Measure.of(Unit.METRE_PER_SECOND), "vx 速度 velocityx");
    private static final Shape SHAPE = Shape.of(Table.TIME, X, V);

    @TempDir
    Path folder;

    private Table read(String lines, Charset charset, TableOptions options) throws Exception {
        return TableReader.read(
                Files.writeString(
                        folder.resolve("t.csv"), lines.replace("¶", "\r\n").replace('→', '\t'), charset),
                options,
                SHAPE);
    }

    private Table read(String lines) throws Exception {
        return read(lines, StandardCharsets.UTF_8, TableOptions.NONE);
    }

    private static void assertClean(Table table) {
        assertThat(table.interleaved(SHAPE.fields()))
                .containsExactly(new double[] {0, 1234.5, 3, 1.5, -2, 4}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,1234.5,3¶1.5,-2,4",
                "\uFEFFt,x,vx¶0,1234.5,3¶1.5,-2,4¶\u001A",
                "T;X;VX¶0;1234,5;3¶1,5;-2;4;;¶;;;",
                "sep=;¶t;x;vx¶0;1.234,5;3¶1,5;−2;4",
                "t,x,vx¶0,\"1,234.5\",3¶1.5,-2,4",
                "t,x,vx¶\"0\",\"1234,5\",\"3\"¶\"1,5\", \"-2\" ,\"4\"",
                "t→x→vx→event¶0→1234,5→3→Stage 1¶1,5→-2→4",
                "0,0 1234,5 3,0¶1,5 -2,0 4,0",
                "  0.0D0   1.2345D+03   3.¶  1.5D0  -.2d1  +4",
                "Flight 12, nominal¶Azimuth,104¶¶t,x,vx¶0,1234.5,3¶,,¶# coast¶1.5,-2,4",
                "Flight 12¶0,1234.5,3¶1.5,-2,4",
                "T S,X Km,Vx Km S¶0,1.2345,0.003¶1.5,-0.002,0.004",
                "Pad,28.5,-80.6¶t,x,vx¶0,1234.5,3¶1.5,-2,4",
                "# columns: t x vx¶0 1234.5 3¶1.5 -2 4",
                "s,km,m/s¶t,x,vx¶0,1.2345,3¶1.5,-0.002,4",
                "航时,位置,速度¶Clock (s),Range (km),Rate (m/s)¶0,1.2345,3¶1.5,-0.002,4",
                "t (s from lift-off),x,vx,mass¶0,1234.5,3,9¶1.5,-2,4,",
                "# t x vx¶0 1234.5 3 # lift-off¶1.5 -2 4",
                "% t[ms] x[km] vx[km/s]¶0,1.2345,0.003¶1500,-0.002,0.004",
                "#t,x,vx¶#s,km,m/s¶0,1.2345,3¶1.5,-0.002,4",
                "vx,mass,Time (s),X (km)¶3,9,0,1.2345¶4,8,1.5,-0.002",
                "t,x,vx¶(s),[km],m/s¶0,1.2345,3¶1.5,-0.002,4",
                "No  t  x  vx¶    s  km  m/s¶--  -- --  --¶1 0 1.2345 3¶2 1.5 -0.002 4",
                "Flight time (s)   X position (km)   Vx (km / sec)¶0 1.2345 0.003¶1.5 -0.002 0.004",
                "Time (s) x (km) vx (m s-1)¶0 1.2345 3¶1.5 -0.002 4",
                "t/s,x/km,vx/(km·s⁻¹)¶0,1.2345,0.003¶1.5,-0.002,0.004",
                "time_min,pos_x_km,vx_km_per_s¶0,1.2345,0.003¶0.025,-0.002,0.004",
                "t,x in kilometres,vx_kms¶0,1.2345,0.003¶1.5,-0.002,0.004",
                "序号，航时（秒），位置【千米】，速度（米/秒）¶1，0，1.2345，3¶2，1.5，－0.002，4",
                ",t,x,vx¶0,0,1234.5,3¶1,1.5,-2,4",
                "t x vx¶1 0 1234.5 3¶2 1.5 -2 4",
                "Time (s),Position (km),,Velocity (m/s),¶,X,Y,Vx,Vy¶0,1.2345,9,3,9¶1.5,-0.002,9,4,9",
                ",位置（千米）,,速度,¶时间,X,Y,Vx,Vy¶0,1.2345,9,3,9¶1.5,-0.002,9,4,9",
                "# Time (s) Mach number () X (km) Vx (m/s)¶# Event at t=0 seconds¶0 NaN 1.2345 3¶1.5 1 -0.002 4",
                "#,t,x,vx¶1,0,1234.5,3¶2,1.5,-2,4",
                "t,\"x¶(km)\",vx¶0,1.2345,3¶1.5,-0.002,4",
                "t (s),T (K),x,vx¶0,288,1234.5,3¶t (s),T (K),x,vx¶1.5,287,-2,4",
                "t,x,vx¶T+0,1.2345 km,3¶00:00:01.5,-2 m,4",
                "Time (UTCG)  x  vx¶31 Dec 2016 23:59:59.000  1234.5  3¶31 Dec 2016 23:59:60.500  -2  4",
                "t,x,vx¶2016-12-31T23:59:59.5Z,1234.5,3¶2017/1/1 08:00:00+08:00,-2,4"
            })
    void readsEachDialect(String lines) throws Exception {
        Table table = read(lines);

        assertClean(table);
        assertThat(table.reading().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,0,1234.5,3¶2,1.5,-2,4                               | row numbers
            2¶0,1234.5,3¶1.5,-2,4                                 | t.csv:1: this short row
            t,x,vx¶lost,lost,lost¶0,1234.5,3¶1.5,-2,4             | t.csv:2: lines of text
            % Zeit [s], Weg [km], Tempo [m/s]¶0,1.2345,3¶1.5,-.002,4 | x = Weg [km]
            Time in ms¶t,x,vx¶0,1234.5,3¶1500,-2,4                | in ms
            t,x,vx¶0,1234.5,3¶Stage 2¶1.5,-2,4¶END                | t.csv:3: lines of text
            Orbit of 200 m; units: km¶t,x,vx¶0,1.2345,3¶1.5,-.002,4 | in km
            """)
    void warnsOfWhatItInfers(String lines, String warning) throws Exception {
        Table table = read(lines);

        assertClean(table);
        assertThat(table.reading().warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16, 航时（秒）",
        "x-UTF-16LE-BOM, 航时",
        "UTF-16LE, 时间",
        "UTF-32, t",
        "GBK, 航时",
        "GB18030, 时间（s）",
        "windows-1252, t"
    })
    void findsTheEncoding(String charset, String time) throws Exception {
        String title = charset.startsWith("w") ? "Estação de Zürich, 5°C" : "Flight";
        Table table = read(
                title + "¶" + time + ",x,vx¶0,1234.5,3¶1.5,-2,4",
                Charset.forName(charset.equals("UTF-32") ? "X-UTF-32LE-BOM" : charset),
                TableOptions.NONE);

        assertClean(table);
        assertThat(table.notes().get(0)).isEqualTo(title.replace(",", ""));
    }

    @Test
    void takesColumnsByHeaderOrPositionAndFindsTheirUnits() throws Exception {
        TableOptions options = new TableOptions(
                Map.of("time", "1", "x", "gePos_km_X", "vx", "speed"), List.of(Unit.FOOT_PER_SECOND), null, null, null);

        assertClean(
                read("clock,x,gePos_km_X,Speed [m/s]¶0,7,1.2345,3¶1.5,7,-0.002,4", StandardCharsets.UTF_8, options));
    }

    private Table read(String lines, Map<String, String> columns) throws Exception {
        return read(lines, StandardCharsets.UTF_8, TableOptions.NONE.with(columns, List.of()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Run 1¶# Zeit (s),Weg (km),Tempo (m/s)¶# Start at t=0 seconds¶0,1.2345,3¶1.5,-0.002,4",
                "% Zeit [s] Weg nach Osten [km] Tempo [m/s]¶0 1.2345 3¶1.5 -0.002 4",
                "# Zeit (s),Weg (km),Tempo (m/s),Mach¶0,1.2345,3,¶1.5,-0.002,4,",
                "# Zeit,Weg (km),Tempo (m/s)¶s,-,-¶0,1.2345,3¶1.5,-0.002,4",
                "# zeit_s weg_km tempo¶0 1.2345 3¶1.5 -0.002 4",
                "# Flight twelve, nominal run, in vacuum¶0,1234.5,3¶1.5,-2,4",
                "Zeit,Weg (km),,¶,Ost,Tempo (m/s),Masse¶0,1.2345,3,9¶1.5,-0.002,4,9"
            })
    void keepsTheUnitsOfAnUnknownHeaderForColumnsByPosition(String lines) throws Exception {
        assertClean(read(lines, Map.of("time", "1", "x", "2", "vx", "3")));
    }

    @Test
    void warnsOfUnitsInACommentThatFitsNoColumns() throws Exception {
        Table table = read("# Zeit (s),Weg (ft)¶# Run 1¶0,1,2¶1,2,3", Map.of("time", "1", "x", "2", "vx", "3"));

        assertThat(table.reading().warnings()).singleElement().asString().contains("t.csv:1: this comment has units");
    }

    @Test
    void tellsTheDayFromTheMonthByTheLaunchDate() throws Exception {
        Instant t0 = Instant.parse("2027-02-01T10:00:00Z");
        Table table = read(
                "t,x,vx¶01/02/2027 23:59:59,1234.5,3¶02/02/2027 00:00:00.5,-2,4",
                StandardCharsets.UTF_8,
                new TableOptions(Map.of(), List.of(), null, null, null, Map.of(), null, t0));

        assertClean(table);
        assertThat(table.epoch().map(OrekitData.builtIn()::instant)).contains(Instant.parse("2027-02-01T23:59:59Z"));
    }

    @Test
    void completesAPartialListOfColumnsAndNoOther() throws Exception {
        Shape shape = Shape.of(Table.TIME, X).orAlso(List.of(V));
        Path file = Files.writeString(folder.resolve("t.csv"), "t,x,x,vx\n0,7,1234.5,3\n1.5,7,-2,4");

        assertClean(TableReader.read(file, TableOptions.NONE.with(Map.of("x", "3"), List.of()), shape));
        assertThat(TableReader.read(file, TableOptions.NONE.with(Map.of("time", "t", "x", "3"), List.of()), shape)
                        .has(V))
                .isFalse();
    }

    @Test
    void tellsWhereEachCommentStands() throws Exception {
        assertThat(read("# Run, one¶t,x,vx¶0,1234.5,3¶# Burnout¶1.5,-2,4¶% End").comments())
                .containsExactly(
                        new Table.Comment(1, 0, "Run, one"),
                        new Table.Comment(4, 1, "Burnout"),
                        new Table.Comment(6, 2, "End"));
    }

    @Test
    void readsAWorkbooksMergedHeaderRows() throws Exception {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Flight");
            sheet.value(0, 0, "航时 (s)");
            sheet.range(0, 0, 1, 0).merge();
            for (int column : new int[] {1, 3}) {
                sheet.value(0, column, column == 1 ? "Position (km)" : "Velocity (km/s)");
                sheet.range(0, column, 0, column + 1).merge();
                sheet.value(1, column, "Y");
                sheet.value(1, column + 1, "X");
            }
            double[] values = {0, 9, 1.2345, 9, 0.003, 1.5, 9, -0.002, 9, 0.004};
            IntStream.range(0, 10).forEach(at -> sheet.value(2 + at / 5, at % 5, values[at]));
        }

        assertClean(TableReader.read(file, TableOptions.NONE, SHAPE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                        | t.csv:   | no rows
            t,x,vx¶0,1,2¶1,2                          | t.csv:3  | 2 cells
            t,x,vx¶0,1,2¶1,2,5,3                      | t.csv:3  | 4 cells
            t x vx m¶0 1 2 3¶1 2 3¶2 3 4 5            | t.csv:3  | 3 cells
            0,1¶1,2,3¶2,3,4                           | t.csv:1  | 2 cells
            0,oops,2¶1,2,3¶2,3,4                      | t.csv:1  | not a number
            t,x,vx¶NaN,NaN,NaN¶1,2,3                  | t.csv:2  | not a number
            t,x,vx¶0,1,2¶#N/A,1,2                     | t.csv:3  | not a number
            t,x,vx¶0,1,2¶1,,2                         | t.csv:3: x | empty
            t,x,vx¶0,1,2¶1,1e999,2                    | t.csv:3: x | finite
            t,x,vx¶0,1,2¶1,0x10,2                     | t.csv:3: x | 0x10
            t,x,vx,e¶0,1,2,"a¶1,2,3,b¶2,3,4,c"¶3,4,5,d | t.csv:2 | quotation
            t→x→vx¶0→1,234→2                          | t.csv:2: x | decimal: comma
            t;x;vx¶0,5;1;2¶1.5;1;2                    | t.csv:3  | another decimal mark
            t,x (deg),vx¶0,1,2                        | x (deg)  | an angle
            t,x (furlong),vx¶0,1,2                    | furlong  | unknown unit
            t,x_eci,vx¶0,1,2                          | t.csv:1  | option columns
            a,b,c¶0,1,2                               | t.csv:1  | option columns
            t,x,X,vx¶0,1,2,3                          | t.csv:1  | in columns 2 and 3
            t,x,X,vx,x¶0,1,2,3,4                      | t.csv:1  | in columns 2, 3, 5
            0,90,2,3¶1,89,2,3                         | t.csv:1  | without a header
            t,x,vx¶01/02/2027 10:00:00,1,2            | t.csv:2  | day or the month
            t,x,vx¶12:30:00,1,2¶12:30:01,1,2          | t.csv:2  | time of day
            t,x,vx,m¶0,1,2,9¶1,2,9¶2,3,4,9            | t.csv:3  | 3 cells
            Mach number t x vx m¶5 0 1 2 9¶6 1 2 3 9  | t.csv:2  | 6 names
            t,x,vx¶0,1 km,2¶1,2,3                     | t.csv:3  | only some
            t,x_km,vx¶s,m,m/s¶0,1,2                   | t.csv:1  | two units
            t,x,vx,y,z¶s,yd,yd/s,yd,yd¶0,1,2,3,4      | t.csv:1  | unknown unit
            """)
    void namesThePlaceAndTheCause(String lines, String place, String cause) {
        assertThatThrownBy(() -> read(lines)).isInstanceOf(InputException.class).hasMessageContainingAll(place, cause);
    }

    @Test
    void readsTheSheetThatFitsOrIsNamed() throws Exception {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            book.newWorksheet("Cover").value(0, 0, "Flight 12");
            Worksheet sheet = book.newWorksheet("弹道");
            List<String> labels = List.of("时间", "x (km)", "vx");
            for (int row = 0; row < 2; row++) {
                sheet.value(3 + row, 1, LocalDateTime.of(2027, 3, 1, 23, 59, 59).plusNanos(row * 1_500_000_000L));
                sheet.style(3 + row, 1).format("yyyy-mm-dd hh:mm:ss.0").set();
                sheet.value(3 + row, 2, row == 0 ? 1.2345 : -0.002);
                sheet.value(3 + row, 3, String.valueOf(3 + row));
            }
            IntStream.range(0, 3).forEach(column -> sheet.value(1, 1 + column, labels.get(column)));
        }

        assertClean(TableReader.read(file, TableOptions.NONE, SHAPE));
        assertClean(TableReader.read(file, new TableOptions(Map.of(), List.of(), "2", null, null), SHAPE));
        assertThatThrownBy(
                        () -> TableReader.read(file, new TableOptions(Map.of(), List.of(), "Data", null, null), SHAPE))
                .hasMessageContaining("the sheets are Cover, 弹道");
    }
}
