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

/// The forest for each threshold on `unmet`, which is by demand.
std::vector<Stage> atEachThreshold(const Problem& problem, Vertex root, Values unmet,
                                   const PrimalDual& primalDual) {
  Problem kept{problem.graph, {}, {}, root};
  std::vector<Stage> stages;
  double threshold = -1;
  const auto meetKept = [&] {
    stages.push_back({threshold, {}, {}, evaluate(problem, primalDual(kept))});
  };

  for (const Demand& demand : problem.demands) {
    if (demand.required()) kept.demands.push_back(demand);
  }
  const std::vector<DemandId> order =
      placesBy<DemandId>(sizeOf(unmet), [&](Index i) { return -unmet[i]; });
  for (auto id = order.rbegin(); id != order.rend() && unmet[*id] < 1 - kLpTolerance; ++id) {
    if (problem.demands[*id].required()) continue;
    if (unmet[*id] > threshold + kLpTolerance) meetKept();
    threshold = std::max(0.0, unmet[*id]);
    kept.demands.push_back(problem.demands[*id]);
    kept.demands.back().penalty = kInfinity;
  }
  meetKept();
  return stages;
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
    std::vector<double> unmet(problem.demands.size(), 0.0);
    for (const DemandId id : rough.unmet) unmet[id] = 1;
    return {{rough, 0}, std::move(fractions), std::move(unmet), {{0}}};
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
    std::vector<Stage> stages = atEachThreshold(problem, roots[i], unmet, primalDual);
    const double before = best.solution.cost();
    for (const Stage& stage : stages) {
      if (stage.candidate->cost() < best.solution.cost()) best.solution = *stage.candidate;
    }
    if (best.solution.cost() == before) continue;
    stages.insert(stages.begin(), {relaxation.bound()});
    rounded.fractions = formulation.fractions(relaxation.values());
    rounded.unmet = std::move(unmet);
    rounded.stages = std::move(stages);
  }
  best.lowerBound = std::clamp(best.lowerBound, 0.0, best.solution.cost());
  return rounded;
}

}  // namespace prizeforest
