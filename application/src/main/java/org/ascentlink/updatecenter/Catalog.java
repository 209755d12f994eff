package org.ascentlink.updatecenter;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.ascentlink.text.Message;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** {@code updates.xml}, made of the descriptions that the NBMs carry. */
final class Catalog {
    static final String FILE = "updates.xml";

    private static final String DIGEST = "SHA-512";
    private static final Pattern OUR_LINK = Pattern.compile("org-ascentlink-[\\w.-]+\\.nbm");

    private final Document document = parser().newDocument();
    private final Element root = document.createElement("module_updates");
    private final Map<String, Element> licences = new TreeMap<>();

    /** The Plugin Manager shows the description among the update center's settings. */
    Catalog(Message description) {
        root.setAttribute(
                "timestamp",
                DateTimeFormatter.ofPattern("ss/mm/HH/dd/MM/yyyy").format(ZonedDateTime.now(ZoneOffset.UTC)));
        document.appendChild(root);
        root.appendChild(document.createElement("content_description")).setTextContent(description.text());
    }

    /** The files that an earlier catalog of ours links to. */
    static List<String> links(Path file) throws IOException, Refusal {
        List<String> links;
        try (InputStream in = Files.newInputStream(file)) {
            links = elements(parser().parse(in).getDocumentElement(), "module").stream()
                    .map(module -> module.getAttribute("distribution"))
                    .toList();
        } catch (SAXException notXml) {
            links = List.of();
        }
        if (links.isEmpty() || !links.stream().allMatch(OUR_LINK.asMatchPredicate())) {
            throw new Refusal(UpdateSiteText.FOREIGN_CATALOG.with(file.toString()));
        }
        return links;
    }

    /** Lists an NBM, and gives the name that it must have beside the catalog. Other bytes get another name. */
    String add(Path nbm) throws IOException {
        Element module = (Element) document.importNode(description(nbm), true);
        for (Element licence : elements(module, "license")) {
            licences.put(licence.getAttribute("name"), (Element) module.removeChild(licence));
        }
        Element manifest = elements(module, "manifest").get(0);
        Element digest = document.createElement("message_digest");
        digest.setAttribute("algorithm", DIGEST);
        digest.setAttribute("value", digest(nbm));
        // Drops the old indentation with the children.
        module.setTextContent("");
        module.appendChild(manifest);
        module.appendChild(digest);

        String link = "%s-%s-%.8s.nbm"
                .formatted(
                        module.getAttribute("codenamebase").replace('.', '-'),
                        manifest.getAttribute("OpenIDE-Module-Specification-Version"),
                        digest.getAttribute("value"));
        module.setAttribute("distribution", link);
        module.setAttribute("downloadsize", Long.toString(Files.size(nbm)));
        // With a cluster's name, a foreign host would add that cluster to its own installation.
        module.removeAttribute("targetcluster");
        root.appendChild(module);
        return link;
    }

    void write(Path file) throws IOException {
        licences.values().forEach(root::appendChild);
        try (OutputStream out = Files.newOutputStream(file)) {
            Transformer writer = TransformerFactory.newInstance().newTransformer();
            // Hosts from 12.1 on carry this DTD, and so never fetch it.
            writer.setOutputProperty(OutputKeys.DOCTYPE_PUBLIC, "-//NetBeans//DTD Autoupdate Catalog 2.8//EN");
            writer.setOutputProperty(
                    OutputKeys.DOCTYPE_SYSTEM, "http://www.netbeans.org/dtds/autoupdate-catalog-2_8.dtd");
            writer.setOutputProperty(OutputKeys.INDENT, "yes");
            writer.transform(new DOMSource(document), new StreamResult(out));
        } catch (TransformerException failure) {
            throw new IOException(failure);
        }
    }

    private static Element description(Path nbm) throws IOException {
        try (ZipFile zip = new ZipFile(nbm.toFile())) {
            return parser().parse(zip.getInputStream(zip.getEntry("Info/info.xml")))
                    .getDocumentElement();
        } catch (SAXException failure) {
            throw new IOException(failure);
        }
    }

    private static String digest(Path file) throws IOException {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance(DIGEST).digest(Files.readAllBytes(file)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static List<Element> elements(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    /** It fetches no DTD or entity, and prints nothing. */
    private static DocumentBuilder parser() {
        try {
            DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
            parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
            parser.setErrorHandler(new DefaultHandler());
            return parser;
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
