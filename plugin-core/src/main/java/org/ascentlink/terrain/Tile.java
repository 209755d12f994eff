package org.ascentlink.terrain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.jspecify.annotations.Nullable;

/** One file of heights. They are read when they are first needed, and again if memory ran short since. */
public final class Tile {
    /** No ground is higher, in metres. A reader must refuse a tile that says otherwise. */
    public static final double HIGHEST = 9000;

    /** Reads the heights. */
    public interface Source {
        Posts read() throws InputException;
    }

    private final Path file;
    private final Grid grid;
    private final double spacing;
    private final List<Message> warnings;
    private final Source source;
    private volatile SoftReference<@Nullable Posts> kept = new SoftReference<>(null);
    private volatile int voids;
    private volatile boolean flooded;

    public Tile(Path file, Grid grid, List<Message> warnings, Source source) {
        this.file = file;
        this.grid = grid;
        this.warnings = warnings;
        this.source = source;
        spacing = grid.spacing();
    }

    public Path file() {
        return file;
    }

    public Grid grid() {
        return grid;
    }

    public List<Message> warnings() {
        return warnings;
    }

    /** How many were filled, once the heights have been read. */
    public int voids() {
        return voids;
    }

    /** Whether a sea floor was raised to the surface, once the heights have been read. */
    public boolean flooded() {
        return flooded;
    }

    double spacing() {
        return spacing;
    }

    /** A failure in which {@link InputException#behind} finds the mistake. */
    public static UncheckedIOException unchecked(InputException mistake) {
        return new UncheckedIOException(new IOException(mistake));
    }

    Posts posts() {
        Posts posts = kept.get();
        return posts == null ? read() : posts;
    }

    private synchronized Posts read() {
        Posts posts = kept.get();
        if (posts == null) {
            try {
                posts = source.read();
            } catch (InputException mistake) {
                throw unchecked(mistake);
            }
            voids = posts.voids();
            flooded = posts.flooded();
            kept = new SoftReference<>(posts);
        }
        return posts;
    }
}
