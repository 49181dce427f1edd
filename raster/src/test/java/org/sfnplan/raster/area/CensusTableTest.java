package org.sfnplan.raster.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.io.AtomicFile;
import org.sfnplan.raster.io.FeatureFile;
import org.sfnplan.raster.testing.Needs;

class CensusTableTest {
    @TempDir
    Path folder;

    private static CellValues joined(Path polygons, Path table, Grid grid) {
        return new Population(new FeatureFile(polygons), Optional.empty(), Optional.of(table)).on(grid);
    }

    private static double total(CellValues people, Grid grid) {
        return people.gatheredAt(List.of(grid.area().center()))[0];
    }

    @ParameterizedTest
    @ValueSource(strings = {"campinas", "goiania"})
    void ibgesWorkbookFillsAMicroregion(String name) {
        Path polygons = Needs.reference("ibge/microrregiao_" + name + ".geojson");
        Path workbook = Needs.reference("ibge/CD2022_Populacao_Municipio_20231222.xlsx");
        String codes = new FeatureFile(polygons)
                .read(FeatureFile.Use.AREA).parts().stream()
                        .map(part -> "'" + part.text("id") + "'")
                        .collect(Collectors.joining(","));
        String sum = Needs.gdal(
                "ogrinfo",
                "-q",
                workbook,
                "-dialect",
                "sqlite",
                "-sql",
                "SELECT sum(Field8) AS people FROM \"Munic\u00edpios\" WHERE Field3 || Field4 IN (" + codes + ")");
        Grid grid = new Grid(Area.read(polygons), 500);
        CellValues people = joined(polygons, workbook, grid);
        assertThat(total(people, grid))
                .isGreaterThan(2e6)
                .isCloseTo(Double.parseDouble(sum.replaceFirst("(?s).*= ", "").strip()), within(1.0));
        assertThat(people.notices().toString()).contains("match no polygon").doesNotContain("no count");
    }

    private CellValues joined(String property, String csv) {
        Path polygons = folder.resolve("p.geojson");
        AtomicFile.write(
                polygons,
                IntStream.range(0, 3)
                        .mapToObj(i ->
                                "{'type':'Feature','properties':{'name':'T#',%s},'geometry':{'type':'Polygon','coordinates':[[[0.0#,0],[0.0#9,0],[0.0#,0.01]]]}}"
                                        .formatted(property)
                                        .replace("#", String.valueOf(i))
                                        .replace('\'', '"'))
                        .collect(Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "]}")));
        AtomicFile.write(folder.resolve("t.csv"), csv);
        return joined(polygons, folder.resolve("t.csv"), new Grid(Area.read(polygons), 90));
    }

    private double total(CellValues people) {
        return people.gatheredAt(List.of(new LatLon(0, 0)))[0];
    }

    @Test
    void reportsWhatDoesNotMatch() {
        CellValues people = joined("'CD_MUN':35000#7", "Código;População\n3.500.007;1.500\n350001;20\n5200050;9");
        assertThat(total(people)).isCloseTo(1520, within(0.01));
        assertThat(people.notices().toString()).contains("nobody is counted in them: 3500027 T2", "left out: 5200050");
    }

    @Test
    void tractsNeedATableOfTracts() {
        String tract = "'CD_MUN':'3509502','CD_SETOR':'35095020500000#'";
        assertThat(
                        total(
                                joined(
                                        tract,
                                        "CD_SETOR;CD_MUN;v0001\n350950205000000P;3509502;5\n350950205000001;3509502;X\n350950205000002;3509502;6")))
                .isCloseTo(11, within(0.01));
        assertThatThrownBy(() -> joined(tract, "cd_mun;pop\n3509502;1000")).hasMessageContaining("by tract");
        assertThatThrownBy(() -> joined(tract, "cd_setor;pop\n3,5095E+14;1\n3,5095E+14;2"))
                .hasMessageContaining("as text");
        assertThatThrownBy(() -> joined(tract, "cd_mun;pop\n5200050;1\n5200050,0;2"))
                .hasMessageContaining("row 2 has this code");
        assertThatThrownBy(() -> joined(tract, "cd_mun;pop\n5200050;1")).hasMessageContaining("none of its codes");
    }
}
