package org.ascentlink.updatecenter;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Replaces a site. New NBMs go beside the old ones, and one rename of the catalog switches over. */
final class UpdateSiteFolder {
    private UpdateSiteFolder() {}

    static void write(Path folder, List<Path> nbms, Catalog catalog, @Nullable Signer signer)
            throws IOException, Refusal {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new Refusal(UpdateSiteText.NOT_A_FOLDER.with(folder.toString()));
        }
        Path published = folder.resolve(Catalog.FILE);
        List<String> earlier = Files.exists(published) ? Catalog.links(published) : List.of();
        if (Files.notExists(folder)) {
            Files.createDirectories(folder);
        }
        Path staging = Files.createTempDirectory(folder, ".update-site");
        List<String> links = new ArrayList<>();
        List<Path> added = new ArrayList<>();
        try {
            for (Path nbm : nbms) {
                Path staged = staging.resolve(nbm.getFileName());
                if (signer == null) {
                    // Copying the file itself would carry its permissions over.
                    Files.write(staged, Files.readAllBytes(nbm));
                } else {
                    signer.sign(nbm, staged);
                }
                String link = catalog.add(staged);
                links.add(link);
                Path target = folder.resolve(link);
                if (Files.notExists(target)) {
                    added.add(target);
                }
                Files.move(staged, target, ATOMIC_MOVE);
            }
            catalog.write(staging.resolve(Catalog.FILE));
            Files.move(staging.resolve(Catalog.FILE), published, ATOMIC_MOVE);
            added.clear();
        } finally {
            delete(added.stream());
            try (Stream<Path> leftovers = Files.list(staging)) {
                delete(leftovers);
            }
            Files.delete(staging);
        }
        delete(earlier.stream().filter(link -> !links.contains(link)).map(folder::resolve));
    }

    private static void delete(Stream<Path> files) throws IOException {
        for (Path file : files.toList()) {
            Files.deleteIfExists(file);
        }
    }
}
