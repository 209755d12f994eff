package org.ascentlink.results;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.ascentlink.chart.picture.Picture;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.ascentlink.text.Phrase;
import org.jfree.chart.JFreeChart;
import org.jfree.data.Range;

/** Writes a study's table and its picture, both or neither, and leaves the rest of the folder alone. */
final class StudyFiles {
    private static final int LONGEST_HEADER = 1 << 16;

    private final Path folder;
    private final Path table;
    private final Path picture;
    private final Pattern header;

    /**
     * Refuses a folder in which the files would replace an input or an analysis's table.
     *
     * @param header of the table of an earlier study, which may be replaced
     */
    StudyFiles(Scenario scenario, Path folder, String name, Pattern header) throws IOException {
        this.folder = folder;
        this.header = header;
        table = folder.resolve(name + ".csv");
        picture = folder.resolve(name + ".png");
        for (Path file : List.of(table, picture)) {
            if (Files.isDirectory(file)) {
                throw new IOException(FolderText.FOLDER_IN_THE_WAY.text(file));
            }
            if (Inputs.include(scenario, file)) {
                throw new IOException(FolderText.INPUT_IN_THE_WAY.text(file));
            }
            if (EarlierRun.in(folder).owns(file)) {
                throw new IOException(FolderText.RESULT_IN_THE_WAY.text(file));
            }
        }
    }

    /** Returns the warnings. A chart that cannot be drawn is one of them, and does not hold back the table. */
    List<Message> write(Staging.Content rows, Supplier<JFreeChart> chart, Range times, Phrase undrawn)
            throws IOException {
        List<Message> warnings = new ArrayList<>();
        ByteArrayOutputStream drawn = new ByteArrayOutputStream();
        try {
            ChartFile.PNG.write(chart.get(), new Picture.Look(1000, 700, 2, times, Optional.empty()), List::of, drawn);
        } catch (RuntimeException | LinkageError | InternalError noFont) {
            // Which of these a system without fonts throws depends on the Java version.
            warnings.add(undrawn.with(noFont.toString()));
        }
        try (Staging staging = new Staging(folder)) {
            List<Path> staged = new ArrayList<>(List.of(staging.write(String.valueOf(table.getFileName()), rows)));
            if (warnings.isEmpty()) {
                staged.add(staging.writeBytes(String.valueOf(picture.getFileName()), drawn::writeTo));
            }
            boolean studiedBefore = hasEarlierTable();
            for (Path file : List.of(table, picture)) {
                if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    if (studiedBefore) {
                        staging.discard(file);
                    } else {
                        warnings.add(staging.keep(file));
                    }
                }
            }
            for (Path file : staged) {
                staging.publish(file);
            }
            warnings.addAll(staging.commit());
        } catch (IOException failure) {
            throw new IOException(FolderText.CANNOT_WRITE.text(folder, FolderText.reason(failure)), failure);
        }
        return warnings;
    }

    private boolean hasEarlierTable() throws IOException {
        if (!Files.isRegularFile(table)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(table)) {
            return header.matcher(new String(in.readNBytes(LONGEST_HEADER), StandardCharsets.UTF_8))
                    .lookingAt();
        }
    }
}
