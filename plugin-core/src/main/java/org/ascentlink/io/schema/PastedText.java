package org.ascentlink.io.schema;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Message;
import org.ascentlink.text.Place;

/** What an editor or a web page leaves in a scenario, and YAML does not allow. It is looked for only after a failure. */
final class PastedText {
    private static final Pattern ODD_SPACE = Pattern.compile("[\\u00A0\\u2000-\\u200B\\u202F\\u3000]");

    private PastedText() {}

    /** The likely cause of the parser's complaint about a line. */
    static Optional<InputException> fault(String text, Path file, int failed) {
        List<String> lines = text.lines().toList();
        for (int number = 1; number <= lines.size(); number++) {
            String line = lines.get(number - 1);
            String indent = line.split("[^-\\h\\u200B]", 2)[0];
            // The parser stops at the line after a key that a space did not end.
            String suspect = number == failed || number == failed - 1 ? line.split("#", 2)[0] : indent;
            Optional<Message> fault = line.strip().startsWith("```") || line.startsWith("~~~")
                    ? Optional.of(SchemaFault.FENCE.with())
                    : (number == failed ? line : indent).contains("\t")
                            ? Optional.of(SchemaFault.TAB.with())
                            : oddSpace(suspect.replaceAll("(?<=[\\p{L}\\p{N}])\\h(?=[\\p{L}\\p{N}])", " "));
            if (fault.isPresent()) {
                return Optional.of(new InputException(Place.of(file, number), fault.get()));
            }
        }
        return Optional.empty();
    }

    static Optional<Message> oddSpace(String text) {
        Matcher space = ODD_SPACE.matcher(text);
        return space.find()
                ? Optional.of(SchemaFault.ODD_SPACE.with(
                        String.format(Locale.ROOT, "U+%04X", space.group().codePointAt(0))))
                : Optional.empty();
    }
}
