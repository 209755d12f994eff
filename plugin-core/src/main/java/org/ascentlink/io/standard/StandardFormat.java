package org.ascentlink.io.standard;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ascentlink.io.table.TableReader;
import org.ascentlink.io.table.TextFile;
import org.ascentlink.text.InputException;
import org.ascentlink.text.Phrase;
import org.ascentlink.text.Place;
import org.jspecify.annotations.Nullable;

/** A format that says what it is in its first lines. */
public enum StandardFormat implements Phrase {
    OEM("CCSDS OEM"),
    AEM("CCSDS AEM"),
    OTHER_CCSDS("a CCSDS message other than OEM and AEM"),
    NDM("CCSDS NDM"),
    STK_EPHEMERIS("STK ephemeris"),
    STK_ATTITUDE("STK attitude"),
    STK_MASK("STK mask"),
    OTHER_STK("an STK file other than an ephemeris, an attitude and a mask"),
    GMAT_MASK("GMAT mask"),
    GMAT_CONE("GMAT field of view, in cone and clock angles");

    private static final Pattern VERSION = Pattern.compile("CCSDS_([A-Z]{3})_VERS\\s*=.*");

    private final String english;

    StandardFormat(String english) {
        this.english = english;
    }

    @Override
    public String english() {
        return english;
    }

    /** Empty for a table. */
    public static Optional<StandardFormat> of(Path file, @Nullable Charset encoding) throws InputException {
        if (TableReader.isWorkbook(file)) {
            return Optional.empty();
        }
        String start = TextFile.of(file, encoding).start();
        if (isXml(start)) {
            return ofXml(file, start);
        }
        boolean stamped = false;
        for (String line : start.lines().filter(StandardFormat::startsWithWord).toList()) {
            String words = line.strip().toUpperCase(Locale.ROOT).replaceAll("\\s+", " ");
            Matcher version = VERSION.matcher(words);
            if (version.matches()) {
                return Optional.of(ofMessage(version.group(1)));
            }
            StandardFormat format =
                    switch (StkFile.withoutComment(words)) {
                        case "BEGIN EPHEMERIS" -> STK_EPHEMERIS;
                        case "BEGIN ATTITUDE" -> STK_ATTITUDE;
                        case "BEGIN AZELMASK", "BEGIN AZELMASKDATA" -> STK_MASK;
                        case "AZIMUTHELEVATIONANGLES" -> GMAT_MASK;
                        case "CONECLOCKANGLES", "CLOCKCONEANGLES" -> GMAT_CONE;
                        default -> null;
                    };
            if (format != null) {
                return Optional.of(format);
            }
            stamped |= words.startsWith("STK.V.");
        }
        return stamped ? Optional.of(OTHER_STK) : Optional.empty();
    }

    private static boolean startsWithWord(String line) {
        return !line.isBlank() && Character.isLetter(line.stripLeading().charAt(0));
    }

    public static boolean isXml(String start) {
        return start.stripLeading().startsWith("<");
    }

    /** A DOCTYPE can only stand before the root, so no later parser meets one. */
    private static Optional<StandardFormat> ofXml(Path file, String start) throws InputException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        if (start.contains("<!DOCTYPE")) {
            throw new InputException(Place.of(file), StandardText.DOCTYPE.with());
        }
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(start));
            xml.nextTag();
            String root = xml.getLocalName().toUpperCase(Locale.ROOT);
            return root.matches("[A-Z]{2}M") ? Optional.of(ofMessage(root)) : Optional.empty();
        } catch (XMLStreamException e) {
            if (start.stripLeading().startsWith("<?xml")) {
                throw new InputException(
                        Place.of(file),
                        StandardText.MALFORMED.with(
                                String.valueOf(e.getMessage()).replace('\n', ' ')),
                        e);
            }
            return Optional.empty();
        }
    }

    private static StandardFormat ofMessage(String name) {
        return Stream.of(OEM, AEM, NDM)
                .filter(format -> format.name().equals(name))
                .findFirst()
                .orElse(OTHER_CCSDS);
    }
}
