package org.sfnplan.server.store;

/** Something could not be saved or loaded, most often because the disk is full. What was saved before is whole. */
public final class StorageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StorageException(Exception cause) {
        super(cause.getMessage(), cause);
    }
}
