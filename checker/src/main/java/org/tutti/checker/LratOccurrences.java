package org.tutti.checker;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * The clauses of an LRAT proof by literal, for its RAT steps. At most half of the entries belong to
 * deleted clauses, so memory follows the live clauses and not the proof's length.
 */
final class LratOccurrences {
  private IntObjectHashMap<List<LratClause>> lists = new IntObjectHashMap<>();
  private long liveEntries;
  private long deletedSincePurge;

  void add(LratClause clause) {
    for (int literal : clause.literals) {
      lists.getIfAbsentPut(literal, ArrayList::new).add(clause);
    }
    liveEntries += clause.literals.length;
  }

  /** Takes a clause that has just been marked as deleted. */
  void noteDeletion(LratClause clause) {
    liveEntries -= clause.literals.length;
    deletedSincePurge += clause.literals.length;
    if (deletedSincePurge > liveEntries) {
      purge();
    }
  }

  List<LratClause> liveWith(int literal) {
    List<LratClause> list = lists.get(literal);
    if (list == null) {
      return List.of();
    }
    list.removeIf(clause -> clause.deleted);
    return list;
  }

  /** Makes a new table and new lists, since neither gives back the room that it once needed. */
  private void purge() {
    IntObjectHashMap<List<LratClause>> kept = new IntObjectHashMap<>();
    lists.forEachKeyValue(
        (literal, list) -> {
          list.removeIf(clause -> clause.deleted);
          if (!list.isEmpty()) {
            kept.put(literal, new ArrayList<>(list));
          }
        });
    lists = kept;
    deletedSincePurge = 0;
  }
}
