import { useEffect, useState } from "preact/hooks";

export function scenarioInHash(hash: string): string | null {
  return new URLSearchParams(hash.replace(/^#/, "")).get("scenario") || null;
}

export function hashFor(scenario: string): string {
  return `#${new URLSearchParams({ scenario })}`;
}

/** The scenario named in the address, so that links, reloading and the back button all work. */
export function useRoute(): [string | null, (scenario: string) => void] {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const update = () => setHash(location.hash);
    addEventListener("hashchange", update);
    return () => removeEventListener("hashchange", update);
  }, []);
  return [scenarioInHash(hash), (scenario) => location.assign(hashFor(scenario))];
}
