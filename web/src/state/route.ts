import { useEffect, useState } from "preact/hooks";

const KINDS = ["page", "project", "scenario"] as const;

export interface Route {
  kind: (typeof KINDS)[number];
  id: string;
}

export function routeInHash(hash: string): Route | null {
  const parameters = new URLSearchParams(hash.replace(/^#/, ""));
  return KINDS.map((kind) => ({ kind, id: parameters.get(kind) ?? "" })).find(({ id }) => id !== "") ?? null;
}

export function hashFor(kind: Route["kind"], id: string): string {
  return `#${new URLSearchParams({ [kind]: id })}`;
}

export function openProject(id: string, tab?: string): void {
  location.assign(hashFor("project", id) + (tab ? `&tab=${tab}` : ""));
}

export function tabInHash(hash: string): string | null {
  return new URLSearchParams(hash.replace(/^#/, "")).get("tab");
}

/** What the address names, so that links, reloading and the back button all work. */
export function useRoute(): Route | null {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const update = () => setHash(location.hash);
    addEventListener("hashchange", update);
    return () => removeEventListener("hashchange", update);
  }, []);
  return routeInHash(hash);
}
