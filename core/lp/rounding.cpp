#include "lp/rounding.h"

#include <algorithm>
#include <utility>

#include "lp/relaxation.h"
#include "model/refusal.h"
#include "model/sorting.h"
#include "penalty/evaluate.h"

namespace prizeforest {
namespace {

/// How far above the optimum a curve is followed. No rounded solution comes near.
constexpr double kCeilingFactor = 1e4;

/// The cheapest of the solutions for each threshold on `unmet`, which is by demand.
Solution atBestThreshold(const Problem& problem, Vertex root, Values unmet,
                         const PrimalDual& primalDual) {
  Problem kept{problem.graph, {}, {}, root};
  Solution best;
  best.penalty = kInfinity;
  const auto meetKept = [&] {
    Solution solution = evaluate(problem, primalDual(kept));
    if (solution.cost() < best.cost()) best = std::move(solution);
  };

  for (const Demand& demand : problem.demands) {
    if (demand.required()) kept.demands.push_back(demand);
  }
  const std::vector<DemandId> order =
      placesBy<DemandId>(sizeOf(unmet), [&](Index i) { return -unmet[i]; });
  double threshold = -1;
  for (auto id = order.rbegin(); id != order.rend() && unmet[*id] < 1 - kLpTolerance; ++id) {
    if (problem.demands[*id].required()) continue;
    if (unmet[*id] > threshold + kLpTolerance) meetKept();
    threshold = unmet[*id];
    kept.demands.push_back(problem.demands[*id]);
    kept.demands.back().penalty = kInfinity;
  }
  meetKept();
  return best;
}

}  // namespace

RoundedSolution roundRelaxation(const Problem& problem, const PrimalDual& primalDual,
                                LpSolver& solver, Monitor& monitor) {
  PenaltyModel::checkCovers(problem);
  const Solution rough = evaluate(problem, primalDual(problem));
  const double magnitude = rough.cost();
  if (magnitude == 0) {
    // At no cost, it is an optimum of the relaxation too.
    std::vector<double> fractions(problem.graph.edgeCount(), 0.0);
    for (const EdgeId id : rough.edges) fractions[id] = 1;
    return {{rough, 0}, std::move(fractions)};
  }
  const Partition whole = componentsOf(problem.graph);
  const std::vector<Vertex> roots = problem.candidateRoots();
  RoundedSolution rounded{{{}, kInfinity}, {}};
  BoundedSolution& best = rounded.best;
  best.solution.penalty = kInfinity;

  for (Index i = 0; i < sizeOf(roots); ++i) {
    if (i > 0 && monitor.timeIsUp()) {
      best.lowerBound = 0;
      break;
    }
    Formulation formulation(problem, roots[i], kCeilingFactor * magnitude);
    Relaxation relaxation(formulation, solver, magnitude);
    do {
      const double share = std::clamp(relaxation.bound() / magnitude, 0.0, 1.0);
      monitor.onProgress(Phase::kProving, (i + share) / sizeOf(roots));
      if (relaxation.solve(monitor) == LpAnswer::Status::kOptimal) continue;
      if (!monitor.timeIsUp()) throw Refusal(Reason::kSolverFailed);
      break;
    } while (relaxation.tighten(monitor));
    best.lowerBound = std::min(best.lowerBound, relaxation.bound());

    // A relaxation that was cut short may not know yet that a demand cannot be met.
    std::vector<double> unmet(problem.demands.size(), 1.0);
    for (DemandId id = 0; id < sizeOf(unmet); ++id) {
      if (!problem.demands[id].rootedAt(roots[i]).isMetBy(whole)) continue;
      unmet[id] = relaxation.values()[PenaltyModel::unmet(id)];
    }
    Solution solution = atBestThreshold(problem, roots[i], unmet, primalDual);
    if (solution.cost() >= best.solution.cost()) continue;
    best.solution = std::move(solution);
    rounded.fractions = formulation.fractions(relaxation.values());
  }
  best.lowerBound = std::clamp(best.lowerBound, 0.0, best.solution.cost());
  return rounded;
}

}  // namespace prizeforest
