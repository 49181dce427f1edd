import { useEffect, useState } from "preact/hooks";
import { api } from "./api/client";
import { I18nContext, translations } from "./i18n/context";
import { initialLanguage, type Language, LOCALES, rememberLanguage } from "./i18n/language";
import { PAGES } from "./pages";
import { Header } from "./panels/Header";
import { useRoute } from "./state/route";
import { useResource } from "./state/useResource";
import { Pending } from "./ui/Pending";
import { Workspace } from "./Workspace";

export function App() {
  const [language, setLanguage] = useState(initialLanguage);
  const route = useRoute();
  const page = PAGES.find(({ id }) => route?.kind === "page" && id === route.id);
  const list = useResource("scenarios", (_, signal) => api.scenarios(signal));
  const entries = list.value?.scenarios ?? [];
  const id = page ? null : (route?.id ?? entries[0]?.id ?? null);
  const scenario = useResource(id, api.scenario);
  const i18n = translations[language];

  useEffect(() => {
    document.documentElement.lang = LOCALES[language];
    document.title = scenario.value ? `${scenario.value.name} – sfnplan` : "sfnplan";
  }, [language, scenario.value]);

  function switchLanguage(chosen: Language) {
    rememberLanguage(chosen);
    setLanguage(chosen);
  }

  return (
    <I18nContext.Provider value={i18n}>
      <Header page={page} onLanguage={switchLanguage} />
      {page ? (
        <page.Content />
      ) : scenario.value ? (
        <Workspace key={scenario.value.id} start={scenario.value} />
      ) : (
        <main class="placeholder">
          {list.value && id === null ? i18n.t.noScenarios : <Pending resource={list.value ? scenario : list} />}
        </main>
      )}
    </I18nContext.Provider>
  );
}
