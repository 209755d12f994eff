package org.ascentlink.trade;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascentlink.analysis.Analysis;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.Progress;
import org.ascentlink.io.ScenarioReader;
import org.ascentlink.io.edit.Entry;
import org.ascentlink.io.edit.ScenarioText;
import org.ascentlink.io.edit.Slot;
import org.ascentlink.io.files.Checksum;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;

/** One side of a comparison: a scenario's text and its result, with what its files held, since they may be replaced. */
public final class Design {
    private final Path file;
    private final ScenarioText text;
    private final AnalysisResult result;
    private final Map<Path, String> digests = new LinkedHashMap<>();

    /** Reads each input file once more. */
    public Design(Path file, ScenarioText text, AnalysisResult result) throws InputException {
        this.file = file;
        this.text = text;
        this.result = result;
        for (Path input : result.scenario().inputs()) {
            if (!input.equals(file) && Files.isRegularFile(input)) {
                digests.put(input, digest(input));
            }
        }
    }

    /** Reads and analyses a scenario's text. */
    public static Design of(Path file, String text, ScenarioReader reader, Progress progress) throws InputException {
        AnalysisResult result = Analysis.run(reader.read(file, text), progress);
        return new Design(file, ScenarioText.of(text, file), result);
    }

    private static String digest(Path input) throws InputException {
        try {
            return Checksum.of(input);
        } catch (IOException failure) {
            throw TextFile.unreadable(input, failure);
        }
    }

    public AnalysisResult result() {
        return result;
    }

    /** The result's warnings and what it leaves out, each after this name. */
    public List<Message> doubts(String name) {
        return Stream.concat(result.warnings().stream(), result.notJudged().stream())
                .distinct()
                .map(doubt -> TradeText.OF.with(name, doubt))
                .toList();
    }

    ScenarioText text() {
        return text;
    }

    Entry entry(Slot slot) {
        return new Entry(text, slot, file);
    }

    /** Stands for what an input holds; for a folder, its place. */
    String contents(Path input) {
        return digests.getOrDefault(input, input.toAbsolutePath().normalize().toString());
    }

    /** Of the inputs that no key names by itself, which are the dispersed flights', in order. */
    List<String> otherContents() {
        Set<Path> named = Slot.TOP
                .tree(text)
                .flatMap(slot -> entry(slot).namedFile().stream())
                .collect(Collectors.toSet());
        return digests.keySet().stream()
                .filter(input -> !named.contains(input))
                .map(this::contents)
                .toList();
    }
}
