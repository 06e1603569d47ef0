#include "plan/plan.h"

#include <algorithm>
#include <utility>

#include "bounds/cutoff.h"
#include "common/parameters.h"
#include "exact/subsets.h"
#include "model/refusal.h"
#include "penalty/evaluate.h"
#include "plan/plan_search.h"
#include "search/forest/trim.h"
#include "search/improve.h"
#include "solve/admit.h"
#include "whatif/envelope.h"
#include "whatif/precision.h"

namespace prizeforest {
namespace {

/// Lagrangian relaxation. The optima at all penalty factors are the corners of a convex curve of
/// penalty against edge cost. The two corners on either side of the limit give the bound, and are
/// where the search for a plan between them starts.
class Planner {
 public:
  Planner(const Problem& problem, const Solution& fullest, Limit limit, const PlanMeans& means)
      : problem_(problem),
        means_(means),
        incumbent_(limit, limit.isBudget ? fullest.penalty : 0, hasWholeAmounts(problem)) {
    note(fullest);
    if (!means.start.empty())
      incumbent_.offer(withoutIdleEdges(problem, evaluate(problem, means.start)));
  }

  Plan run() {
    using namespace parameters::plan;
    const Optimiser roughly = [&](const Problem& priced) {
      Options options = means_.options;
      options.algorithm = Algorithm::kBest;
      options.effort *= kRoughEffort;
      return BoundedSolution(solve(priced, options, means_.monitor));
    };
    solveAt(0, roughly);
    if (!incumbent_.exists()) {
      const double bound = solveAt(0, means_.optimise);
      if (!incumbent_.exists())
        throw Refusal(Reason::kOverBudget, kNone, {corners_.front().edgeCost, bound});
    }
    closeIn(roughly, kRoughSolves);
    if (!enumerate()) {
      closeIn(means_.optimise, kThoroughSolves);
      search();
    }
    const double bound = isEnumerated_ ? sought() : incumbent_.bound();
    return {incumbent_.best(), bound, !clearlyLess(bound, sought())};
  }

 private:
  double sought() const { return incumbent_.limit.sought(incumbent_.best()); }
  bool isOver() { return incumbent_.isProven() || means_.monitor.timeIsUp(); }

  void note(const Solution& forest) {
    incumbent_.offer(forest);
    corners_.push_back(forest);
    corners_ = envelopeOf(std::move(corners_));
  }

  double solveAt(double factor, const Optimiser& optimise) {
    const BoundedSolution found = optimise(withPenaltyFactor(problem_, factor));
    note(evaluate(problem_, found.solution.edges));
    incumbent_.learn(factor, found.lowerBound);
    return found.lowerBound;
  }

  /// The corners on either side of the limit. There are none if it admits them all.
  std::span<const Solution> bracket() const {
    const auto admits = [&](Index i) { return incumbent_.limit.admits(corners_[i]); };
    for (Index i = 1; i < sizeOf(corners_); ++i) {
      if (admits(i) != admits(i - 1)) return std::span(corners_).subspan(i - 1, 2);
    }
    return {};
  }

  double factorAtLimit() const {
    const std::span<const Solution> ends = bracket();
    return ends.empty() ? 0 : crossing(ends[0], ends[1]);
  }

  void closeIn(const Optimiser& optimise, Index mostSolves) {
    for (double last = -1; mostSolves-- > 0 && !isOver() && factorAtLimit() != last;)
      solveAt(last = factorAtLimit(), optimise);
  }

  /// With few terminals, every forest that could be a better plan can be tried.
  bool enumerate() {
    if (isOver()) return false;
    const double factor = factorAtLimit();
    const bool mustProve = definitionOf(means_.options.algorithm).finish == Finish::kProve;
    const double work = parameters::plan::kWorkToEnumerate *
                        (mustProve ? parameters::plan::kEffortOfExact : means_.options.effort);
    const Visitor offer = [&](std::vector<EdgeId> edges) {
      incumbent_.offer(evaluate(problem_, std::move(edges)));
      return incumbent_.ceilingAt(factor);
    };
    return isEnumerated_ =
               forEachForestBelow(withPenaltyFactor(problem_, factor), incumbent_.ceilingAt(factor),
                                  offer, work, means_.monitor);
  }

