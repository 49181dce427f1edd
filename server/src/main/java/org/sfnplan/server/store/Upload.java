package org.sfnplan.server.store;

/** The content of an uploaded file, which never changes. */
public record Upload(String sha256, long bytes) {}
