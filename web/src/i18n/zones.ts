import { defineWords } from "./words";

export const useZoneWords = defineWords(
  {
    title: "Coverage by municipality",
    zone: "Municipality",
    area: "Area covered",
    people: "People covered",
    total: "Whole area",
    of: (part: string, whole: string) => `${part} of ${whole}`,
    ofPeople: (covered: string, all: string) => `of the people: ${covered} of ${all}`,
    noZones: "To see each municipality, use an area file with one named polygon for each, such as IBGE's.",
    noPeople: "To count people, add a population file, such as IBGE's census tracts.",
  },
  {
    title: "Cobertura por município",
    zone: "Município",
    area: "Área coberta",
    people: "Pessoas cobertas",
    total: "Área toda",
    of: (part, whole) => `${part} de ${whole}`,
    ofPeople: (covered, all) => `das pessoas: ${covered} de ${all}`,
    noZones: "Para ver cada município, use um arquivo de área com um polígono nomeado para cada um, como o do IBGE.",
    noPeople: "Para contar pessoas, adicione um arquivo de população, como os setores censitários do IBGE.",
  },
);
