#include "exact/subsets.h"

#include <utility>

#include "exact/block_search.h"
#include "penalty/evaluate.h"

namespace prizeforest {
namespace {

constexpr Index kMostTerminals = 23;
constexpr double kMostLabels = 4e7;

}  // namespace

double subsetWork(const Problem& problem) {
  const Terminals terminals(problem);
  if (terminals.count() > kMostTerminals) return kInfinity;
  const std::vector<Piece> pieces = piecesOf(problem.graph, terminals);
  const double count = terminals.count();
  const double stepsForSet =
      SteinerTrees::kStepsForTerminal * count + 2.0 * (sizeOf(problem.demands) + sizeOf(pieces));
  double work = only(terminals.count()) * stepsForSet;
  double labels = 0;
  for (const Piece& piece : pieces) {
    work += piece.work();
    labels += only(sizeOf(piece.terminals) - 1) * (piece.innerCount + count);
  }
  return labels > kMostLabels ? kInfinity : work;
}

bool forEachForestBelow(const Problem& problem, double ceiling, const Visitor& visit,
                        double mostWork, Monitor& monitor) {
  const double work = subsetWork(problem);
  if (work == kInfinity || work >= mostWork) return false;
  try {
    Allowance allowance(work, mostWork, monitor);
    const Terminals terminals(problem);
    const SteinerTrees trees(problem.graph, terminals, piecesOf(problem.graph, terminals), ceiling,
                             allowance);
    BlockSearch(problem, terminals, trees, ceiling, visit, allowance).run();
  } catch (const Allowance::UsedUp&) {
    return false;
  }
  return true;
}

bool proveBySubsets(const Problem& problem, BoundedSolution& best, double mostWork,
                    Monitor& monitor) {
  if (best.isOptimal()) return true;
  const Visitor keepCheaper = [&](std::vector<EdgeId> edges) {
    Solution found = evaluate(problem, std::move(edges));
    if (found.cost() < best.solution.cost()) best.solution = std::move(found);
    return best.solution.cost();
  };
  if (!forEachForestBelow(problem, best.solution.cost(), keepCheaper, mostWork, monitor))
    return false;
  best.lowerBound = best.solution.cost();
  return true;
}

}  // namespace prizeforest
