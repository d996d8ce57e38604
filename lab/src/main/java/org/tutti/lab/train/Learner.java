package org.tutti.lab.train;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.dtree.impurity.GiniIndex;
import org.tribuo.classification.ensemble.FullyWeightedVotingCombiner;
import org.tribuo.common.tree.LeafNode;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.RandomForestTrainer;
import org.tribuo.common.tree.SplitNode;
import org.tribuo.common.tree.TreeModel;
import org.tribuo.ensemble.EnsembleModel;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tutti.core.forest.Features;
import org.tutti.core.forest.Forest;
import org.tutti.core.forest.ModelText;
import org.tutti.formats.formula.InputException;

/** Trains on one set of samples. It is the only class that knows Tribuo. */
final class Learner {
  private static final Label USEFUL = new Label("OK");
  private static final Label USELESS = new Label("BAD");

  /** A node with less of the weight is not split, which keeps the trees from learning noise. */
  private static final float LEAST_SPLIT_SHARE = 0.01f;

  /**
   * Tribuo adds and subtracts weights as floats. Whole numbers with this sum stay exact, where
   * fractions would leave a leaf with a slightly negative share.
   */
  private static final int TOTAL_WEIGHT = 1 << 22;

  private static final float FEATURES_PER_SPLIT = 0.3f;
  private static final double ROUNDING = 1e-9;

  /** Held, because a logger that nobody refers to forgets its level. */
  private static final Logger LOG = Logger.getLogger("org.tribuo");

  static {
    LOG.setLevel(Level.OFF);
  }

  private final Settings settings;
  private final String[] names;
  private final IntObjectHashMap<Bins> bins = new IntObjectHashMap<>();
  private final MutableDataset<Label> data;

  Learner(List<ClauseSample> samples, double[] weights, Settings settings) {
    this.settings = settings;
    names =
        settings.features().primitiveStream().mapToObj(Features.NAMES::get).toArray(String[]::new);
    settings.features().each(feature -> bins.put(feature, new Bins(samples, feature)));
    LabelFactory labels = new LabelFactory();
    data = new MutableDataset<>(new SimpleDataSourceProvenance("clauses", labels), labels);
    double scale = TOTAL_WEIGHT / Arrays.stream(weights).sum();
    for (int index = 0; index < samples.size(); index++) {
      Example<Label> example = example(samples.get(index));
      example.setWeight((float) Math.ceil(scale * weights[index]));
      data.add(example);
    }
  }

  /** Trains one tree, and checks the solver's form of it on the given samples. */
  Forest tree(List<ClauseSample> tests) throws InputException {
    TreeModel<Label> tree = trainer(1).train(data);
    return convert(tree, List.of(tree), tests);
  }

  /** Does the same for a random forest. */
  Forest forest(List<ClauseSample> tests) throws InputException {
    EnsembleModel<Label> forest =
        new RandomForestTrainer<>(
                trainer(FEATURES_PER_SPLIT),
                new FullyWeightedVotingCombiner(),
                settings.trees(),
                settings.seed())
            .train(data);
    return convert(forest, forest.getModels(), tests);
  }

  private CARTClassificationTrainer trainer(float featureShare) {
    return new CARTClassificationTrainer(
        settings.depth(),
        LEAST_SPLIT_SHARE * TOTAL_WEIGHT,
        0,
        Math.max(featureShare, Math.min(1, 1.01f / names.length)),
        new GiniIndex(),
        settings.seed());
  }

  private Example<Label> example(ClauseSample sample) {
    double[] values =
        settings
            .features()
            .primitiveStream()
            .mapToDouble(feature -> bins(feature).of(sample.features()[feature]))
            .toArray();
    return new ArrayExample<>(sample.useful() ? USEFUL : USELESS, names, values);
  }

  private Bins bins(int feature) {
    return Objects.requireNonNull(bins.get(feature));
  }

  /** Goes through the stored text, so that the check covers all that a solver will do. */
  private Forest convert(Model<Label> model, List<Model<Label>> trees, List<ClauseSample> tests)
      throws InputException {
    Forest.Builder builder = new Forest.Builder();
    for (Model<Label> tree : trees) {
      copy(((TreeModel<Label>) tree).getRoot(), tree, builder);
    }
    Forest forest = ModelText.parse(ModelText.write(builder.build(), List.of()), "the new model");
    for (ClauseSample test : tests) {
      Label expected = model.predict(example(test)).getOutputScores().get(USEFUL.getLabel());
      double difference =
          forest.score(test.features()) - (expected == null ? 0 : expected.getScore());
      if (Math.abs(difference) > ROUNDING) {
        throw new IllegalStateException(
            "the solver's score differs from Tribuo's by " + difference);
      }
    }
    return forest;
  }

  private void copy(Node<Label> node, Model<Label> tree, Forest.Builder builder) {
    if (node instanceof SplitNode<Label> split) {
      String name =
          Objects.requireNonNull(tree.getFeatureIDMap().get(split.getFeatureID())).getName();
      int feature = Features.NAMES.indexOf(name);
      builder.split(feature, bins(feature).threshold(split.splitValue()));
      copy(split.getLessThanOrEqual(), tree, builder);
      copy(split.getGreaterThan(), tree, builder);
    } else {
      Label useful = ((LeafNode<Label>) node).getDistribution().get(USEFUL.getLabel());
      builder.leaf(useful == null ? 0 : useful.getScore());
    }
  }
}
