package org.surgecast.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.HexFormat;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.surgecast.InvalidInputException;

/** Walks one XML part of a workbook in bounded memory. Names are local, so any prefix or namespace will do. */
final class Xml {
    private static final int MAX_DEPTH = 100;

    /** The parser holds a whole tag or comment in memory, though it hands over text in pieces. */
    private static final int LONGEST_TAG = 1 << 22;

    private final String part;
    private final XMLStreamReader in;
    private int depth;
    private int readSinceEvent;

    /** The stream must support marks. */
    Xml(String part, InputStream bytes) throws IOException {
        this.part = part;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // No entity can be declared, and these limits would count each escaped ampersand.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        try {
            in = factory.createXMLStreamReader(new Metered(decode(bytes)));
        } catch (XMLStreamException | MissingResourceException e) {
            throw malformed(e);
        }
    }

    /** The parser is given characters, since on bad bytes it would print to standard error. */
    static Reader decode(InputStream bytes) throws IOException {
        String mark = HexFormat.of().formatHex(Source.peek(bytes, 3));
        if (mark.equals("efbbbf")) {
            bytes.skipNBytes(3);
        }
        return new InputStreamReader(bytes, mark.startsWith("fffe") || mark.startsWith("feff") ? UTF_16 : UTF_8);
    }

    /** Moves to the next element of this name, or to the end of the part. */
    boolean advanceTo(String element) {
        while (nextWithin(0)) {
            if (name().equals(element)) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next element below the open one of this {@linkplain #depth depth}, or to that one's end. */
    boolean nextWithin(int enclosing) {
        while (depth >= enclosing && in.getEventType() != END_DOCUMENT) {
            if (step() == START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Of the current element; the root's is 1. */
    int depth() {
        return depth;
    }

    String name() {
        return in.getLocalName();
    }

    /** Empty if there is none. */
    String attribute(String name) {
        return Objects.requireNonNullElse(in.getAttributeValue(null, name), "");
    }

    boolean isSet(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /** Reads to the end of the current element. */
    String text(int longest) {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            step();
            if (in.isCharacters()) {
                text.append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
                if (text.length() > longest) {
                    throw Rows.tooLong(0, longest);
                }
            }
        }
        return text.toString();
    }

    /** An index or a row's number, from an attribute or a text of this part. */
    int wholeNumber(String digits) {
        try {
            int number = Integer.parseInt(digits.strip());
            if (number >= 0) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw malformed(e);
        }
        throw damaged("has the negative index " + Text.quote(digits));
    }

    InvalidInputException damaged(String fault) {
        return new InvalidInputException(describe(fault));
    }

    private int step() {
        readSinceEvent = 0;
        try {
            int event = in.next();
            depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
            if (event == DTD || depth > MAX_DEPTH) {
                throw damaged(event == DTD ? "declares a document type" : "is nested too deeply");
            }
            return event;
        } catch (XMLStreamException | MissingResourceException e) {
            // The JDK's parser lacks the text for some of its own complaints.
            throw malformed(e);
        }
    }

    private InvalidInputException malformed(Exception cause) {
        return new InvalidInputException(describe("is malformed"), cause);
    }

    private String describe(String fault) {
        return "the workbook is damaged: its part " + Text.quote(part) + " " + fault + "; download or save it again";
    }

    private final class Metered extends FilterReader {
        Metered(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            readSinceEvent += count;
            if (readSinceEvent > LONGEST_TAG) {
                throw damaged("has a tag that never ends");
            }
            return count;
        }
    }
}
