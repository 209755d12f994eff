package org.ascentlink.ui.workspace;

import java.awt.EventQueue;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ascentlink.ui.tasks.Queues;
import org.openide.filesystems.FileChangeAdapter;
import org.openide.filesystems.FileEvent;
import org.openide.filesystems.FileRenameEvent;
import org.openide.filesystems.FileUtil;
import org.openide.util.RequestProcessor;

/** Tells, on the event thread, when one of some files has changed, come or gone; or a file in one that is a folder. */
final class FileWatch extends FileChangeAdapter {

    /** The platform's watcher sleeps while another program has the focus, and misses network drives and links (ms). */
    private static final int LOOK_EVERY = 1500;

    /** A file is written in several steps (ms). */
    private static final int SETTLE = 300;

    private final RequestProcessor.Task report;
    private final RequestProcessor.Task look = Queues.WATCHING.create(this::look);
    private final Set<File> watched = new HashSet<>();
    private volatile Set<Path> wanted = Set.of();
    private Map<File, List<String>> listings = Map.of();

    FileWatch(Runnable changed) {
        report = Queues.WATCHING.create(() -> EventQueue.invokeLater(changed));
    }

    /** In place of those watched so far. The files need not exist. */
    void watch(Set<Path> files) {
        if (!files.equals(wanted)) {
            wanted = files;
            look.schedule(0);
        }
    }

    private void look() {
        Set<Path> paths = wanted;
        Set<File> files =
                paths.stream().map(Path::toFile).map(FileUtil::normalizeFile).collect(Collectors.toSet());
        watched.stream()
                .filter(file -> !files.contains(file))
                .forEach(file -> FileUtil.removeFileChangeListener(this, file));
        watched.retainAll(files);
        files.stream().filter(watched::add).forEach(file -> FileUtil.addFileChangeListener(this, file));
        lookIntoFolders(files);
        if (!files.isEmpty()) {
            FileUtil.refreshFor(files.toArray(File[]::new));
            look.schedule(paths.equals(wanted) ? LOOK_EVERY : 0);
        }
    }

    /** The platform tells only of those files in a folder that someone has asked it for. */
    private void lookIntoFolders(Set<File> files) {
        Map<File, List<String>> now = new HashMap<>();
        for (File folder : files) {
            File[] inside = folder.listFiles();
            if (inside != null) {
                List<String> listing = Stream.of(inside)
                        .filter(file -> !file.getName().startsWith("."))
                        .map(file -> file.getName() + "/" + file.lastModified() + "/" + file.length())
                        .sorted()
                        .toList();
                now.put(folder, listing);
                if (!listing.equals(listings.getOrDefault(folder, listing))) {
                    report.schedule(SETTLE);
                }
            }
        }
        listings = now;
    }

    @Override
    public void fileFolderCreated(FileEvent event) {
        fileChanged(event);
    }

    @Override
    public void fileChanged(FileEvent event) {
        report.schedule(SETTLE);
    }

    @Override
    public void fileDataCreated(FileEvent event) {
        fileChanged(event);
    }

    @Override
    public void fileDeleted(FileEvent event) {
        fileChanged(event);
    }

    @Override
    public void fileRenamed(FileRenameEvent event) {
        fileChanged(event);
    }
}
