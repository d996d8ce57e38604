package org.tutti.core;

import org.tutti.core.collections.IntStack;
import org.tutti.core.link.Centrality;
import org.tutti.core.link.Links;
import org.tutti.core.options.Options;
import org.tutti.core.options.SolverOptions;
import org.tutti.core.retention.variants.ExtraWords;
import org.tutti.core.state.CentralityView;
import org.tutti.core.state.State;
import org.tutti.formats.formula.Formula;

/** Small solver states for tests of single parts. */
public final class Fixtures {
  private Fixtures() {}

  /** Returns the defaults, changed by settings such as {@code "chrono=true lucky=false"}. */
  public static Options options(String settings) {
    Options options = SolverOptions.TABLE.defaults();
    for (String setting : settings.split(" ")) {
      if (!setting.isEmpty()) {
        options = options.with(setting.split("=")[0], setting.split("=")[1]);
      }
    }
    return options;
  }

  /** Returns a state without clauses, in which DIMACS variable v is variable v - 1. */
  public static State state(int variables, String settings) {
    Options options = options(settings);
    State state = State.create(options, 0, Links.NONE, ExtraWords.beforePredictor(options));
    Formula.Builder builder = new Formula.Builder();
    for (int variable = 1; variable <= variables; variable++) {
      builder.addClause(variable);
    }
    state.names().adopt(builder.build());
    return state;
  }

  /** Translates DIMACS literals. */
  public static IntStack literals(State state, int... external) {
    IntStack literals = new IntStack();
    for (int literal : external) {
      literals.push(state.names().internal(literal));
    }
    return literals;
  }

  /** Returns a view in which the first variables have the given centralities, high from 0.5. */
  public static CentralityView centrality(State state, float... values) {
    Centrality estimate =
        new Centrality() {
          @Override
          public float of(int variable) {
            return variable <= values.length ? values[variable - 1] : 0;
          }

          @Override
          public boolean isHigh(int variable) {
            return of(variable) >= 0.5;
          }
        };
    CentralityView view =
        state
            .variables()
            .register(
                new CentralityView(
                    state.options(),
                    state.clock(),
                    state.variables(),
                    state.names(),
                    state.arena(),
                    ticks -> estimate));
    view.run();
    return view;
  }
}
