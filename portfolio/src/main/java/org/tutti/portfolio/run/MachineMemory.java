package org.tutti.portfolio.run;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import com.sun.management.VMOption;
import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;

/**
 * The bytes that this process may use: those of the machine, of its container, or of {@code
 * -XX:MaxRAM}. Asking loads the management classes, so only advice on the heap does.
 */
final class MachineMemory implements LongSupplier {
  @Override
  public long getAsLong() {
    long physical =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    try {
      VMOption limit =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class).getVMOption("MaxRAM");
      return limit.getOrigin() == VMOption.Origin.DEFAULT
          ? physical
          : Math.min(physical, Long.parseLong(limit.getValue()));
    } catch (IllegalArgumentException noSuchFlag) {
      return physical;
    }
  }
}
