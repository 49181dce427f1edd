import { defineWords } from "./words";

export const useEfficiencyWords = defineWords(
  {
    system: "System",
    name: "System's name",
    add: "Add a system…",
    copy: "Copy",
    remove: "Remove",
    addRow: "Add a row",
    removeRow: (list: string, row: number) => `Remove row ${row} of ${list}`,
    whenEmpty: (value: string) => `With no rows: ${value}.`,
    none: "Add a planned network to set its SFN beside separate channels, or a system of any other class.",
    surveying: "Working out the covered and denied areas…",
    survey: "Work out the areas",
  },
  {
    system: "Sistema",
    name: "Nome do sistema",
    add: "Incluir um sistema…",
    copy: "Copiar",
    remove: "Remover",
    addRow: "Incluir linha",
    removeRow: (list, row) => `Remover a linha ${row} de ${list}`,
    whenEmpty: (value) => `Sem linhas: ${value}.`,
    none: "Inclua uma rede planejada para comparar a SFN com canais separados, ou um sistema de outra classe.",
    surveying: "Calculando as áreas coberta e negada…",
    survey: "Calcular as áreas",
  },
);
