package org.tauscope.core.program;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.InvalidSystemException;
import org.tauscope.core.loop.Equations;
import org.tauscope.core.loop.LinearLoop;
import org.tauscope.core.orbit.ConfirmedOrbit;
import org.tauscope.core.orbit.OrbitPath;

/**
 * What has been found of a program's orbit, for all its models and threads. Each entry follows from
 * its key alone, so it does not matter who made it. Thread-safe.
 */
final class OrbitStore {
  private static final int KEPT = 1024;

  /** An orbit, with the plant linearised at it once that is asked for. */
  static final class Found {
    final ConfirmedOrbit orbit;
    private @Nullable LinearLoop plant;

    Found(ConfirmedOrbit orbit) {
      this.orbit = orbit;
    }

    synchronized LinearLoop plant(Supplier<Equations> equations) {
      if (plant == null) {
        plant = orbit.linearised(equations.get());
      }
      return plant;
    }
  }

  /** Makes its orbit once, while other threads that want it wait. */
  private static final class Entry {
    private @Nullable Found found;
    private @Nullable InvalidSystemException failure;

    synchronized Found get(Supplier<ConfirmedOrbit> work) {
      if (found == null && failure == null) {
        try {
          found = new Found(work.get());
        } catch (InvalidSystemException none) {
          failure = none;
        }
      }
      if (failure != null) {
        throw failure;
      }
      return Objects.requireNonNull(found);
    }
  }

  private final Cache<List<?>, Entry> orbits = CacheBuilder.newBuilder().maximumSize(KEPT).build();
  private final Cache<List<?>, OrbitPath> paths =
      CacheBuilder.newBuilder().maximumSize(KEPT).build();

  /** Returns the orbit for a key, or throws why there is none. */
  Found orbit(List<?> key, Supplier<ConfirmedOrbit> work) {
    return orbits.asMap().computeIfAbsent(key, absent -> new Entry()).get(work);
  }

  OrbitPath path(List<?> key, Supplier<OrbitPath> maker) {
    return paths.asMap().computeIfAbsent(key, absent -> maker.get());
  }
}
