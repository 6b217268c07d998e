package dev.ohmic.datasets.io;

import dev.ohmic.datasets.io.internal.source.Compression;

/** The file formats of graphs. */
public enum GraphFormat {
    /** An edge to a line. Read with any separator, and written with tabs and no header. */
    EDGE_LIST("edges", "an edge list"),
    /** An edge list with commas, written under the header that Gephi needs. */
    CSV("csv", "CSV"),
    MATRIX_MARKET("mtx", "Matrix Market"),
    /** Holds whole weights only. */
    METIS("metis", "METIS"),
    /** Read only. */
    DIMACS("dimacs", "DIMACS"),
    /** Read only. */
    PAJEK("pajek", "Pajek"),
    GRAPHML("graphml", "GraphML"),
    GML("gml", "GML"),
    /** A square table of weights. Read only. */
    ADJACENCY("adjacency", "an adjacency table"),
    /** A vertex and its neighbours to a line. Read only. */
    ADJACENCY_LIST("adjlist", "an adjacency list"),
    /** Cytoscape's lines of a source, a relation and targets. Read only. */
    SIF("sif", "SIF"),
    /** A row of sources above a row of targets, as graph learning libraries hold them. Read only. */
    EDGE_INDEX("edge-index", "an edge index"),
    /** One NumPy array, of edges or of weights. Read only. */
    NPY("npy", "a NumPy array"),
    /** Several NumPy arrays. Written as a sparse matrix of SciPy. */
    NPZ("npz", "a NumPy archive"),
    /** Versions 5 to 7.3. Read only. */
    MATLAB("mat", "a MATLAB file"),
    /** A table with an edge to a row. */
    PARQUET("parquet", "Parquet"),
    /** A raster whose cells are the vertices. Read only; a {@link TableWriter} writes maps. */
    ASCII_GRID("asc", "an ESRI ASCII grid"),
    /** The same as a GeoTIFF of one band. */
    GEOTIFF("geotiff", "GeoTIFF");

    private final String id;
    private final String phrase;

    GraphFormat(String id, String phrase) {
        this.id = id;
        this.phrase = phrase;
    }

    /** The name on the command line, such as {@code mtx}. */
    public String id() {
        return id;
    }

    /** Whether its cells are the vertices. */
    public boolean isRaster() {
        return this == ASCII_GRID || this == GEOTIFF;
    }

    /** The name in a sentence, such as "an edge list". */
    public String phrase() {
        return phrase;
    }

    /** The format that a file's extension stands for, past any for compression; an edge list for any other. */
    public static GraphFormat ofFileName(String name) {
        return switch (Compression.contentExtension(name)) {
            case "csv" -> CSV;
            case "mtx", "mm" -> MATRIX_MARKET;
            case "graph", "metis", "chaco" -> METIS;
            case "gr", "dimacs", "col", "clq" -> DIMACS;
            case "net", "paj", "pajek" -> PAJEK;
            case "graphml", "xml" -> GRAPHML;
            case "gml" -> GML;
            case "adjlist", "multiline_adjlist" -> ADJACENCY_LIST;
            case "sif" -> SIF;
            case "npy" -> NPY;
            case "npz" -> NPZ;
            case "mat" -> MATLAB;
            case "parquet", "pq" -> PARQUET;
            default -> EDGE_LIST;
        };
    }
}
