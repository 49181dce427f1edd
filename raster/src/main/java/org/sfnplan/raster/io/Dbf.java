package org.sfnplan.raster.io;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The dBASE table that holds a shapefile's properties. */
final class Dbf {
    private static final int FIELD_BYTES = 32;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
    /** The DOS code pages that the header's language byte may name. */
    private static final Map<Integer, String> DOS_PAGES =
            Map.of(0x01, "437", 0x02, "850", 0x22, "850", 0x24, "860", 0x37, "850");

    private record Field(String name, boolean isNumber, int offset, int length) {}

    private final byte[] bytes;
    private final Optional<Charset> charset;
    private final List<Field> fields = new ArrayList<>();
    private final int size;
    private final int start;
    private final int rowBytes;

    /** {@code codePage} is the text of the .cpg, or empty. */
    Dbf(byte[] bytes, String codePage, FeatureSink sink) {
        this.bytes = bytes;
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        size = header.getInt(4);
        start = header.getChar(8);
        rowBytes = header.getChar(10);
        charset = charset(codePage.isBlank() ? DOS_PAGES.getOrDefault((int) bytes[29], "") : codePage);
        int offset = 1;
        for (int at = FIELD_BYTES; at + FIELD_BYTES <= start && bytes[at] != '\r'; at += FIELD_BYTES) {
            int length = Byte.toUnsignedInt(bytes[at + 16]);
            fields.add(new Field(text(at, 11), bytes[at + 11] == 'N' || bytes[at + 11] == 'F', offset, length));
            offset += length;
        }
        if (size < 0
                || offset > rowBytes
                || fields.size() >= rowBytes
                || start + (long) size * rowBytes > bytes.length) {
            throw Shapefile.damaged(sink);
        }
    }

    /** None for UTF-8 and Windows-1252, which are told apart by their bytes, as files often name the wrong one. */
    private static Optional<Charset> charset(String codePage) {
        String name = codePage.replaceAll("(?i)ANSI|OEM|[^\\w-]", "");
        if (name.matches("(?i)|UTF-?8|65001|.*1252")) {
            return Optional.empty();
        }
        String known = name.matches("8859-?\\d+")
                ? name.replaceFirst("8859-?", "ISO-8859-")
                : name.matches("\\d+") ? "cp" + name : name;
        return Optional.ofNullable(Charset.forName(known, null));
    }

    int size() {
        return size;
    }

    boolean isDeleted(int row) {
        return bytes[start + row * rowBytes] == '*';
    }

    ObjectNode row(int row) {
        ObjectNode properties = JsonNodeFactory.instance.objectNode();
        for (Field field : fields) {
            String text = text(start + row * rowBytes + field.offset(), field.length());
            if (field.isNumber() && NUMBER.matcher(text).matches()) {
                properties.put(field.name(), Double.parseDouble(text));
            } else {
                // Asterisks are how an empty number is written.
                properties.put(
                        field.name(), text.isEmpty() || (field.isNumber() && text.startsWith("*")) ? null : text);
            }
        }
        return properties;
    }

    private String text(int from, int length) {
        int end = from;
        while (end < from + length && bytes[end] != 0) {
            end++;
        }
        byte[] own = Arrays.copyOfRange(bytes, from, end);
        return (charset.isPresent() ? new String(own, charset.get()) : TextFile.decode(own)).strip();
    }
}
