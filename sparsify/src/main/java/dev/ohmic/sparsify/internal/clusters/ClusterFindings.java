package dev.ohmic.sparsify.internal.clusters;

import dev.ohmic.graph.internal.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is known of a result's clusters.
 *
 * @param count the clusters that were asked for, or 0
 * @param overlap that of their eigenvectors, if they were asked for
 * @param ties the further eigenvalues that nearly tie with their last
 * @param buriedSignal the graph's cluster signal, if none were asked for and the distortion buries it
 * @param grownFrom the edges that the distortion alone needed, if more were kept for clusters that nobody asked for; else 0
 * @param limited whether that growth met its limit
 * @param asked whether the overlap was to be kept, and not only measured
 */
public record ClusterFindings(
        int count,
        OptionalDouble overlap,
        int ties,
        OptionalDouble buriedSignal,
        long grownFrom,
        boolean limited,
        boolean asked) {
    public static final ClusterFindings NONE =
            new ClusterFindings(0, OptionalDouble.empty(), 0, OptionalDouble.empty());

    /** The end of the warning of buried clusters, to which a front end adds the name of its option. */
    public static final String ADVICE = "to keep the clusters, give their number";

    ClusterFindings(int count, OptionalDouble overlap, int ties, OptionalDouble buriedSignal) {
        this(count, overlap, ties, buriedSignal, 0, false, count > 0);
    }

    /** An overlap that was measured for its own sake. */
    public static ClusterFindings unasked(int count, double overlap) {
        return new ClusterFindings(count, OptionalDouble.of(overlap), 0, OptionalDouble.empty(), 0, false, false);
    }

    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (overlap.isPresent()) {
            fields.put("clusters", count);
            fields.put("clusterOverlap", overlap.getAsDouble());
        }
        if (grownFrom > 0) {
            fields.put("grownFromEdges", grownFrom);
            fields.put("growthLimited", limited);
        }
        return fields;
    }

    /** Whether clusters were asked for, and too little of them is kept. */
    public boolean fallsShort() {
        return asked && overlap.orElse(1) < ClusterKeeper.OVERLAP;
    }

    public Optional<String> burialWarning() {
        return buriedSignal.stream()
                .mapToObj(signal -> "the graph's cluster signal (" + Numbers.number(signal, 2)
                        + ") lies under the distortion, so clustering and label spreading will suffer although the bound"
                        + " holds; " + ADVICE)
                .findFirst();
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        // The verdict has the overlap of clusters that were asked for.
        if (overlap.isPresent() && !asked) {
            lines.add("cluster overlap " + Numbers.number(overlap.getAsDouble(), 3) + ", of the top " + count
                    + " eigenvectors");
        }
        if (grownFrom > 0) {
            lines.add("those are faint, and took more edges; --epsilon 0.5 gives the smaller graph, of "
                    + Numbers.count(grownFrom, "edge", "edges") + ", which loses them");
        }
        return lines;
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(burialWarning().stream().toList());
        if (limited) {
            warnings.add("the result grew to its limit, and its faint clusters are kept only in part; " + ADVICE);
        } else if (fallsShort()) {
            warnings.add("the cluster overlap is under " + ClusterKeeper.OVERLAP
                    + " at this size; give the number of clusters without a size to keep enough edges");
        }
        if (ties > 0) {
            warnings.add("the graph does not single out " + count + " clusters: its eigenvalues " + count + " to "
                    + (count + ties) + " nearly tie, so the overlap is taken with " + (count + ties)
                    + " eigenvectors of the result");
        }
        return warnings;
    }
}
