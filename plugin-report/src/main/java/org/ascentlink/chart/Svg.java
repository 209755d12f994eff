package org.ascentlink.chart;

import java.awt.geom.Rectangle2D;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.JFreeChart;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A chart as an {@code svg} element that scales with its page. Text stays text, for the reader's fonts to draw. */
public final class Svg {
    private Svg() {}

    /** Every id in the element starts with {@code id}, so that several can share a page. */
    public static String of(JFreeChart chart, int width, int height, String id) {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGraphics2D g = new SVGGraphics2D(context(document, id), false);
            chart.draw(g, new Rectangle2D.Double(0, 0, width, height));
            Element root = g.getRoot();
            g.dispose();
            // Batik names this one itself, the same in every picture.
            ((Element) root.getElementsByTagName("defs").item(0)).removeAttribute("id");
            root.setAttribute("viewBox", "0 0 " + width + " " + height);
            root.setAttribute("font-family", "sans-serif");
            root.setAttribute("role", "img");
            root.setAttribute(
                    "aria-label",
                    chart.getTitle() == null ? "" : chart.getTitle().getText());
            return markup(root);
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException("the JDK's XML support failed", e);
        }
    }

    private static SVGGeneratorContext context(Document document, String id) {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setPrecision(1);
        context.setImageHandler(new ImageHandlerBase64Encoder() {
            // Batik's own encoder is in a library that we do not bundle.
            @Override
            public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
                try (ImageOutputStream inMemory = new MemoryCacheImageOutputStream(out)) {
                    ImageIO.write(image, "png", inMemory);
                } catch (IOException failure) {
                    throw new SVGGraphics2DIOException(failure);
                }
            }
        });
        context.setIDGenerator(new SVGIDGenerator() {
            @Override
            public String generateID(String kind) {
                return id + "-" + super.generateID(kind);
            }
        });
        return context;
    }

    private static String markup(Element root) throws TransformerException {
        Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
        transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
        StringWriter markup = new StringWriter();
        transformer.transform(new DOMSource(root), new StreamResult(markup));
        return markup.toString();
    }
}
