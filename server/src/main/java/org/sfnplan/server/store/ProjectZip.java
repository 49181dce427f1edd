package org.sfnplan.server.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.sfnplan.planning.scenario.ScenarioDocument;
import org.sfnplan.raster.InputException;
import org.sfnplan.raster.Notice;
import org.sfnplan.server.export.Json;

/** A project as a zip: scenario.yaml, which the command line runs, beside its files. No entry's name becomes a path. */
final class ProjectZip {
    /** Level ground packs a thousandfold, so only what unpacks to more than this is held to the ratio. */
    private static final long FREE_BYTES = 256L << 20;

    private static final int MAX_RATIO = 100;
    /** What Windows in Brazil writes names in, where an entry is not marked as UTF-8. */
    private static final Charset DOS = Charset.forName("IBM850");

    private final Uploads uploads;
    private final Limits limits;

    ProjectZip(Uploads uploads, Limits limits) {
        this.uploads = uploads;
        this.limits = limits;
    }

    void write(Content content, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(FileNames.SCENARIO));
            zip.write(ScenarioDocument.toYaml(content.scenario(), List.of()).getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<String, Upload> file : content.files().entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                Files.copy(uploads.content(file.getValue()), zip);
            }
        }
    }

    Content read(InputStream in) throws IOException {
        // The list of entries is at a zip's end, and without it a download that was cut short would pass for whole.
        Upload packed = uploads.save(in, limits.projectBytes());
        try (ZipFile zip = new ZipFile(uploads.content(packed).toFile(), DOS)) {
            return read(zip, Math.max(FREE_BYTES, MAX_RATIO * packed.bytes()));
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new InputException(new Notice(
                    "This is not a whole zip file. Download or pack the project again.",
                    "Isto não é um arquivo zip íntegro. Baixe ou compacte o projeto de novo."));
        }
    }

    private Content read(ZipFile zip, long maxBytes) throws IOException {
        SortedMap<String, ZipEntry> entries = entries(zip);
        String scenario = scenarioAmong(entries.keySet());
        ZipEntry scenarioEntry = Objects.requireNonNull(entries.remove(scenario));
        if (scenarioEntry.getSize() > Limits.SCENARIO_BYTES
                || entries.values().stream().mapToDouble(ZipEntry::getSize).sum()
                        > Math.min(maxBytes, limits.projectBytes())) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE,
                    new Notice(
                            "This zip unpacks to too much. Leave the large files out, and upload them to the project afterwards.",
                            "Este zip fica grande demais ao ser aberto. Deixe de fora os arquivos grandes e envie-os depois ao projeto."));
        }
        SortedMap<String, Upload> files = new TreeMap<>();
        for (Map.Entry<String, ZipEntry> entry : entries.entrySet()) {
            String name = FileNames.checked(lastName(entry.getKey()));
            FileNames.requireDistinct(name, files.keySet());
            if (entry.getValue().getSize() > limits.roomBeside(files.values())) {
                throw limits.exceeded();
            }
            if (files.put(name, unpack(zip, entry.getValue())) != null) {
                throw new InputException(Notice.of(
                        "The zip has two files named '%s'. Rename one.",
                        "O zip tem dois arquivos chamados '%s'. Renomeie um deles.", name));
            }
        }
        Content alone =
                new Content(Json.object(), new TreeMap<>(Map.of(FileNames.SCENARIO, unpack(zip, scenarioEntry))));
        ObjectNode document =
                ScenarioDocument.parse(uploads.find(alone, FileNames.SCENARIO).orElseThrow());
        document.remove("$schema");
        String folder = scenario.substring(0, scenario.lastIndexOf('/') + 1);
        return new Content(
                Copier.withFlatTerrain((ObjectNode) flattened(document, "", folder, entries.keySet())), files);
    }

    private SortedMap<String, ZipEntry> entries(ZipFile zip) throws ZipException {
        SortedMap<String, ZipEntry> entries = new TreeMap<>();
        for (ZipEntry entry : zip.stream().toList()) {
            String path = entry.getName().replace('\\', '/');
            if (path.matches("(?s)/.*|.*:.*|(.*/)?\\.\\.(/.*)?")) {
                throw new InputException(Notice.of(
                        "The zip's entry '%s' points outside it. Pack the project's folder again.",
                        "A entrada '%s' aponta para fora do zip. Compacte de novo a pasta do projeto.", path));
            }
            if (!path.endsWith("/")
                    && !lastName(path).startsWith(".")
                    && (entries.put(path, entry) != null || entry.getSize() < 0)) {
                throw new ZipException(path);
            }
        }
        if (entries.size() > limits.files() + 1) {
            throw limits.tooManyFiles();
        }
        return entries;
    }

    /** Stops at the size that the entry declares, which is what the limits were checked against. */
    private Upload unpack(ZipFile zip, ZipEntry entry) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            Upload upload = uploads.save(in, entry.getSize());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName());
            }
            return upload;
        }
    }

    private static String scenarioAmong(Set<String> paths) {
        List<String> named = paths.stream()
                .filter(path -> lastName(path).equals(FileNames.SCENARIO))
                .toList();
        List<String> found = named.isEmpty()
                ? paths.stream().filter(path -> path.matches("(?i).*\\.ya?ml")).toList()
                : named;
        if (found.size() != 1) {
            throw new InputException(new Notice(
                    "The zip must hold one scenario. Name it scenario.yaml.",
                    "O zip deve conter um cenário. Dê a ele o nome scenario.yaml."));
        }
        return found.getFirst();
    }

    /** A project has no folders: a path to a file becomes its name, and a folder of terrain the list of its rasters. */
    private static JsonNode flattened(JsonNode node, String key, String folder, Set<String> paths) {
        if (node instanceof ObjectNode object) {
            object.properties()
                    .forEach(entry -> entry.setValue(flattened(entry.getValue(), entry.getKey(), folder, paths)));
        } else if (node.isArray()) {
            return Json.array(node.valueStream().toList(), item -> flattened(item, key, folder, paths));
        } else if (node.isTextual()) {
            String path = folder + node.asText().replace('\\', '/').replaceAll("^\\.(/|$)|/$", "");
            if (paths.contains(path)) {
                return TextNode.valueOf(lastName(path));
            }
            String inside = path.equals(folder) ? folder : path + "/";
            List<String> rasters = paths.stream()
                    .filter(each -> key.equals("terrain") && each.startsWith(inside))
                    .map(ProjectZip::lastName)
                    .filter(Copier::isRaster)
                    .toList();
            return rasters.isEmpty() ? node : Json.of(rasters);
        }
        return node;
    }

    private static String lastName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
