package dev.ohmic.analytics;

import dev.ohmic.solvers.spectrum.Eigenpairs;
import dev.ohmic.solvers.spectrum.Eigensolver;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jgrapht.Graph;

/**
 * The low end of the spectrum of the Laplacian D - A, or of its {@linkplain #normalised normalised} form: the algebraic connectivity and its vector
 * (Fiedler 1973), further eigenvectors, and the cut that the vector suggests.
 *
 * <p>At any size the values come from {@link Eigensolver}, with a measured relative residual of at most 1e-8.
 *
 * @param <V> the vertex class
 * @param <E> the edge class
 */
public final class LaplacianSpectrum<V, E> {
    private final Snapshot<V, E> snapshot;
    private final ElectricalNetwork network;
    private final Once<Map<V, Double>> fiedler;

    public LaplacianSpectrum(Graph<V, E> graph) {
        this(graph, AnalysisOptions.defaults());
    }

    public LaplacianSpectrum(Graph<V, E> graph, AnalysisOptions options) {
        this(graph, graph::getEdgeWeight, options);
    }

    /** Takes the weights from a function of the edges. */
    public LaplacianSpectrum(Graph<V, E> graph, ToDoubleFunction<? super E> weight) {
        this(graph, weight, AnalysisOptions.defaults());
    }

    public LaplacianSpectrum(Graph<V, E> graph, ToDoubleFunction<? super E> weight, AnalysisOptions options) {
        this(new Snapshot<>(graph, weight, options), UnaryOperator.identity());
    }

    private LaplacianSpectrum(Snapshot<V, E> snapshot, UnaryOperator<ElectricalNetwork> form) {
        this.snapshot = snapshot;
        network = form.apply(snapshot.network);
        fiedler = new Once<>(() -> snapshot.byVertex(network.fiedlerVector()::value));
    }

    /**
     * A copy for the normalised Laplacian I - S A S, with S = (D + t I)^-1/2. Its cut sweeps S times the Fiedler vector,
     * and with t = 0 is within Cheeger's bound. Where degrees vary, as in social graphs, the vectors of the other forms sit
     * on a few vertices of low degree, and a positive t is needed; see {@link Eigensolver#normalised}.
     *
     * @param regularisation t, as a fraction of the mean degree: 0 for the standard matrix, and 0.2 for that of {@link
     *     SpectralClustering}
     */
    public LaplacianSpectrum<V, E> normalised(double regularisation) {
        return new LaplacianSpectrum<>(snapshot, plain -> plain.normalised(regularisation));
    }

    /** The second lowest eigenvalue; 0 if the graph is disconnected or has under two vertices. */
    public double getAlgebraicConnectivity() {
        return network.algebraicConnectivity().value();
    }

    /** See {@link ElectricalNetwork#fiedlerVector()}, which also says what a disconnected graph gets. */
    public Map<V, Double> getFiedlerVector() {
        return fiedler.get();
    }

    /** The residual of the algebraic connectivity and the Fiedler vector. */
    public Precision getPrecision() {
        return network.algebraicConnectivity().precision();
    }

    /** The cut of least conductance among the splits of the Fiedler vector; of weight 0 on a disconnected graph. */
    public Cut<V> getSweepCut() {
        return network.sweepCut().map(snapshot.indexed.vertices()::get);
    }

    /**
     * The lowest positive eigenvalues with their vectors, in rising order, computed at each call. The zeros, one for each
     * component, are skipped.
     *
     * @throws IllegalArgumentException if the graph has fewer
     */
    public List<Eigenvector<V>> getLowestEigenvectors(int count) {
        Eigenpairs pairs = network.eigenpairs(count);
        return IntStream.range(0, count)
                .mapToObj(index -> {
                    double[] vector = pairs.vector(index);
                    return new Eigenvector<>(
                            pairs.value(index),
                            snapshot.byVertex(vertex -> vector[vertex]),
                            new Precision(0, pairs.residual(index)));
                })
                .toList();
    }

    /**
     * A unit eigenvector of a Laplacian, with its eigenvalue. Immutable.
     *
     * @param <V> the vertex class
     */
    public static final class Eigenvector<V> {
        private final double eigenvalue;
        private final Map<V, Double> entries;
        private final Precision precision;

        private Eigenvector(double eigenvalue, Map<V, Double> entries, Precision precision) {
            this.eigenvalue = eigenvalue;
            this.entries = entries;
            this.precision = precision;
        }

        public double getEigenvalue() {
            return eigenvalue;
        }

        public Map<V, Double> getEntries() {
            return entries;
        }

        /** Its error is the measured relative residual. */
        public Precision getPrecision() {
            return precision;
        }

        @Override
        public String toString() {
            return "Eigenvector[eigenvalue " + eigenvalue + ", " + entries.size() + " entries, " + precision + "]";
        }
    }
}
