package dev.ohmic.lab.internal.layout;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.lab.internal.layout.LabelPlacement.Placed;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelPlacementTest {
    @ParameterizedTest
    @CsvSource({"300, 300, 60", "300, 0, 120", "0, 0, 300", "20, 400, 200"})
    void labelsAreApartInsideThePanelAndNextToTheirPointOrLedToIt(double across, double down, double widest) {
        Random random = new Random(1);
        List<Point2D> points = Stream.<Point2D>generate(
                        () -> new Point2D.Double(across * random.nextDouble(), down * random.nextDouble()))
                .limit(40)
                .toList();
        List<Placed> placed = new LabelPlacement(points, List.of(), 3, 15, 300)
                .place(random.doubles(40, 10, widest).toArray());
        for (int k = 0; k < placed.size(); k++) {
            Rectangle2D box = placed.get(k).box();
            assertTrue(box.getMinX() >= 0 && box.getMaxX() <= 300 + 1e-9);
            assertFalse(points.stream().anyMatch(box::contains));
            assertFalse(placed.subList(0, k).stream().map(Placed::box).anyMatch(box::intersects));
            Point2D point = points.get(k);
            assertTrue(
                    placed.get(k).leader() == null
                            ? box.intersects(point.getX() - 9, point.getY() - 9, 18, 18)
                            : placed.get(k).leader().getP1().equals(point));
        }
    }
}
