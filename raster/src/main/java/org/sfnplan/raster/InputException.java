package org.sfnplan.raster;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fault in what the user gave. The message names the place, the cause and the remedy, and is shown as it is. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String portuguese;
    private final @Nullable String key;

    public InputException(String message) {
        this(message, null, null, null);
    }

    /** In English, which is the message, and in Portuguese. */
    public InputException(Notice message) {
        this(message.en(), message.pt(), null, null);
    }

    private InputException(
            String message, @Nullable String portuguese, @Nullable String key, @Nullable Throwable cause) {
        super(message, cause);
        this.portuguese = portuguese;
        this.key = key;
    }

    public InputException(String message, Throwable cause) {
        this(message, null, null, cause);
    }

    public InputException(Notice message, Throwable cause) {
        this(message.en(), message.pt(), null, cause);
    }

    /** The same fault, with a temporary file called by the name that the user knows. */
    public InputException renaming(Path file, Object name) {
        return new InputException(
                notice().en().replace(file.toString(), name.toString()),
                notice().pt().replace(file.toString(), name.toString()),
                key,
                this);
    }

    /** The message in both languages; English stands in where there is no Portuguese. */
    public Notice notice() {
        String english = String.valueOf(getMessage());
        return new Notice(english, Objects.requireNonNullElse(portuguese, english));
    }

    /** The same fault, with its place before it. */
    public InputException at(Object place) {
        return new InputException(place + ": " + getMessage(), place + ": " + notice().pt(), key, this);
    }

    /** The same fault, to be mended at a scenario key, such as {@code transmitters[1].lat}, that its place does not name. */
    public InputException mendAt(String scenarioKey) {
        return new InputException(String.valueOf(getMessage()), portuguese, scenarioKey, this);
    }

    public Optional<String> key() {
        return Optional.ofNullable(key);
    }

    /** A file or folder that could not be read or written; {@code action} is "read" or "write". */
    public static InputException cannot(String action, Path path, IOException cause) {
        return new InputException(path + ": cannot " + action + " it: " + reason(cause) + ".", cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder. Check the path";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, and a folder is needed there";
        }
        if (cause instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return Objects.requireNonNullElse(cause.getMessage(), "input or output failed");
    }
}
