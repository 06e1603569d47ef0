#include "whatif/break_even.h"

#include <algorithm>
#include <utility>

#include "model/refusal.h"
#include "penalty/evaluate.h"
#include "whatif/precision.h"

namespace prizeforest {
namespace {

/// The two problems that an amount decides between.
struct Sides {
  /// Both start as this one, in which the amount is 0.
  Sides(Problem problem, double amount)
      : waived(std::move(problem)),
        unavoidable(removeUnavoidable(waived)),
        avoiding(waived),
        amount(amount) {}

  Problem waived;
  /// What both leave out.
  double unavoidable;
  Problem avoiding;
  double amount;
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
  const BoundedSolution other{
      evaluate(plain.problem(), beyond.edges, beyond.root),
      sides.unavoidable + std::min(boundOf(*avoiding), boundOf(waived) + sides.amount)};
  const double doubt = Resolution(sides.waived).doubtIn(high - low, high);
  const auto excessOf = [&](double cost, double base) {
    return doubt > 0 || clearlyLess(base, cost) ? cost - base : 0;
  };
  return {std::max(0.0, excessOf(high, low)),
          std::max(0.0, excessOf(boundOf(*avoiding), low) - doubt),
          excessOf(high, boundOf(waived)) + doubt,
          avoiding->isOptimal() && waived.isOptimal() && doubt == 0,
          false,
          plain.restored(other)};
}

}  // namespace

BreakEven breakEvenOf(const PlainProblem& plain, DemandId demand, std::span<const EdgeId> answer,
                      const Optimiser& optimise) {
  Problem waived = plain.problem();
  const double penalty = std::exchange(waived.demands[demand].penalty, 0);
  Sides sides(std::move(waived), penalty);
  sides.avoiding.demands[demand].penalty = kInfinity;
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
  Problem waived = plain.problem();
  waived.graph = withEdgesChanged(waived.graph, {&edge, 1}, {});
  Sides sides(std::move(waived), plain.problem().graph.edge(edge).cost);
  sides.avoiding.graph = withEdgesChanged(sides.waived.graph, {}, {&edge, 1});
  sides.lacking = edge;
  const bool built = std::find(answer.begin(), answer.end(), edge) != answer.end();
  BreakEven found = weigh(plain, sides, plain.plainSolution(answer), !built, optimise);
  found.chosen = built;
  return found;
}

}  // namespace prizeforest
