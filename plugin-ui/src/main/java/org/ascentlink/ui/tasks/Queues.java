package org.ascentlink.ui.tasks;

import org.openide.util.RequestProcessor;

/**
 * The workbench's threads. A queue of one thread does first what is asked first, and is apart from the others so that it
 * never waits for them. Brief work that needs no order takes the platform's own pool.
 */
public final class Queues {
    /** Analyses and searches, side by side. */
    public static final RequestProcessor ANALYSING = queue("analysing", 6);

    /** Charts, none of which can be drawn twice at once. */
    public static final RequestProcessor DRAWING = queue("drawing", 1);

    /** What a window works out from a result: a budget, the time under the mouse, sorted or copied rows. */
    public static final RequestProcessor VIEWING = queue("viewing", 1);

    /** The files behind a form, and the station library. */
    public static final RequestProcessor FORMS = queue("forms", 1);

    /** Results and exports, which may go to one folder. */
    public static final RequestProcessor WRITING = queue("writing", 1);

    /** The open scenarios' files, and changes to them. */
    public static final RequestProcessor WATCHING = queue("watching", 1);

    /** Unsaved edits alone, so that no slow file keeps them from the disk. */
    public static final RequestProcessor KEEPING = queue("keeping", 1);

    private Queues() {}

    private static RequestProcessor queue(String name, int threads) {
        return new RequestProcessor("Ascent Link " + name, threads);
    }
}
