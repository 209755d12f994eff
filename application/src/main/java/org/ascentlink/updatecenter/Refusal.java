package org.ascentlink.updatecenter;

import org.ascentlink.text.Message;

/** A mistake in what the builder asked for. Nothing has been written. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    Refusal(Message reason) {
        super(reason.text());
    }
}
