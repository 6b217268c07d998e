package dev.ohmic.solvers.internal.meter;

import java.util.function.Predicate;

/**
 * What one measurement is asked for.
 *
 * @param known an interval that certainly holds the spectrum
 * @param goal whether a bound would be of any use. A proof gives up once that is out of reach
 */
record Request(Interval known, Margin margin, Predicate<Interval> goal) {}
