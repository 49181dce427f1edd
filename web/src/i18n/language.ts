export type Language = "pt" | "en";

export const LOCALES: Record<Language, string> = { pt: "pt-BR", en: "en" };

const STORAGE_KEY = "sfnplan.language";

/** The remembered choice, else the first of the browser's languages that we speak, else English. */
export function chooseLanguage(remembered: string | null, preferred: readonly string[]): Language {
  const codes = [remembered, ...preferred.map((tag) => tag.toLowerCase().split("-")[0])];
  return codes.find((code) => code === "pt" || code === "en") ?? "en";
}

export function initialLanguage(): Language {
  try {
    return chooseLanguage(localStorage.getItem(STORAGE_KEY), navigator.languages);
  } catch {
    return chooseLanguage(null, navigator.languages);
  }
}

export function rememberLanguage(language: Language): void {
  try {
    localStorage.setItem(STORAGE_KEY, language);
  } catch {
    // The browser forbids storage; the choice lasts until the page is closed.
  }
}
