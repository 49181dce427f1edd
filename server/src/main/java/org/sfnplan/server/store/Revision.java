package org.sfnplan.server.store;

/**
 * One saved state of a project. Undo and redo add revisions too, so a number never stands for two states.
 *
 * @param undoTo the revision that undo brings back, or 0
 * @param redoTo likewise for redo
 */
public record Revision(String project, long number, Content content, long undoTo, long redoTo) {}
