package dev.ohmic.solvers.internal.implied;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * The fused multiply-add, which saves a quarter of a pass over points. On a processor without it Java's own is a thousand times
 * slower, so there the product is rounded first, and the weights differ in their last bits from those on other machines.
 */
final class Fused {
    static final boolean AVAILABLE = isInHardware();

    private Fused() {}

    private static boolean isInHardware() {
        try {
            HotSpotDiagnosticMXBean machine = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return machine == null
                    || Boolean.parseBoolean(machine.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | SecurityException | LinkageError cannotAsk) {
            // Nearly every processor has it.
            return true;
        }
    }

    static double multiplyAdd(double a, double b, double c) {
        return AVAILABLE ? Math.fma(a, b, c) : a * b + c;
    }
}
