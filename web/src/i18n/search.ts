import { defineWords } from "./words";

export const useSearchWords = defineWords(
  {
    delays: "Delays",
    tune: "Tune delays",
    tuneHint: "Finds the delays that cover most. Nothing else changes.",
    needsTwo: "It takes two transmitters or more.",
    before: "Before",
    after: "After",
    coveredBy: { area: "Covered area", population: "Covered people" },
    notImproved: "No delays were found that cover more than the present ones.",
    seeOnMap: "See on the map",
    tunedNetwork: "With tuned delays",
    interrupted: "The server stopped before this job ended. Start it again.",
    outdatedFront: "The project has changed since.",
    outdatedSolution:
      "This is of an earlier version of the project. Adopting it replaces all the present transmitters.",
  },
  {
    delays: "Atrasos",
    tune: "Ajustar atrasos",
    tuneHint: "Busca os atrasos que mais cobrem. Nada mais muda.",
    needsTwo: "São necessários dois transmissores ou mais.",
    before: "Antes",
    after: "Depois",
    coveredBy: { area: "Área coberta", population: "População coberta" },
    notImproved: "Não foram encontrados atrasos que cubram mais que os atuais.",
    seeOnMap: "Ver no mapa",
    tunedNetwork: "Com os atrasos ajustados",
    interrupted: "O servidor parou antes do fim desta tarefa. Inicie-a de novo.",
    outdatedFront: "O projeto mudou desde então.",
    outdatedSolution:
      "Esta rede é de uma versão anterior do projeto. Adotá-la substitui todos os transmissores atuais.",
  },
);
