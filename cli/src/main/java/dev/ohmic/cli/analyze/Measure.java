package dev.ohmic.cli.analyze;

import java.util.List;

/** The measures of {@code ohmic analyze}, each with the options that it takes. A star marks one that it needs. */
enum Measure {
    RESISTANCE("--from --to"),
    LEVERAGE(""),
    COMMUTE("--from* --to"),
    EMBEDDING("--count*"),
    KIRCHHOFF(""),
    CLOSENESS(""),
    BETWEENNESS(""),
    EDGE_BETWEENNESS(""),
    POTENTIALS("--from* --to*"),
    CURRENTS("--from* --to*"),
    CONNECTIVITY("--normalised --regularisation"),
    FIEDLER("--normalised --regularisation"),
    EIGENVECTORS("--count --normalised --regularisation"),
    CUT("--normalised --regularisation"),
    INTERPOLATION("--values*"),
    CLUSTERS("--count* --regularisation"),
    LABELS("--values*");

    static final List<String> OPTIONS =
            List.of("--from", "--to", "--count", "--values", "--normalised", "--regularisation");

    private final String options;

    Measure(String options) {
        this.options = options;
    }

    boolean takes(String option) {
        return options.contains(option);
    }

    boolean needs(String option) {
        return options.contains(option + "*");
    }
}