  void search() {
    using namespace parameters::plan;
    if (incumbent_.isProven() || bracket().empty()) return;
    const double effort = means_.options.effort;
    const Steps steps = stepsFor(problem_, kSearchEffort * effort) +
                        static_cast<Steps>(kLeastSearch * std::min(effort, 1.0)) +
                        kStepsToFitPerVertex * problem_.graph.vertexCount();
    Budget work(steps, means_.monitor);
    Random random(means_.options.seed);
    const std::vector<Solution> starts{incumbent_.best(), bracket()[0], bracket()[1]};
    searchPlans(problem_, factorAtLimit(), starts, incumbent_, random, work);
  }

  const Problem& problem_;
  const PlanMeans& means_;
  Incumbent incumbent_;
  std::vector<Solution> corners_;
  bool isEnumerated_ = false;
};

/// A problem without the amounts that every plan pays, which would drown the others in rounding.
class Choices {
 public:
  explicit Choices(const PlainProblem& plain) : plain_(plain), problem_(plain.problem()) {
    checkWellFormed(problem_);
    checkFeasible(problem_);
    removeUnavoidable(problem_);
    fullest_ = withoutIdleEdges(problem_, joiningAll(problem_));
    const Solution whole = restored(fullest_);
    fixed.edgeCost = whole.edgeCost - fullest_.edgeCost;
    fixed.penalty = whole.penalty - fullest_.penalty;
  }

  double leastPenalty() const { return fixed.penalty + fullest_.penalty; }

  /// `slack` allows for rounding in the limit.
  Plan plan(Limit limit, double slack, const PlanMeans& means) const {
    const Limit own{limit.isBudget, limit.most - limit.limited(fixed) + slack};
    Plan plan = Planner(problem_, fullest_, own, means).run();
    // A budget that suffices for the least penalty need not all be spent.
    if (limit.isBudget && !clearlyLess(fullest_.penalty, plan.solution.penalty)) {
      const Limit all{false, endOfInstant(fullest_.penalty)};
      plan.solution = Planner(problem_, plan.solution, all, means).run().solution;
    }
    plan.solution = restored(plan.solution);
    const double sought = limit.sought(plan.solution);
    plan.bound = plan.proven ? sought : std::min(plan.bound + limit.sought(fixed), sought);
    return plan;
  }

  Solution fixed;

 private:
  Solution restored(const Solution& forest) const {
    return plain_.restored(evaluate(plain_.problem(), forest.edges));
  }

  const PlainProblem& plain_;
  Problem problem_;
  /// No forest has a smaller penalty.
  Solution fullest_;
};

}  // namespace

Plan planWithin(const PlainProblem& plain, double budget, const PlanMeans& means) {
  const Choices choices(plain);
  try {
    return choices.plan({true, budget}, kTolerance * budget, means);
  } catch (Refusal& refusal) {
    if (refusal.reason != Reason::kOverBudget) throw;
    for (double& cost : refusal.numbers) cost += choices.fixed.edgeCost;
    refusal.numbers.push_back(budget);
    throw;
  }
}

Plan planToCover(const PlainProblem& plain, double share, const PlanMeans& means) {
  const Choices choices(plain);
  Problem optional = plain.problem();
  for (Demand& demand : optional.demands) {
    if (demand.required()) demand.penalty = 0;
  }
  const double whole = evaluate(optional, {}).penalty;
  const double most = (1 - share) * whole;
  const double least = choices.leastPenalty();
  if (least > most + kTolerance * whole)
    throw Refusal(Reason::kCannotBeCovered, kNone, {1 - least / whole, share});
  return choices.plan({false, most}, 2 * kTolerance * whole, means);
}

}  // namespace prizeforest
