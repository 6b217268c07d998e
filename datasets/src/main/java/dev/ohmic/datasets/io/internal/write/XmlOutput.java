package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.internal.text.Words;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Writes XML with the JDK's serializer. Its StAX writer would leave tabs and line ends in attributes bare, and a reader
 * takes those for blanks.
 */
final class XmlOutput {
    private interface Step {
        void run() throws SAXException;
    }

    private final TransformerHandler xml;

    XmlOutput(OutputStream out) throws IOException {
        try {
            xml = ((SAXTransformerFactory) TransformerFactory.newDefaultInstance()).newTransformerHandler();
        } catch (TransformerConfigurationException e) {
            throw new IllegalStateException(e);
        }
        xml.setResult(new StreamResult(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))));
        run(xml::startDocument);
    }

    /** Takes the attributes as names and values in turn. */
    XmlOutput start(String element, String... attributes) throws IOException {
        AttributesImpl all = new AttributesImpl();
        for (int at = 0; at < attributes.length; at += 2) {
            all.addAttribute("", "", attributes[at], "CDATA", checked(attributes[at + 1]));
        }
        return run(() -> xml.startElement("", "", element, all));
    }

    XmlOutput text(String text) throws IOException {
        return run(() -> xml.characters(checked(text).toCharArray(), 0, text.length()));
    }

    XmlOutput end(String element) throws IOException {
        return run(() -> xml.endElement("", "", element));
    }

    void finish() throws IOException {
        run(xml::endDocument);
    }

    private XmlOutput run(Step step) throws IOException {
        try {
            step.run();
            return this;
        } catch (SAXException e) {
            throw e.getException() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    /** The serializer would write these as references that no parser takes. */
    private static String checked(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if ((c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= 0xfffe) {
                throw new IllegalArgumentException(
                        Words.quote(text) + " holds a control character, which XML forbids; write GML or an edge list");
            }
        }
        return text;
    }
}
