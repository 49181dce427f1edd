import { useI18n } from "./context";

/** One feature's texts in both languages, as a hook. The Portuguese must have every key of the English. */
export function defineWords<Words>(en: Words, pt: NoInfer<Words>): () => Words {
  return function useWords() {
    return useI18n().language === "pt" ? pt : en;
  };
}
