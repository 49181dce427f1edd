package org.sfnplan.raster.terrain;

import java.util.ArrayList;
import java.util.List;
import org.sfnplan.raster.Notice;

/**
 * The terrain under one study.
 *
 * @param resolutionM of the coarsest file used; 0 where all is sea
 * @param seaTiles the one-degree tiles that were missing, in whole or in part, and were taken as sea
 */
public record TerrainReport(
        boolean standIn,
        List<String> files,
        double resolutionM,
        long voidsFilled,
        List<String> seaTiles,
        boolean reachesSeaLevel) {
    /** Coarser than this, hills that shadow a village are not in the data. */
    private static final double COARSE_M = 250;

    public static final Notice STAND_IN = new Notice(
            "STAND-IN TERRAIN: the relief is generated, not real, so these results only demonstrate the program."
                    + " Add real terrain to the terrain library (SFNPLAN_TERRAIN).",
            "TERRENO FICTÍCIO: o relevo é gerado, não real, e estes resultados apenas demonstram o programa."
                    + " Acrescente terreno real à biblioteca de terreno (SFNPLAN_TERRAIN).");

    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        if (standIn) {
            notices.add(STAND_IN);
        }
        if (voidsFilled > 0) {
            notices.add(Notice.of(
                    "%d void posts in the terrain files were filled from their neighbours.",
                    "%d pontos vazios nos arquivos de terreno foram preenchidos a partir dos vizinhos.", voidsFilled));
        }
        if (!seaTiles.isEmpty()) {
            notices.add(Notice.of(
                    "Missing terrain was taken as sea, at 0 m, in: %s.",
                    "O terreno ausente foi tomado como mar, a 0 m, em: %s.", String.join(", ", seaTiles)));
        }
        if (resolutionM > COARSE_M) {
            notices.add(Notice.of(
                    "Some of the terrain has %.0f m cells, too coarse for planning. Use 90 m or finer.",
                    "Parte do terreno tem células de %.0f m, grosseiras demais para planejar. Use 90 m ou menos.",
                    resolutionM));
        }
        return notices;
    }
}
