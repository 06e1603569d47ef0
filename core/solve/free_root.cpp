#include "solve/free_root.h"

#include <algorithm>
#include <utility>

#include "model/prizes.h"
#include "solve/goemans_williamson.h"

namespace prizeforest {
namespace {

/// Candidates times edges: a few milliseconds of work.
constexpr double kMostWorkForAllRoots = 20'000;

Rounds roundsWithPrizeRoot(const Problem& problem, const Prizes& prizes, Engine engine,
                           Monitor& monitor, Index mostRounds) {
  const Rounds tree = goemansWilliamson(problem, prizes, monitor);
  Rounds result = recursivePcf(Penalty(problem, tree.solution.root), engine, monitor, mostRounds);
  result.lowerBound = tree.lowerBound;
  const double factor = mostRounds == 1 ? 3 : 2;
  if (result.solution.cost() > std::max(tree.solution.cost(), factor * tree.lowerBound)) {
    result.solution = tree.solution;
  }
  return result;
}

}  // namespace

bool hasManyRoots(const Problem& problem) {
  const double roots = sizeOf(problem.candidateRoots());
  return roots > 1 && roots * (problem.graph.edgeCount() + roots) > kMostWorkForAllRoots;
}

// A set that holds neither of two roots splits the same demands under both.
double boundForAnyRoot(const Rounds& rounds) {
  const Round& round = rounds.rounds.front();
  return round.moats.dualForAnyRoot(round.solution.root);
}

Rounds roundsWithBestRoot(const Problem& problem, Engine engine, Monitor& monitor,
                          Index mostRounds) {
  const bool isSlow = hasManyRoots(problem);
  if (const auto prizes = isSlow ? asPrizes(problem) : std::nullopt)
    return roundsWithPrizeRoot(problem, *prizes, engine, monitor, mostRounds);

  const std::vector<Vertex> roots = problem.candidateRoots();
  Rounds best = recursivePcf(Penalty(problem, roots.front()), engine, monitor, mostRounds);
  for (Index i = 1; i < sizeOf(roots); ++i) {
    if (isSlow && monitor.timeIsUp()) {
      best.lowerBound = boundForAnyRoot(best);
      break;
    }
    monitor.onProgress(Phase::kGrowing, 1.0 * i / sizeOf(roots));
    Rounds other = recursivePcf(Penalty(problem, roots[i]), engine, monitor, mostRounds);
    const double lowerBound = std::min(best.lowerBound, other.lowerBound);
    if (clearlyLess(other.solution.cost(), best.solution.cost())) best = std::move(other);
    best.lowerBound = lowerBound;
  }
  return best;
}

}  // namespace prizeforest
