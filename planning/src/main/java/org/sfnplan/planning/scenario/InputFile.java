package org.sfnplan.planning.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A YAML or JSON file that is not a scenario, but is read by the same rules and gets the same messages. */
public final class InputFile {
    private final Node root;
    private final Reading reading;

    private InputFile(Node root, Reading reading) {
        this.root = root;
        this.reading = reading;
    }

    /** {@code example} says where to find a file of this kind. */
    public static InputFile read(Path file, String example) {
        return new InputFile(NodeParser.parse(file, example), new Reading());
    }

    /** As an editor holds it. {@link ScenarioDocument#locate} turns its faults into JSON Pointers. */
    public static InputFile of(JsonNode document, ScenarioFiles files) {
        return new InputFile(ScenarioDocument.toNode(document), new Reading(files));
    }

    public boolean has(String key) {
        return root instanceof Node.Mapping mapping && mapping.entries().containsKey(key);
    }

    public Section section(String... keys) {
        return new Value(root, "", reading).section(keys);
    }

    /** The defaults that have been used so far, by key. */
    public Map<String, Object> defaults() {
        return reading.defaults();
    }

    /** The files that have been named so far. */
    public List<Path> paths() {
        return reading.paths().distinct().toList();
    }
}
