import type { ComponentType } from "preact";
import type { Text } from "../api/types";
import { hashFor } from "../state/route";
import { DemandForm } from "./DemandForm";

/** A calculator. The page lists, saves and shows the results of all alike; only the form is its own. */
export interface Kind {
  /** As in the API's addresses. */
  id: string;
  title: Text;
  intro: Text;
  /** Reads and changes the study through `useDocument`. */
  Form: ComponentType<{ studyId: string }>;
}

export const KINDS: [Kind, ...Kind[]] = [
  {
    id: "demand",
    title: { en: "Demand", pt: "Demanda" },
    intro: {
      en: "How much spectrum a mobile network needs for its market, and how much demand a band can carry, by ITU-R M.1768.",
      pt: "Quanto espectro uma rede móvel exige para seu mercado, e quanta demanda cabe em uma faixa, pela UIT-R M.1768.",
    },
    Form: DemandForm,
  },
];

export function spectrumHash(kind: string, study?: string): string {
  return `${hashFor("page", "spectrum")}&${new URLSearchParams(study ? { kind, study } : { kind })}`;
}
