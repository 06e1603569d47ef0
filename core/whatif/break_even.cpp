#include "whatif/break_even.h"

#include <algorithm>
#include <utility>

#include "model/refusal.h"
#include "penalty/evaluate.h"

namespace prizeforest {
namespace {

/// The two problems that an amount decides between.
struct Sides {
  Problem avoiding;
  Problem waived;
  double amount = 0;
  /// The edge that `avoiding` lacks, if any.
  EdgeId lacking = kNone;
};

std::optional<BoundedSolution> optimiseIfFeasible(const Problem& problem,
                                                  const Optimiser& optimise) {
  try {
    return optimise(problem);
  } catch (const Refusal& refusal) {
    if (refusal.reason != Reason::kCannotBeMet) throw;
    return std::nullopt;
  }
}

/// A search may miss what is known already, and that would distort the difference.
void offer(BoundedSolution& best, const Problem& problem, std::vector<EdgeId> edges,
           EdgeId lacking) {
  std::erase(edges, lacking);
  Solution offered = evaluate(problem, std::move(edges));
  if (clearlyLess(offered.cost(), best.solution.cost())) best.solution = std::move(offered);
}

double excessOf(double cost, double other) { return clearlyLess(other, cost) ? cost - other : 0; }

BreakEven weigh(const PlainProblem& plain, const Sides& sides, const Solution& answer, bool avoids,
                const Optimiser& optimise) {
  BoundedSolution waived = optimise(sides.waived);
  std::optional<BoundedSolution> avoiding = optimiseIfFeasible(sides.avoiding, optimise);
  if (!avoiding) return {kInfinity, kInfinity, kInfinity, true, false, std::nullopt};

  offer(waived, sides.waived, answer.edges, kNone);
  offer(*avoiding, sides.avoiding, answer.edges, sides.lacking);
  offer(*avoiding, sides.avoiding, waived.solution.edges, sides.lacking);
  offer(waived, sides.waived, avoiding->solution.edges, kNone);

  const auto boundOf = [](const BoundedSolution& side) {
    return side.isOptimal() ? side.solution.cost() : side.lowerBound;
  };
  const double high = avoiding->solution.cost();
  const double low = waived.solution.cost();
  // A free root stays where it is, or it could move back to this side of the value.
  const Solution& beyond = (avoids ? waived : *avoiding).solution;
  const BoundedSolution other{evaluate(plain.problem(), beyond.edges, beyond.root),
                              std::min(boundOf(*avoiding), boundOf(waived) + sides.amount)};
  return {excessOf(high, low),
          excessOf(boundOf(*avoiding), low),
          excessOf(high, boundOf(waived)),
          avoiding->isOptimal() && waived.isOptimal(),
          false,
          plain.restored(other)};
}

}  // namespace

BreakEven breakEvenOf(const PlainProblem& plain, DemandId demand, std::span<const EdgeId> answer,
                      const Optimiser& optimise) {
  Sides sides{plain.problem(), plain.problem(), plain.problem().demands[demand].penalty};
  sides.avoiding.demands[demand].penalty = kInfinity;
  sides.waived.demands[demand].penalty = 0;
  const Solution given = plain.plainSolution(answer);
  const bool met = !std::binary_search(given.unmet.begin(), given.unmet.end(), demand);
  BreakEven found = weigh(plain, sides, given, met, optimise);
  found.chosen = met;
  for (double* amount : {&found.value, &found.least, &found.most}) {
    const double factor = plain.conditions().penaltyFactor;
    if (*amount > 0) *amount = factor > 0 ? *amount / factor : kInfinity;
  }
  return found;
}

BreakEven breakEvenOf(const PlainProblem& plain, EdgeId edge, std::span<const EdgeId> answer,
                      const Optimiser& optimise) {
  const Graph& graph = plain.problem().graph;
  Sides sides{plain.problem(), plain.problem(), graph.edge(edge).cost, edge};
  sides.avoiding.graph = withEdgesChanged(graph, {}, {&edge, 1});
  sides.waived.graph = withEdgesChanged(graph, {&edge, 1}, {});
  const bool built = std::find(answer.begin(), answer.end(), edge) != answer.end();
  BreakEven found = weigh(plain, sides, plain.plainSolution(answer), !built, optimise);
  found.chosen = built;
  return found;
}

}  // namespace prizeforest
