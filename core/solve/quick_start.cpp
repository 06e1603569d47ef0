#include "solve/quick_start.h"

#include <algorithm>

#include "penalty/evaluate.h"
#include "penalty/rule_charge.h"
#include "reduce/equivalents.h"
#include "solve/free_root.h"
#include "solve/goemans_williamson.h"
#include "tightness/flow_tightness.h"
#include "tightness/oracle_tightness.h"

namespace prizeforest {
namespace {

/// With fewer vertices that carry a penalty, the general engine takes a tenth of a second.
constexpr Index kFewestTerminalsForSlowEngine = 100;
constexpr double kMostWithRulesLeftOut = 1.5;

/// The root that Goemans-Williamson chooses, if each rule's charge is split evenly.
Vertex promisingRoot(const Problem& problem, Monitor& monitor) {
  std::vector<double> worth;
  for (const Demand& demand : problem.demands) worth.push_back(demand.penalty);
  const std::vector<bool> all(worth.size(), true);
  for (const Rule& rule : problem.rules) {
    const double part = chargeForUnmet(rule, all) / sizeOf(rule.members);
    for (const Member& member : rule.members) worth[member.id] += part;
  }
  Problem prizes{problem.graph, {}};
  for (DemandId id = 0; id < sizeOf(worth); ++id) {
    const Demand& demand = problem.demands[id];
    if (demand.kind == DemandKind::kReach)
      prizes.demands.push_back(Demand::reach(demand.charges[0].vertex, worth[id]));
  }
  return goemansWilliamson(prizes, *asPrizes(prizes), monitor).solution.root;
}

}  // namespace

std::optional<Rounds> quickStart(const Problem& problem, Engine engine, Monitor& monitor) {
  if (engine != Engine::kAuto || asPrizes(problem)) return {};
  const auto isEntropy = [](const Rule& rule) { return formOf(rule) == Form::kEntropy; };
  const std::vector<Vertex> roots = problem.candidateRoots();
  const Index terminals =
      FlowTightness::covers(problem) ? 0 : sizeOf(Penalty(problem, roots[0]).terminals());
  if (terminals < kFewestTerminalsForSlowEngine && !hasManyRoots(problem)) return {};

  Problem linear = withPairsForEntropy(problem);
  // The general engine may yet have to vouch for the factor.
  if (terminals > OracleTightness::kMostTerminals && !FlowTightness::covers(linear)) return {};
  std::erase_if(linear.rules, isEntropy);
  linear.oracle = {};
  const Vertex root = roots.size() == 1 ? roots[0] : promisingRoot(linear, monitor);
  Rounds rounds = recursivePcf(Penalty(linear, root), engine, monitor);
  if (roots.size() > 1) rounds.lowerBound = boundForAnyRoot(rounds);
  if (FlowTightness::covers(problem)) return rounds;
  const Solution whole = evaluate(problem, rounds.solution.edges, root);
  // The search's bound will not see what was left out.
  if (whole.cost() > kMostWithRulesLeftOut * rounds.solution.cost()) return {};
  return Rounds{{whole, rounds.lowerBound}, {}};
}

}  // namespace prizeforest
