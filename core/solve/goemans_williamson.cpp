#include "solve/goemans_williamson.h"

#include <utility>

#include "moats/growth.h"
#include "moats/strong_pruning.h"
#include "penalty/evaluate.h"
#include "search/forest/trim.h"
#include "tightness/prize_tightness.h"

namespace prizeforest {

Rounds goemansWilliamson(const Problem& problem, const Prizes& prizes, Monitor& monitor) {
  PrizeTightness tightness(prizes);
  LaminarFamily moats = growMoats(problem.graph, tightness, monitor);
  const Solution tree = evaluate(problem, pruneStrongly(problem.graph, moats, prizes));

  // For any root, the moats that do not hold it are a feasible dual.
  const double dual = moats.dual();
  Rounds result{{tree, prizes.root == kNone ? moats.dualForAnyRoot(kNone) : dual}, {}};
  const Vertex root = prizes.root == kNone ? tree.root : prizes.root;
  result.rounds.push_back({std::move(moats), tree, dual, 0, Pruned::kStrongly, root});
  return result;
}

Rounds constrainedForest(const Problem& problem, Engine engine, Monitor& monitor) {
  // With nothing to give up, Algorithm 1 grows those moats, but it may leave an edge too many.
  Rounds result =
      recursivePcf(Penalty(problem, problem.candidateRoots().front()), engine, monitor, 1);
  Round& round = result.rounds.front();
  result.solution = round.solution = withoutIdleEdges(problem, round.solution);
  round.pruned = Pruned::kIfUnneeded;
  return result;
}

}  // namespace prizeforest
