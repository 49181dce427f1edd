package org.sfnplan.server.store;

import java.util.List;

/** The database's layout, as the steps that build it. A step that has been released is never changed. */
final class Migrations {
    static final List<String> ALL = List.of("""
            CREATE TABLE project (
                id TEXT PRIMARY KEY,
                name TEXT NOT NULL,
                revision INTEGER NOT NULL,
                updated INTEGER NOT NULL
            ) STRICT;
            CREATE TABLE revision (
                project TEXT NOT NULL REFERENCES project ON DELETE CASCADE,
                number INTEGER NOT NULL,
                scenario TEXT NOT NULL,
                files TEXT NOT NULL,
                undo_to INTEGER NOT NULL,
                redo_to INTEGER NOT NULL,
                PRIMARY KEY (project, number)
            ) STRICT;
            """, """
            CREATE TABLE job (
                number INTEGER PRIMARY KEY,
                id TEXT NOT NULL UNIQUE,
                project TEXT REFERENCES project ON DELETE CASCADE,
                files TEXT NOT NULL,
                description TEXT NOT NULL,
                scenario TEXT NOT NULL DEFAULT '{}',
                solutions TEXT NOT NULL DEFAULT '[]'
            ) STRICT;
            CREATE INDEX job_by_project ON job (project);
            """, """
            ALTER TABLE project ADD COLUMN kind TEXT NOT NULL DEFAULT 'network';
            """);

    private Migrations() {}
}
