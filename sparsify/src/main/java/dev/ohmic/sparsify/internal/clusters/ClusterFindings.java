package dev.ohmic.sparsify.internal.clusters;

import dev.ohmic.graph.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is known of a result's clusters.
 *
 * @param count the clusters that were asked for, or 0
 * @param overlap that of their eigenvectors, if they were asked for
 * @param ties the further eigenvalues that nearly tie with their last
 * @param buriedSignal the graph's cluster signal, if none were asked for and the distortion buries it
 */
public record ClusterFindings(int count, OptionalDouble overlap, int ties, OptionalDouble buriedSignal) {
    public static final ClusterFindings NONE =
            new ClusterFindings(0, OptionalDouble.empty(), 0, OptionalDouble.empty());

    /** The end of the warning of buried clusters, to which a front end adds the name of its option. */
    public static final String ADVICE = "to keep the clusters, give their number";

    /** Whether clusters were asked for, and too little of them is kept. */
    public boolean fallsShort() {
        return overlap.orElse(1) < ClusterKeeper.OVERLAP;
    }

    public Optional<String> burialWarning() {
        return buriedSignal.stream()
                .mapToObj(signal -> "the graph's cluster signal (" + Numbers.number(signal, 2)
                        + ") lies under the distortion, so clustering and label spreading will suffer although the bound"
                        + " holds; " + ADVICE)
                .findFirst();
    }

    public List<String> lines() {
        return overlap.stream()
                .mapToObj(value ->
                        "cluster overlap " + Numbers.number(value, 3) + ", of the top " + count + " eigenvectors")
                .toList();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(burialWarning().stream().toList());
        if (fallsShort()) {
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
