#include "solve/goemans_williamson.h"

#include <utility>

#include "moats/growth.h"
#include "moats/strong_pruning.h"
#include "penalty/evaluate.h"
#include "tightness/prize_tightness.h"

namespace prizeforest {

Rounds goemansWilliamson(const Problem& problem, const Prizes& prizes, Monitor& monitor) {
  PrizeTightness tightness(prizes);
  LaminarFamily moats = growMoats(problem.graph, tightness, monitor);
  const Solution tree = evaluate(problem, pruneStrongly(problem.graph, moats, prizes));

  // For any root, the moats that do not hold it are a feasible dual.
  const double dual = moats.dual();
  Rounds result{{tree, prizes.root == kNone ? moats.dualForAnyRoot(kNone) : dual}, {}};
  result.rounds.push_back({std::move(moats), tree, dual});
  return result;
}

}  // namespace prizeforest
