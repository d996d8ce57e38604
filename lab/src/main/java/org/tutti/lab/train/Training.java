package org.tutti.lab.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tutti.core.forest.Forest;
import org.tutti.core.forest.ModelText;
import org.tutti.formats.formula.InputException;

/** Judges the ladder on both kinds of split, and then trains the model on every sample. */
public final class Training {
  private final Corpus corpus;
  private final Settings settings;
  private final List<Split> folds;
  private final Ladder atRandom;
  private final Ladder heldOut;
  private @Nullable Forest tree;
  private @Nullable Forest forest;

  public Training(Corpus corpus, Settings settings) {
    this.corpus = corpus;
    this.settings = settings;
    folds = Split.byFamily(corpus);
    atRandom = new Ladder(corpus.formulas().size());
    heldOut = new Ladder(corpus.formulas().size());
  }

  public int steps() {
    return folds.size() + 2;
  }

  /** Does the work, once, and names each of the {@link #steps} as it ends. */
  public void run(Consumer<String> progress) throws InputException {
    atRandom.climb(Split.atRandom(corpus, settings.seed()), settings);
    progress.accept("a random split");
    for (Split fold : folds) {
      heldOut.climb(fold, settings);
      progress.accept("families held out");
    }
    List<ClauseSample> all = corpus.samples();
    Learner learner = new Learner(all, Weights.of(all), settings);
    tree = learner.tree(all);
    forest = learner.forest(all);
    progress.accept("the model, on all samples");
  }

  /** Returns the forest as its file holds it, under the command that made it. */
  public String modelText(String command) {
    List<String> comments = new ArrayList<>();
    comments.add("Made by: " + command);
    comments.add("From " + corpus.samples().size() + " clauses, labelled by trimmed proofs of:");
    corpus.formulas().forEach(name -> comments.add("  " + name));
    return ModelText.write(forest(), comments);
  }

  Corpus corpus() {
    return corpus;
  }

  Ladder atRandom() {
    return atRandom;
  }

  /** Returns null if all formulas are of one family. */
  @Nullable Ladder heldOut() {
    return folds.isEmpty() ? null : heldOut;
  }

  Forest tree() {
    return Objects.requireNonNull(tree);
  }

  Forest forest() {
    return Objects.requireNonNull(forest);
  }
}
