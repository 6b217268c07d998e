package dev.ohmic.sparsify;

import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.sparsify.internal.clusters.ClusterFindings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The one account of a run: what the graph is, what was asked, how the result is graded and what was warned of. The terminal,
 * the JSON, Python, Spark and the report all tell it. Its texts have no capital and no full stop, and their bounds are rounded
 * outwards. Immutable.
 */
public final class ResultSummary implements Measured {
    private final Subject subject;
    private final Outcome outcome;
    private final String clusterOption;

    ResultSummary(Subject subject, Outcome outcome) {
        this(subject, outcome, "");
    }

    private ResultSummary(Subject subject, Outcome outcome, String clusterOption) {
        this.subject = subject;
        this.outcome = outcome;
        this.clusterOption = clusterOption;
    }

    @Override
    public ResultSummary summary() {
        return this;
    }

    Outcome outcome() {
        return outcome;
    }

    /** A copy with what a reader found: what an edge is, unless that is empty, and its warnings. */
    public ResultSummary withInput(String edgeMeaning, List<String> warnings) {
        return new ResultSummary(subject.withInput(edgeMeaning, warnings), outcome, clusterOption);
    }

    /** A copy whose warning of lost clusters names the front end's own way to ask for them, such as a flag. */
    public ResultSummary withClusterOption(String option) {
        return new ResultSummary(subject, outcome, " with " + option);
    }

    /** The front end's way to ask for clusters, as in " with --clusters K", or nothing. */
    public String clusterOption() {
        return clusterOption;
    }

    /** A copy whose grade, if it has one, is held against another request. */
    public ResultSummary regraded(UnaryOperator<Grade> change) {
        return verified() ? new ResultSummary(subject, outcome.regraded(change.apply(grade())), clusterOption) : this;
    }

    /** The size of the original, in its user's terms: "305 vertices, 5,366 arcs". */
    public String graph() {
        return subject.size();
    }

    /** What an edge is, in a graph of points or memberships. It is empty for any other. */
    public String edgeMeaning() {
        return subject.edgeMeaning();
    }

    /** What was asked for: "epsilon 0.5", or "990 edges". */
    public String asked() {
        return outcome.asked();
    }

    /** The grade in a word: "good", "rough", "poor", "unchanged" or "unmeasured". */
    public String gradeWord() {
        if (outcome.unchangedBecause() != null) {
            return "unchanged";
        }
        if (outcome.extraComponents() > 0) {
            return "poor";
        }
        return verified() ? grade().level().name().toLowerCase(Locale.ROOT) : "unmeasured";
    }

    /** What is proven, which is the reason for that word. */
    public String verdict() {
        if (outcome.unchangedBecause() != null) {
            return "kept every edge as it was, because " + outcome.unchangedBecause();
        }
        if (isSplit()) {
            return "the result has " + moreComponents() + " than the graph, so it is not a sparsifier";
        }
        return verified()
                ? grade().verdict()
                : "distortion not measured, so nothing is promised; verify can measure it";
    }

    private boolean isSplit() {
        return outcome.extraComponents() > 0
                && (!verified() || Double.isFinite(distortion().lambdaMax()));
    }

    private String moreComponents() {
        return Numbers.count(outcome.extraComponents(), "more component", "more components");
    }

    /**
     * The fields of the command line's JSON, in its order. A value is a boolean, a string or an unrounded number, which may
     * be infinite. What was not measured has no field.
     */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>(subject.fields());
        if (!edgeMeaning().isEmpty()) {
            fields.put("edgeMeaning", edgeMeaning());
        }
        fields.put("asked", asked());
        fields.put("grade", gradeWord());
        fields.put("verdict", verdict());
        fields.put("keptEdges", outcome.keptEdges());
        if (verified()) {
            fields.putAll(fieldsOf(distortion()));
        }
        fields.putAll(outcome.clusters().fields());
        fields.putAll(outcome.fields());
        return Collections.unmodifiableMap(fields);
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

    /** Lines for people. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(subject.lines());
        lines.add("asked for " + asked());
        lines.addAll(outcome.lines());
        lines.add(gradeWord() + ": " + verdict());
        if (verified() && outcome.unchangedBecause() == null) {
            if (grade().leadsWithCondition()) {
                lines.add(conditionLine(distortion()));
            }
            lines.add(distortionLine(distortion()));
            lines.addAll(outcome.clusters().lines());
        }
        return List.copyOf(lines);
    }

    /** What a user should not overlook, of the input and then of the result. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(subject.warnings());
        warnings.addAll(outcome.warnings());
        if (isSplit()) {
            warnings.add("the result splits the graph into " + moreComponents()
                    + ", so its distortion is at least 1; the balanced method never splits one");
        } else if (verified() && outcome.unchangedBecause() == null) {
            warnings.addAll(grade().warnings());
        }
        warnings.addAll(outcome.clusters().warnings());
        return warnings.stream()
                .map(warning -> warning.endsWith(ClusterFindings.ADVICE) ? warning + clusterOption : warning)
                .distinct()
                .toList();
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
        List<String> all = new ArrayList<>(lines());
        warnings().forEach(warning -> all.add("warning: " + warning));
        return String.join("\n", all);
    }
}
