import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { en, type Messages } from "./en";
import { createFormat, type Format } from "./format";
import { type Language, LOCALES } from "./language";
import { pt } from "./pt";

export interface I18n {
  language: Language;
  t: Messages;
  format: Format;
}

export const translations: Record<Language, I18n> = {
  en: { language: "en", t: en, format: createFormat(LOCALES.en) },
  pt: { language: "pt", t: pt, format: createFormat(LOCALES.pt) },
};

export const I18nContext = createContext(translations.en);

export const useI18n = () => useContext(I18nContext);
