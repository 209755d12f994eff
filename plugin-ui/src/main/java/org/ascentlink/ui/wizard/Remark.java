package org.ascentlink.ui.wizard;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ascentlink.io.schema.Key;
import org.ascentlink.setup.TypedBlock;
import org.ascentlink.text.Message;
import org.ascentlink.ui.windows.Symbol;

/** What a page has to say about its values, and whether that keeps the user from going on. */
record Remark(Symbol symbol, String text, boolean blocks) {
    static Remark wrong(String text) {
        return new Remark(Symbol.ERROR, text, true);
    }

    static Remark missing(String text) {
        return new Remark(Symbol.INFO, text, true);
    }

    static Remark warning(String text) {
        return new Remark(Symbol.WARNING, text, false);
    }

    /** What is wrong with a key's text, in a sentence that {@code placed} makes of the cause. */
    static Optional<Remark> on(TypedBlock typed, Key key, Function<Message, String> placed) {
        return typed.fault(key).map(placed).map(typed.shown(key).isEmpty() ? Remark::missing : Remark::wrong);
    }

    /** A wrong value comes before one that is only not typed yet. */
    static Optional<Remark> foremost(Stream<Optional<Remark>> remarks) {
        return remarks.flatMap(Optional::stream).min(Comparator.comparing(remark -> remark.symbol() != Symbol.ERROR));
    }
}
