import type { ScenarioEntry } from "../api/types";
import { useI18n } from "../i18n/context";
import { type Language, LOCALES } from "../i18n/language";

const LANGUAGES: [Language, string][] = [
  ["pt", "Português"],
  ["en", "English"],
];

interface Props {
  scenarios: ScenarioEntry[];
  current: string | null;
  onScenario(id: string): void;
  onLanguage(language: Language): void;
}

export function Header({ scenarios, current, onScenario, onLanguage }: Props) {
  const { t, language } = useI18n();
  return (
    <header class="header">
      <div class="brand">
        <img src="/favicon.svg" alt="" width="26" height="26" />
        <h1>sfnplan</h1>
        <span>{t.tagline}</span>
      </div>
      <label for="scenario">{t.scenario}</label>
      <select id="scenario" value={current ?? ""} onChange={(event) => onScenario(event.currentTarget.value)}>
        {scenarios.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
      <fieldset class="languages" aria-label={t.language}>
        {LANGUAGES.map(([code, name]) => (
          <button
            key={code}
            type="button"
            lang={LOCALES[code]}
            aria-pressed={code === language}
            onClick={() => onLanguage(code)}
          >
            {name}
          </button>
        ))}
      </fieldset>
    </header>
  );
}
