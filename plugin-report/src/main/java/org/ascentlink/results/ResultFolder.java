package org.ascentlink.results;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ascentlink.analysis.AnalysisResult;
import org.ascentlink.analysis.StationResult;
import org.ascentlink.io.files.FileNames;
import org.ascentlink.report.HtmlReport;
import org.ascentlink.scenario.Scenario;
import org.ascentlink.text.Message;

/**
 * Replaces the results in a folder, as a whole: what the last run wrote and this one does not would mislead, so it
 * goes. The scenario's inputs are never touched, and any other file in the way is kept under another name.
 * Another scenario's results are moved aside.
 */
public final class ResultFolder {

    static final String SUMMARY = "summary.json";
    private static final String WORKBOOK = "results.xlsx";
    private static final String POINTING = "pointing";
    private static final String RECORDS = "records";
    static final String REPORT = "report.html";

    /** The subfolder that holds the last results of another scenario that were in the way. */
    public static final String ASIDE = "set-aside";

    /** The report, if one was asked for, and what the user should be told about their own files. */
    public record Written(Optional<Path> report, List<Message> warnings) {}

    private final AnalysisResult result;
    private final Path folder;
    private final Staging staging;
    private final List<Message> warnings = new ArrayList<>();
    private final List<Path> emptied = new ArrayList<>();

    private ResultFolder(AnalysisResult result, Path folder, Staging staging) {
        this.result = result;
        this.folder = folder;
        this.staging = staging;
    }

    /** A relative path, named after the scenario's file or, if that says nothing, after its folder. */
    public static Path defaultFor(Path scenario) {
        Path file = scenario.toAbsolutePath().normalize();
        String name = file.getFileName().toString().replaceFirst("(?<=[^.])\\.[^.]*$", "");
        if (name.equals("scenario") && file.getNameCount() > 1) {
            name = file.getName(file.getNameCount() - 2).toString();
        }
        return Path.of("results", name);
    }

    /** Beside a scenario's file, and numbered if another scenario's results have that name. */
    public static Path proposedFor(Scenario scenario, Path file) {
        Path first = file.resolveSibling(defaultFor(file));
        Path folder = first;
        for (int n = 2; othersIn(folder, scenario).isPresent(); n++) {
            folder = first.resolveSibling(first.getFileName() + "-" + n);
        }
        return folder;
    }

    /** Says whose results a folder holds, if writing this scenario's would move them aside. */
    public static Optional<Message> othersIn(Path folder, Scenario scenario) {
        return EarlierRun.in(folder).ofAnotherThan(scenario);
    }

    /** Creates the folder if need be. A failure leaves it as it was, and has a message that is fit to show. */
    public static Written write(AnalysisResult result, Path folder, boolean withReport) throws IOException {
        try (Staging staging = new Staging(folder)) {
            ResultFolder results = new ResultFolder(result, folder, staging);
            results.replaceWith(results.stage(withReport));
            return new Written(
                    withReport ? Optional.of(folder.resolve(REPORT)) : Optional.empty(), List.copyOf(results.warnings));
        } catch (IOException failure) {
            throw new IOException(FolderText.CANNOT_WRITE.text(folder, FolderText.reason(failure)), failure);
        }
    }

    private Map<String, Path> stage(boolean withReport) throws IOException {
        Map<String, Path> staged = new LinkedHashMap<>();
        Map<String, String> documents = new LinkedHashMap<>();
        List<Summary.Table> tables = new ArrayList<>();
        FileNames names = new FileNames(name -> isInput(folder.resolve(name)));
        for (StationResult station : result.stations()) {
            String name = names.claim(station.station().name(), ".csv");
            Path file = staging.write(name, out -> StationTable.write(station, out));
            staged.put(name, file);
            tables.add(new Summary.Table(station, name, EarlierRun.crc32(file)));
        }
        List<Summary.Recorded> records = new ArrayList<>();
        FileNames recordNames =
                new FileNames(name -> isInput(folder.resolve(RECORDS).resolve(name)));
        for (RecordTable table : RecordTable.of(result)) {
            String name = RECORDS + "/" + recordNames.claim(table.name(), ".csv");
            // No station's table starts with a dash.
            Path file = staging.write("-" + records.size(), table::write);
            staged.put(name, file);
            records.add(new Summary.Recorded(table, name, EarlierRun.crc32(file)));
        }
        if (withReport) {
            for (Map.Entry<String, Path> document : stageDocuments(tables).entrySet()) {
                staged.put(document.getKey(), document.getValue());
                documents.put(document.getKey(), EarlierRun.crc32(document.getValue()));
            }
            staged.put(REPORT, staging.write(REPORT, out -> HtmlReport.write(result, out)));
        }
        String source = Inputs.source(result.scenario(), folder);
        staged.put(
                SUMMARY,
                staging.write(
                        SUMMARY, out -> Summary.write(result, source, tables, records, documents, withReport, out)));
        return staged;
    }

