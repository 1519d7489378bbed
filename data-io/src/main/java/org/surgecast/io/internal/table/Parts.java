package org.surgecast.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.ZipDirectory.Member;

/** The parts of an Office document, found by the links between them however their names are spelt. */
final class Parts {
    /** The type is the last word of its URI, which Strict and Transitional OOXML share. */
    record Link(String id, String type, String part) {}

    private static final int MAX_LINKS = 50_000;

    private final Archive archive;
    private final Map<String, Member> members = new HashMap<>();

    Parts(Archive archive) {
        this.archive = archive;
        archive.members().forEach(member -> members.put(keyOf(member.name()), member));
    }

    boolean has(String part) {
        return members.containsKey(keyOf(part));
    }

    InputStream open(String part) {
        Member member = members.get(keyOf(part));
        if (member == null) {
            throw new InvalidInputException(
                    "the workbook is damaged: it lacks its part " + Text.quote(part) + "; download or save it again");
        }
        return archive.open(member);
    }

    Xml xml(String part) throws IOException {
        return new Xml(part, open(part));
    }

    /** The links that leave a part, or for the empty name, the document itself. */
    List<Link> linksOf(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (has(list)) {
            Xml xml = xml(list);
            while (xml.advanceTo("Relationship")) {
                String type = xml.attribute("Type");
                String target = xml.attribute("Target").replace('\\', '/');
                links.add(new Link(
                        xml.attribute("Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        normalised(target.startsWith("/") ? target : folder + target)));
                if (links.size() > MAX_LINKS) {
                    throw xml.damaged("has too many links");
                }
            }
        }
        return links;
    }

    /** The part that is linked with this type, or else the one where Excel would put it. */
    static String linked(List<Link> links, String type, String usual) {
        return links.stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .findFirst()
                .orElse(usual);
    }

    private static String normalised(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static String keyOf(String name) {
        String escaped = normalised(name).replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
        return URLDecoder.decode(escaped, UTF_8).toLowerCase(Locale.ROOT);
    }
}
