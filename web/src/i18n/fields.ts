import { defineWords } from "./words";

export const useFieldWords = defineWords(
  {
    notANumber: "Type a number, such as 12.5, with no thousands separator.",
    byDefault: (value: string) => `${value} (default)`,
    choose: "Choose…",
  },
  {
    notANumber: "Digite um número, como 12,5, sem separador de milhar.",
    byDefault: (value) => `${value} (padrão)`,
    choose: "Escolha…",
  },
);
