package org.tutti.lab.train;

import java.util.List;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.primitive.IntInterval;
import org.tutti.core.forest.Features;
import org.tutti.formats.formula.InputException;

/**
 * What to train.
 *
 * @param features the places of those that the trees may read
 * @param trees in the forest
 * @param depth the most splits on the way to a leaf
 */
public record Settings(IntList features, int trees, int depth, long seed) {
  public static final int DEFAULT_TREES = 10;
  public static final int DEFAULT_DEPTH = 6;

  /** Takes groups such as {@code cl}, and single features such as {@code cl.glue}. */
  public static IntList featuresNamed(List<String> names) throws InputException {
    for (String name : names) {
      if (Features.NAMES.stream().noneMatch(feature -> matches(feature, name))) {
        throw new InputException(
            "there is no feature '" + name + "'; the groups are feat, rst, cl and rel");
      }
    }
    return IntInterval.zeroTo(Features.NAMES.size() - 1)
        .select(place -> names.stream().anyMatch(name -> matches(Features.NAMES.get(place), name)));
  }

  private static boolean matches(String feature, String name) {
    return feature.equals(name) || feature.startsWith(name + ".");
  }
}
