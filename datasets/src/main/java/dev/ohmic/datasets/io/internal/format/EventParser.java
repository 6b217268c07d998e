package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.layout.EdgeShape;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** KONECT's dynamic networks, whose rows add an edge or remove it. The graph is the one after the last event. */
final class EventParser {
    private record Event(double time, boolean adds) {}

    private EventParser() {}

    /** Returns the number of events. */
    static long parse(TextSource source, EdgeShape shape, RowCollector rows) throws IOException {
        Records records = new Records(source, shape.dialect());
        Cells cells = records.cells();
        Numbers numbers = new Numbers(source.options());
        boolean bipartite = shape.has(EdgeShape.Trait.BIPARTITE);
        boolean undirected = shape.has(EdgeShape.Trait.UNDIRECTED);
        Map<List<Integer>, Event> latest = new LinkedHashMap<>();
        long events = 0;
        for (; records.nextRow(); events++) {
            double change = cells.isEmpty(2) ? 1 : numbers.parse(cells, 2);
            double time = cells.isEmpty(3) ? 0 : numbers.parse(cells, 3);
            if (cells.filled() < 2 || cells.filled() > 4 || Math.abs(change) != 1 || Double.isNaN(time)) {
                throw new BadLine("a row of a dynamic network has two ends, +1 or -1, and a time, unlike "
                        + Words.quote(cells.rawText()));
            }
            int u = rows.index().id((bipartite ? "L:" : "") + cells.label(0));
            int v = rows.index().id((bipartite ? "R:" : "") + cells.label(1));
            latest.merge(
                    undirected && v < u ? List.of(v, u) : List.of(u, v),
                    new Event(time, change > 0),
                    (earlier, later) -> later.time() >= earlier.time() ? later : earlier);
        }
        source.at(0);
        latest.forEach((pair, event) -> {
            if (event.adds()) {
                rows.add(pair.get(0), pair.get(1));
            }
        });
        Findings findings = rows.findings();
        findings.commentLines = records.comments();
        findings.warnings.add("this is a dynamic network of " + Words.count(events, "event") + "; read the graph after"
                + " the last, without the " + Words.count(latest.size() - findings.rows, "pair") + " removed by then");
        findings.rows = events;
        return events;
    }
}
