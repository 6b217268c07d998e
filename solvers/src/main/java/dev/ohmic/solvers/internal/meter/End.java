package dev.ohmic.solvers.internal.meter;

/** An end of the spectrum of (H, G). */
enum End {
    LOW,
    HIGH;

    double of(Interval interval) {
        return this == LOW ? interval.low() : interval.high();
    }

    boolean isWithin(double value, double limit) {
        return this == LOW ? value >= limit : value <= limit;
    }
}