    private Map<String, Path> stageDocuments(List<Summary.Table> tables) throws IOException {
        Map<String, Path> staged = new LinkedHashMap<>();
        staged.put(WORKBOOK, staging.writeBytes(WORKBOOK, out -> ResultWorkbook.write(result, out)));
        for (Summary.Table table : tables) {
            if (table.station().station().isRelay()) {
                continue;
            }
            PointingTable pointing = new PointingTable(result, table.station());
            // No station's table starts with a dot.
            staged.put(POINTING + "/" + table.file(), staging.write("." + table.file(), pointing::write));
        }
        return staged;
    }

    private void replaceWith(Map<String, Path> staged) throws IOException {
        EarlierRun earlier = EarlierRun.in(folder);
        Optional<Message> others = earlier.ofAnotherThan(result.scenario());
        if (others.isPresent()) {
            warnings.add(FolderText.SET_ASIDE.with(others.get(), setAside(earlier)));
        } else {
            clear(earlier);
        }
        for (Map.Entry<String, Path> file : staged.entrySet()) {
            put(file.getValue(), folder.resolve(file.getKey()));
        }
        warnings.addAll(staging.commit());
        for (Path below : emptied) {
            // This succeeds only if the folder is now empty.
            below.toFile().delete();
        }
    }

    /** Returns where the run's files now are. They take the place of the set that was there. */
    private Path setAside(EarlierRun run) throws IOException {
        Path aside = folder.resolve(ASIDE);
        if (Files.isDirectory(aside, LinkOption.NOFOLLOW_LINKS)) {
            clear(EarlierRun.in(aside));
        } else if (Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
            keep(aside);
        }
        for (Path file : filesOf(run)) {
            put(file, aside.resolve(folder.relativize(file)));
        }
        return aside;
    }

    private void put(Path file, Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException(FolderText.FOLDER_IN_THE_WAY.text(target));
        }
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            keep(target);
        }
        staging.move(file, target);
    }

    private void keep(Path file) throws IOException {
        if (isInput(file)) {
            throw new IOException(FolderText.INPUT_IN_THE_WAY.text(file));
        }
        warnings.add(staging.keep(file));
    }

    private void clear(EarlierRun run) throws IOException {
        for (Path file : filesOf(run)) {
            if (run.owns(file)) {
                staging.discard(file);
            } else {
                keep(file);
            }
        }
    }

    /** The summary comes last, so that after a kill it still tells whose the others are. */
    private List<Path> filesOf(EarlierRun run) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : List.of(POINTING, RECORDS)) {
            Path below = run.folder().resolve(name);
            if (Files.isDirectory(below) && files.addAll(filesOf(run, below)) && !Files.isSymbolicLink(below)) {
                emptied.add(below);
            }
        }
        files.addAll(filesOf(run, run.folder()));
        files.sort(Comparator.comparing(file -> file.endsWith(SUMMARY)));
        return files;
    }

    // Taken from the folder's own listing, so that no name in a summary can lead out of it.
    private List<Path> filesOf(EarlierRun run, Path within) throws IOException {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(
                within, file -> run.wrote(file) && Files.isRegularFile(file) && !isInput(file))) {
            listing.forEach(files::add);
        }
        return files;
    }

    private boolean isInput(Path file) {
        return Inputs.include(result.scenario(), file);
    }
}
