import { defineWords } from "./words";

export const useExportWords = defineWords(
  {
    files: "Maps and tables",
    formats: {
      qgis: ["QGIS project", "GeoTIFFs and a GeoPackage, styled. Unzip it and open project.qgz."],
      kmz: ["Google Earth", "The maps, with their legends, and the transmitters."],
      report: ["Report", "One page to print or send, with maps, results and parameters."],
      xlsx: ["Excel workbook", "Results, transmitters, municipalities and points."],
      csv: ["CSV tables", "The same tables, a file each, zipped."],
    },
    start: "Export",
    cancel: "Cancel",
    queued: "Waiting",
    phases: {
      terrain: "Reading terrain",
      fields: "Computing fields",
      outside: "Outside the area",
      write: "Writing",
    } as Record<string, string>,
    failed: "The export failed.",
    live: "Map tiles in QGIS",
    layer: "Layer",
    address: "XYZ address",
    copy: "Copy",
    copied: "Copied",
    howTo:
      "In QGIS: Browser › XYZ Tiles › New Connection, and paste it as the URL. It shows this version of the study while the server runs. If the server has an access token, add ?token=… to it.",
    standIn: "These tiles are of stand-in terrain, and nothing in QGIS will say so.",
  },
  {
    files: "Mapas e tabelas",
    formats: {
      qgis: ["Projeto do QGIS", "GeoTIFFs e um GeoPackage, com estilos. Descompacte e abra project.qgz."],
      kmz: ["Google Earth", "Os mapas, com legendas, e os transmissores."],
      report: ["Relatório", "Uma página para imprimir ou enviar, com mapas, resultados e parâmetros."],
      xlsx: ["Planilha do Excel", "Resultados, transmissores, municípios e pontos."],
      csv: ["Tabelas CSV", "As mesmas tabelas, uma por arquivo, em um zip."],
    },
    start: "Exportar",
    cancel: "Cancelar",
    queued: "Na fila",
    phases: {
      terrain: "Lendo o terreno",
      fields: "Calculando os campos",
      outside: "Fora da área",
      write: "Gravando",
    },
    failed: "A exportação falhou.",
    live: "Mapa em blocos no QGIS",
    layer: "Camada",
    address: "Endereço XYZ",
    copy: "Copiar",
    copied: "Copiado",
    howTo:
      "No QGIS: Navegador › XYZ Tiles › Nova conexão, e cole como URL. Mostra esta versão do estudo enquanto o servidor estiver no ar. Se o servidor tiver token de acesso, acrescente ?token=… ao endereço.",
    standIn: "Estes blocos são de terreno fictício, e nada no QGIS avisará disso.",
  },
);
