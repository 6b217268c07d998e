package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.sparsify.internal.clusters.ClusterFindings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What there is to say of a sparsifier: fields for programs, lines for people, and warnings. The command line, Spark and
 * Python all show this one. Immutable.
 */
public final class ResultSummary {
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private ResultSummary() {}

    /** The summary of any graph that has been measured against its original. */
    public static ResultSummary of(WeightedGraph original, WeightedGraph sparsifier, Grade grade) {
        return of(original.components().count(), sparsifier, grade);
    }

    /** The same for an original of points or memberships. */
    public static ResultSummary of(ImpliedGraph original, WeightedGraph sparsifier, Grade grade) {
        return of(original.components().count(), sparsifier, grade);
    }

    /** The same for an original that is not in memory, from the number of its components. */
    public static ResultSummary of(int originalComponents, WeightedGraph sparsifier, Grade grade) {
        ResultSummary summary = new ResultSummary();
        summary.fields.put("keptEdges", sparsifier.edgeCount());
        summary.fields.putAll(fieldsOf(grade.distortion()));
        summary.describe(grade, sparsifier.components().count() - originalComponents);
        return summary;
    }

    static ResultSummary of(Sparsification result, @Nullable Duration time) {
        ResultSummary summary = new ResultSummary();
        summary.putFields(result);
        summary.warnings.addAll(result.cautions());
        if (result.unchangedBecause().isPresent()) {
            summary.lines.add(
                    "kept every edge, unchanged: " + result.unchangedBecause().get());
            return summary;
        }
        summary.lines.add(sizeLine(result, time));
        result.connectivity()
                .ifPresent(value -> summary.lines.add(
                        "algebraic connectivity " + Numbers.number(value) + "; no choice of this size has more than "
                                + Numbers.upperBound(result.connectivityLimit().orElseThrow())));
        if (result.verified()) {
            summary.describe(result.grade(), result.extraComponents());
            summary.lines.addAll(result.clusterFindings().lines());
            summary.warnings.addAll(result.clusterFindings().warnings());
        } else {
            summary.lines.add("distortion not measured; verify can do that");
            summary.warnOfSplit(result.extraComponents());
        }
        return summary;
    }

