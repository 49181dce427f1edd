package org.sfnplan.server.api;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.util.Objects;
import java.util.regex.Pattern;

/** Keeps other web sites from using a server on the user's own machine through the user's browser. */
record Guard(boolean loopback) {
    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?", Pattern.CASE_INSENSITIVE);
    private static final String POLICY = "default-src 'self'; img-src 'self' data: blob:;"
            + " style-src 'self' 'unsafe-inline'; worker-src 'self' blob:; frame-ancestors 'none'";

    void check(Context request) {
        request.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                // After a restart, the same address may stand for another scenario or other terrain.
                .header("Cache-Control", "no-cache");
        String host = Objects.requireNonNullElse(request.header("Host"), "");
        if (loopback && !LOOPBACK_HOST.matcher(host).matches()) {
            throw new ForbiddenResponse("This server answers only to localhost.");
        }
        String origin = request.header("Origin");
        if (origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(host)) {
            throw new ForbiddenResponse("This server does not answer pages from other sites.");
        }
    }
}
