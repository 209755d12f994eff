package org.ascentlink.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/** The files that the last run left in a folder, according to its summary. All others are the user's. */
final class EarlierRun {

    private static final String UNCHECKED = "";

    private final Path folder;
    private final Map<String, String> checksums = new HashMap<>();
    private String title = "";
    private @Nullable String source;

    private EarlierRun(Path folder) {
        this.folder = folder;
    }

    static EarlierRun in(Path folder) {
        Path summary = folder.resolve(ResultFolder.SUMMARY);
        EarlierRun run = new EarlierRun(folder);
        try {
            return Files.isRegularFile(summary) && run.read(summary) ? run : new EarlierRun(folder);
        } catch (IOException notOurSummary) {
            return new EarlierRun(folder);
        }
    }

    /** Whether the summary is ours. */
    private boolean read(Path summary) throws IOException {
        try (InputStream in = Files.newInputStream(summary);
                JsonParser json = new JsonFactory().createParser(in)) {
            String table = "";
            while (json.nextToken() != null) {
                if (json.hasToken(JsonToken.VALUE_STRING)) {
                    String key = json.currentName();
                    String value = json.getText();
                    if ("product".equals(key) && value.equals(Summary.PRODUCT)) {
                        checksums.put(ResultFolder.SUMMARY, UNCHECKED);
                    } else if ("report".equals(key)) {
                        // Its bytes depend on the language, and the summary's must not.
                        checksums.put(ResultFolder.REPORT, UNCHECKED);
                    } else if ("scenario".equals(key)
                            && json.getParsingContext().getParent().inRoot()) {
                        title = value;
                    } else if (Summary.SOURCE.equals(key)) {
                        source = value;
                    } else if ("file".equals(key)) {
                        table = value;
                    } else if ("crc32".equals(key)) {
                        checksums.put(table, value);
                    }
                }
            }
        }
        return checksums.containsKey(ResultFolder.SUMMARY);
    }

    /** Says whose results these are, unless they are known to be this scenario's. A title does not tell. */
    Optional<Message> ofAnotherThan(Scenario scenario) {
        if (checksums.isEmpty() || (source != null && source.equals(Inputs.source(scenario, folder)))) {
            return Optional.empty();
        }
        return Optional.of(
                source == null
                        ? FolderText.UNKNOWN_SCENARIO.with(folder, title)
                        : FolderText.OTHER_SCENARIO.with(folder, source));
    }

    private String name(Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    Path folder() {
        return folder;
    }

    boolean wrote(Path file) {
        return checksums.containsKey(name(file));
    }

    /** Whether the file holds nothing of the user's: the last run wrote it, and it has not been edited. */
    boolean owns(Path file) throws IOException {
        String checksum = checksums.get(name(file));
        return checksum != null
                && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && (checksum.equals(UNCHECKED) || checksum.equals(crc32(file)));
    }

    static String crc32(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().toHexDigits((int) in.getChecksum().getValue());
        }
    }
}
