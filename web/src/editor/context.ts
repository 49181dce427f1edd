import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Project, Terrain } from "../api/projects";
import type { Scenario } from "../api/types";
import type { Document } from "../forms/document";
import type { Places } from "../forms/items";
import type { Task } from "../state/useTask";

/** What a click on the map does, in place of inspecting a point. */
export type Tool = "polygon" | "circle" | Places["role"];

/** What the forms and the map's tools know of the open project, and can do to it. */
export interface Editor {
  id: string;
  /** With the edits that are not saved yet. */
  scenario: Document;
  files: Project["files"];
  terrain: Terrain;
  /** The scenario as computed; null whenever it is not that of `scenario`. */
  view: Scenario | null;
  problemAt(path: string): string | undefined;
  hasProblemIn(path: string): boolean;
  edit(change: (scenario: Document) => Document): void;
  /** A change that the server makes, after the edits so far. */
  perform(change: (project: Project) => Promise<Project>): Promise<void>;
  /** `then` has the files' names once all are in the project. */
  upload(files: File[], then: (names: string[], signal: AbortSignal) => unknown): void;
  task: Task;
  tool: Tool | null;
  setTool(tool: Tool | null): void;
  /** The pointer of the place whose form is open. */
  selected: string | null;
  select(path: string | null): void;
}

export const EditorContext = createContext<Editor | null>(null);

export function useEditor(): Editor {
  const editor = useContext(EditorContext);
  if (!editor) throw new Error("There is no project to edit.");
  return editor;
}

/** The part of an editor that forms need. A spectrum study has only this. */
export type DocumentEditor = Pick<Editor, "scenario" | "files" | "problemAt" | "edit" | "upload" | "task">;

export const DocumentContext = createContext<DocumentEditor | null>(null);

export function useDocument(): DocumentEditor {
  const project = useContext(EditorContext);
  const editor = useContext(DocumentContext) ?? project;
  if (!editor) throw new Error("There is nothing to edit.");
  return editor;
}
