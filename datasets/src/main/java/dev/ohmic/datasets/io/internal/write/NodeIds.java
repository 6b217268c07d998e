package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.graph.Labels;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;

/** GraphML's ids are name tokens of XML. A label that is one is its vertex's id, and any other gets an id like it. */
final class NodeIds {
    private final Labels labels;
    private final Map<String, String> changed = new LinkedHashMap<>();
    private @Nullable Document judge;

    NodeIds(Labels labels) {
        this.labels = labels;
        Set<String> taken = new HashSet<>();
        for (int vertex = 0; vertex < labels.size() && !labels.areIntegers(); vertex++) {
            String label = labels.label(vertex);
            if (!isToken(label)) {
                String id = label.replaceAll("[^\\w.:-]", "_");
                while (labels.vertex(id) >= 0 || !taken.add(id)) {
                    id += "." + vertex;
                }
                changed.put(label, id);
            }
        }
    }

    /** Which letters count differs between editions of XML, so beyond ASCII the JDK's own parser is asked. */
    private boolean isToken(String label) {
        if (label.chars().anyMatch(c -> c < 128 && !Character.isLetterOrDigit(c) && "._:-".indexOf(c) < 0)) {
            return false;
        } else if (label.chars().allMatch(c -> c < 128)) {
            return true;
        }
        try {
            if (judge == null) {
                judge = DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .newDocument();
            }
            judge.createElement("a" + label);
            return true;
        } catch (DOMException | ParserConfigurationException notAName) {
            return false;
        }
    }

    /** The labels that are not their own ids. */
    Set<String> changed() {
        return changed.keySet();
    }

    String of(int vertex) {
        String label = labels.label(vertex);
        return changed.getOrDefault(label, label);
    }
}
