package dev.ohmic.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CircuitCommandTest {
    private static final String HEADER =
            "ncols 3\nnrows 2\nxllcorner 100\nyllcorner 0.1\ncellsize 10\nNODATA_value -9999\n";

    /** One row of three cells, at 2 and 4 from each other. */
    private static final String LAND = HEADER + "1 3 5\n-9999 -9999 -9999\n";

    private static final String SITES = "1 105 15\n2 125 15\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Run onRaster(Path land, Object... more) {
        List<Object> arguments = new ArrayList<>(List.of("circuit", land, "--weights", "resistance"));
        arguments.addAll(List.of(more));
        return Run.of(arguments.toArray());
    }

    private Run between(String land, String sites, Object... more) throws IOException {
        Stream<Object> files =
                Stream.of("--terminals", file("sites.txt", sites), "--resistances", folder.resolve("r.tsv"));
        return onRaster(
                file("land.asc", land), Stream.concat(files, Stream.of(more)).toArray());
    }

    /** A table with its numbers rounded, on one line. */
    private String table(String name) throws IOException {
        return String.join(
                " ",
                Stream.of(Files.readString(folder.resolve(name)).split("[\\s,]+"))
                        .map(cell -> cell.matches("-?\\d+\\.\\d+(e-\\d+)?")
                                ? String.valueOf(Math.round(1e9 * Double.parseDouble(cell)) / 1e9)
                                        .replaceFirst("\\.0$", "")
                                : cell)
                        .toList());
    }

    @Test
    void aNetworkWithARegion() throws IOException {
        Path graph = file("graph.tsv", "a b\nb c\nc d\nx y\n");
        Path terminals = file("terminals.csv", "terminal,vertex\nwest,a\nwest,b\neast,d\nisle,x\n");
        Run.of(
                        "circuit",
                        graph,
                        "--terminals",
                        terminals,
                        "-o",
                        folder.resolve("v.csv"),
                        "--resistances",
                        folder.resolve("r.csv"),
                        "--edge-currents",
                        folder.resolve("e.csv"))
                .ok();
        assertEquals("vertex current a 1 b 1 c 1 d 1 x 0 y 0", table("v.csv"));
        assertEquals("source target resistance west east 2 west isle inf east isle inf", table("r.csv"));
        assertEquals("source target current a b 0 b c 1 c d 1 x y 0", table("e.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a 0\nc 1\n", "vertex,resistance\na,0\nc,1\n", "conductance,vertex\n1e30,a\n1,c\n"})
    void oneFlowDividesBetweenItsGrounds(String grounds) throws IOException {
        Run.of(
                        "circuit",
                        file("graph.tsv", "a b\nb c\n"),
                        "--sources",
                        file("in.txt", "b 3\n"),
                        "--grounds",
                        file("out.txt", grounds),
                        "-o",
                        folder.resolve("v.csv"),
                        "--potentials",
                        folder.resolve("p.csv"))
                .ok();
        assertEquals("vertex current a 2 b 3 c 1", table("v.csv"));
        assertEquals("vertex potential a 0 b 2 c 1", table("p.csv"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SITES,
                "\ufeffid;x;y\r\n1;105,5;15,5\r\n2;125,5;15,5\r\n",
                "Sites of the survey\nlat,lon,site\n15,105,1\n15,125,2\n",
                "105\t15\n125\t15\n",
                "vertex,terminal\nr1c1,1\nr1c3,2\n",
                HEADER + "1 0 2\n-9999 -9 0\n"
            })
    void sitesInAnyFormAreTheSame(String sites) throws IOException {
        between(LAND, sites, "-o", folder.resolve("map.asc")).ok();
        assertEquals("source target resistance 1 2 6", table("r.tsv"));
        assertEquals(HEADER.replace('\n', ' ') + "1 1 1 -9999 -9999 -9999", table("map.asc"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NCOLS\t3\t\r\nNROWS\t2\t\r\nXLLCENTER\t105\r\nYLLCENTER\t5,1\r\nCELLSIZE\t10\r\n1,0\t3\r\n5\t-9999\r\n-9999\t-9999\r\n",
                "ncols 3\nnrows 2\nxllcorner 100\nyllcorner 0\ncellsize 10\nNODATA_value -3.40282346638529e+38\n 1 3 5\nnan -3.402823e+38 -3.4028235E38"
            })
    void gridsAsProgramsSaveThem(String land) throws IOException {
        between(land, SITES).ok();
        assertEquals("source target resistance 1 2 6", table("r.tsv"));
    }

    @Test
    void theJoinsFollowTheFlags() throws IOException {
        String corners = HEADER + "1 -9999 -9999\n-9999 3 -9999\n";
        between(corners, "1 105 15\n2 115 5\n").ok();
        assertEquals("source target resistance 1 2 2.828427125", table("r.tsv"));
        between(corners, "1 105 15\n2 115 5\n", "--neighbours", 4).failed(0, "no path joins");
        between(LAND, SITES, "--average", "conductance").ok();
        assertEquals("source target resistance 1 2 5.25", table("r.tsv"));
    }

    @Test
    void aGeoTiffKeepsThePlaceAndAPictureMarksTheSites() throws IOException {
        file("land.prj", "PROJCS[\"somewhere\"]");
        between(LAND, SITES, "-o", folder.resolve("map.tif")).ok();
        onRaster(
                        folder.resolve("map.tif"),
                        "--sources",
                        file("in.asc", HEADER + "2 0 0\n0 0 0\n"),
                        "--grounds",
                        file("out.txt", "125 15\n"),
                        "-o",
                        folder.resolve("flow.png"),
                        "--potentials",
                        folder.resolve("p.asc"))
                .ok();
        assertEquals(HEADER.replace('\n', ' ') + "4 2 0 -9999 -9999 -9999", table("p.asc"));
        BufferedImage picture = ImageIO.read(folder.resolve("flow.png").toFile());
        assertEquals(List.of(720, 480, 0), List.of(picture.getWidth(), picture.getHeight(), picture.getRGB(360, 400)));
        assertTrue(picture.getRGB(120, 0) != picture.getRGB(120, 120)
                && picture.getRGB(360, 0) == picture.getRGB(360, 120));
        between(LAND, SITES, "-o", folder.resolve("map.asc")).ok();
        assertEquals("PROJCS[\"somewhere\"]", Files.readString(folder.resolve("map.prj")));
    }

    @Test
    void eachFaultIsNamed() throws IOException {
        Run.of("info", file("raster.txt", LAND)).failed(2, "--weights resistance or --weights conductance");
        between(LAND, "1 105 15\n2 15 125\n").failed(2, "line 2: the site at x 15, y 125 is off the map");
        between(LAND, "id,x,y\n3,n/a,15\n1,105,15\n2,125,15\n").failed(2, "line 2");
        between(LAND, HEADER.replace("100", "110") + "1 0 2\n0 0 0\n").failed(2, "do not align");
        between(HEADER + "1 3 5\n1 -2 1\n", SITES).failed(2, "row 2 and column 2, counting from 1, is negative");
        between(HEADER + "1 0 5\n1 2 1\n", SITES).failed(2, "resistance of 0");
        between(HEADER + "1 3 5\n1 2\n", SITES).failed(2, "ends after 5 of its 6 cells");
        between(LAND, SITES + "3 126 16\n").failed(2, "both in the cell r1c3");
        between(LAND, SITES + "3 105 5\n").failed(0, "the site '3' is on a cell with no data");
        Run.of("circuit", "sample:karate", "--terminals", file("two.txt", "0\n1\n"), "-o", folder.resolve("a.tif"))
                .failed(2, "cells of a raster");
        Run.of("info", file("edges.txt", "a b\n"), "--neighbours", 4).failed(2, "--points or a raster");
    }
}
