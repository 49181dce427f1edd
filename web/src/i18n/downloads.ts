import { defineWords } from "./words";

export const useDownloadWords = defineWords(
  {
    realTerrain: "Download real terrain",
    terrain: "Download terrain",
    resolution: "Resolution of the download",
    source: "Copernicus DEM, from the internet: about 5 MB for each square degree at 90 m, and 40 MB at 30 m.",
    needsArea: "Set the area first.",
    ownFiles: "The download goes to the library, which is used when no file is ticked below.",
    gettingTerrain: "Downloading terrain",
    got: (downloaded: number, present: number, sea: number) =>
      `Terrain tiles: ${downloaded} downloaded, ${present} already there, ${sea} of open sea.`,
    code: "IBGE code",
    codeHint: "5 digits for a microregion (35032), or 7 for a municipality (3509502).",
    area: "Download from IBGE",
    gettingArea: "Downloading the area",
  },
  {
    realTerrain: "Baixar o relevo real",
    terrain: "Baixar relevo",
    resolution: "Resolução do download",
    source: "Copernicus DEM, pela internet: cerca de 5 MB por grau quadrado a 90 m, e 40 MB a 30 m.",
    needsArea: "Defina a área primeiro.",
    ownFiles: "O download vai para a biblioteca, que é usada quando nenhum arquivo está marcado abaixo.",
    gettingTerrain: "Baixando o relevo",
    got: (downloaded, present, sea) =>
      `Folhas de relevo: ${downloaded} baixadas, ${present} já presentes, ${sea} de mar aberto.`,
    code: "Código IBGE",
    codeHint: "5 dígitos para microrregião (35032), ou 7 para município (3509502).",
    area: "Baixar do IBGE",
    gettingArea: "Baixando a área",
  },
);
