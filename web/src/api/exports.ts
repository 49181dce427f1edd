import type { Language } from "../i18n/language";
import { request, scenarioPath } from "./client";
import type { Job } from "./types";

export const FORMATS = ["qgis", "kmz", "report", "xlsx", "csv"] as const;
export type ExportFormat = (typeof FORMATS)[number];

export interface Export extends Pick<Job, "id" | "state" | "progress" | "error" | "error_pt"> {
  file: { name: string; bytes: number; url: string } | null;
}

const exportPath = (id: string) => `/api/exports/${encodeURIComponent(id)}`;

export const exportsApi = {
  start: (view: string, format: ExportFormat, lang: Language) =>
    request<Export>(`${scenarioPath(view)}/exports`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ format, lang }),
    }),

  state: (id: string) => request<Export>(exportPath(id), {}),

  cancel: (id: string) => request<Export>(exportPath(id), { method: "DELETE" }),
};
