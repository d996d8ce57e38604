package org.tutti.portfolio.run;

import java.io.IOException;
import java.util.List;
import org.tutti.formats.formula.Formula;
import org.tutti.portfolio.member.Answer;

/** A race on other machines. */
public interface RemoteRace {
  /** Returns the claims about a formula, in the order of their rank. There may be none. */
  List<Answer> run(Formula formula) throws IOException;
}