    /** The fields that describe a distortion, as they stand in every summary. */
    public static Map<String, Object> fieldsOf(Distortion distortion) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("lambdaMin", distortion.lambdaMin());
        fields.put("lambdaMax", distortion.lambdaMax());
        fields.put("distortion", distortion.value());
        fields.put("distortionBound", distortion.bound());
        fields.put("conditionNumber", distortion.conditionNumber());
        fields.put("conditionBound", distortion.conditionBound());
        fields.put("failureProbability", distortion.failureProbability());
        return Collections.unmodifiableMap(fields);
    }

    /**
     * The fields of the command line's JSON, in its order. A value is a boolean, a string or an unrounded number, which may
     * be infinite. What was not measured has no field.
     */
    public Map<String, Object> fields() {
        return Collections.unmodifiableMap(fields);
    }

    /** Lines with no capital and no full stop. Their bounds are rounded outwards, and so are still bounds. */
    public List<String> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** What a user should not overlook, worded like the lines. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /** A copy whose warning of lost clusters names the front end's own way to ask for them, such as a flag. */
    public ResultSummary withClusterOption(String option) {
        ResultSummary copy = new ResultSummary();
        copy.fields.putAll(fields);
        copy.lines.addAll(lines);
        warnings.forEach(warning ->
                copy.warnings.add(warning.endsWith(ClusterFindings.ADVICE) ? warning + " with " + option : warning));
        return copy;
    }

    private void putFields(Sparsification result) {
        fields.put("keptEdges", result.keptEdgeCount());
        fields.put(
                "method",
                result.settings().method().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (!result.settings().fixed().isEmpty()) {
            fields.put("fixedEdges", result.fixedEdges());
        }
        if (result.settings().keepsWeights()) {
            fields.put("originalWeights", true);
        }
        fields.put("unchanged", result.unchangedBecause().isPresent());
        fields.put("extraComponents", result.extraComponents());
        fields.put("verified", result.verified());
        if (result.verified()) {
            fields.putAll(fieldsOf(result.distortion()));
        }
        if (result.verified() && result.settings().keepsWeights()) {
            fields.put("lambdaMinBound", result.distortion().lambdaMinBound());
        }
        result.connectivity().ifPresent(value -> fields.put("connectivity", value));
        result.connectivityLimit().ifPresent(limit -> fields.put("connectivityLimit", limit));
        result.clusterCount().ifPresent(count -> fields.put("clusters", count));
        result.clusterOverlap().ifPresent(overlap -> fields.put("clusterOverlap", overlap));
        if (result.clusterFindings().grownFrom() > 0) {
            fields.put("grownFromEdges", result.clusterFindings().grownFrom());
            fields.put("growthLimited", result.clusterFindings().limited());
        }
        fields.put("seed", result.settings().seed());
        fields.put("kernels", result.kernels());
        fields.put("streamed", result.streamed());
        fields.put("passes", result.passes());
        result.unchangedBecause().ifPresent(reason -> fields.put("unchangedBecause", reason));
    }

    private static String sizeLine(Sparsification result, @Nullable Duration time) {
        long kept = result.keptEdgeCount();
        boolean arcs = result.settings().directed();
        int vertices = result.graph().vertexCount() / (arcs ? 2 : 1);
        return "kept " + (arcs ? Numbers.count(kept, "arc", "arcs") : Numbers.count(kept, "edge", "edges")) + " ("
                + Numbers.percent((double) kept / result.originalEdgeCount()) + ", "
                + Numbers.number((double) kept / vertices, 3) + " a vertex"
                + (result.fixedEdges() == 0 ? "" : ", " + Numbers.count(result.fixedEdges(), "fixed", "fixed")) + ")"
                + (time == null ? "" : " in " + Numbers.seconds(time.toNanos() / 1e9))
                + ", with seed " + result.settings().seed() + " and " + result.kernels() + " kernels";
    }

    private void describe(Grade grade, int extraComponents) {
        Distortion distortion = grade.distortion();
        boolean leads = grade.hasOriginalWeights() && extraComponents == 0;
        if (leads) {
            lines.add(grade.verdict());
        }
        if (grade.leadsWithCondition()) {
            lines.add(conditionLine(distortion));
        }
        lines.add(distortionLine(distortion));
        if (extraComponents > 0 && Double.isFinite(distortion.lambdaMax())) {
            warnOfSplit(extraComponents);
            return;
        }
        if (!leads && !grade.warnings().contains(grade.verdict())) {
            lines.add(grade.verdict());
        }
        warnings.addAll(grade.warnings());
    }

    private void warnOfSplit(int extraComponents) {
        if (extraComponents > 0) {
            warnings.add("the result splits the graph into "
                    + Numbers.count(extraComponents, "more component", "more components")
                    + ", so its distortion is at least 1; the balanced method never splits one");
        }
    }

    private static String conditionLine(Distortion distortion) {
        double bound = distortion.conditionBound();
        return "condition number " + Numbers.number(distortion.conditionNumber())
                + (Double.isFinite(bound) ? "; at most " + Numbers.upperBound(bound) : "");
    }

    private static String distortionLine(Distortion distortion) {
        String estimate = "distortion " + Numbers.number(distortion.value()) + " (eigenvalues "
                + Numbers.number(distortion.lambdaMin()) + " to " + Numbers.number(distortion.lambdaMax()) + ")";
        double chance = distortion.failureProbability();
        if (Double.isInfinite(distortion.value()) || (chance == 0 && distortion.bound() == 0)) {
            return estimate;
        }
        if (Double.isInfinite(distortion.bound())) {
            return estimate + "; no bound could be proven";
        }
        return estimate + "; at most " + Numbers.upperBound(distortion.bound())
                + (chance == 0 ? "" : ", except with probability " + Numbers.number(chance));
    }

    /** The lines, and then the warnings. */
    @Override
    public String toString() {
        List<String> all = new ArrayList<>(lines);
        warnings.forEach(warning -> all.add("warning: " + warning));
        return String.join("\n", all);
    }
}
