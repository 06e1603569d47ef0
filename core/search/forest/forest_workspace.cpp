#include "search/forest/forest_workspace.h"

#include <algorithm>
#include <utility>

#include "penalty/evaluate.h"
#include "penalty/rule_charge.h"

namespace prizeforest {
namespace {

/// A caller's oracle is slow: its sets become arrays of names in another language.
constexpr Steps kStepsToAskOracle = 1000;
constexpr Steps kOracleStepsPerVertex = 60;

}  // namespace

ForestWorkspace::ForestWorkspace(const Problem& problem, Vertex root, Budget& budget)
    : problem(problem),
      graph(problem.graph),
      budget(budget),
      root(root),
      forest(graph, budget),
      paths(graph, budget),
      rootedReach_(Demand::reach(0, 0).rootedAt(1)),
      rulesOf_(problem.demands.size()),
      stepsToEvaluate_(200 + 2 * Steps{graph.vertexCount()}) {
  for (const Demand& each : problem.demands) stepsToEvaluate_ += 2 * each.charges.size();
  for (Index id = 0; id < sizeOf(problem.rules); ++id) {
    const Rule& rule = problem.rules[id];
    stepsToEvaluate_ += 30 + (formOf(rule) == Form::kEntropy ? 20 : 2) * rule.members.size();
    if (formOf(rule) == Form::kEntropy) continue;
    for (const Member& member : rule.members) rulesOf_[member.id].push_back(id);
  }
  if (problem.oracle) {
    stepsToEvaluate_ += kStepsToAskOracle + kOracleStepsPerVertex * graph.vertexCount();
  }
  findWatched();
}

void ForestWorkspace::findWatched() {
  std::vector<bool> weighed(graph.vertexCount());
  for (const Rule& rule : problem.rules) {
    if (formOf(rule) != Form::kEntropy) continue;
    for (const auto& [vertex, weight] : rule.members) {
      if (weight > 0) weighed[vertex] = true;
    }
  }
  // By the axioms, a vertex that costs nothing to cut off makes no difference in any set.
  const auto mattersToOracle = [&](Vertex v) {
    budget.spend(kStepsToAskOracle);
    return budget.exhausted() || askOracle(problem.oracle, {{v}}) > 0;
  };
  for (Vertex v = 0; v < graph.vertexCount(); ++v) {
    if (weighed[v] || (problem.oracle && mattersToOracle(v))) watched.push_back(v);
  }
}

const Demand& ForestWorkspace::demand(DemandId id) {
  const Demand& given = problem.demands[id];
  if (given.kind != DemandKind::kReach || given.charges[0].vertex == root) return given;
  rootedReach_.charges[0].vertex = given.charges[0].vertex;
  rootedReach_.charges[1].vertex = root;
  rootedReach_.penalty = given.penalty;
  return rootedReach_;
}

double ForestWorkspace::penaltyForLosing(std::span<const DemandId> lost, std::vector<bool>& unmet) {
  double own = 0;
  touchedRules_.clear();
  for (const DemandId id : lost) {
    own += problem.demands[id].penalty;
    for (const Index rule : rulesOf_[id]) touchedRules_.push_back(rule);
  }
  if (touchedRules_.empty() || own == kInfinity) return own;
  std::sort(touchedRules_.begin(), touchedRules_.end());
  touchedRules_.erase(std::unique(touchedRules_.begin(), touchedRules_.end()), touchedRules_.end());

  for (const DemandId id : lost) unmet[id] = true;
  const double after = chargeOfTouchedRules(unmet);
  for (const DemandId id : lost) unmet[id] = false;
  return own + (after - chargeOfTouchedRules(unmet));
}

double ForestWorkspace::chargeOfTouchedRules(const std::vector<bool>& unmet) {
  double charge = 0;
  for (const Index id : touchedRules_) {
    budget.spend(30 + 2 * problem.rules[id].members.size());
    charge += chargeForUnmet(problem.rules[id], unmet);
  }
  return charge;
}

Solution ForestWorkspace::evaluate(std::vector<EdgeId> edges) {
  budget.spend(stepsToEvaluate_ + 16 * Steps{edges.size()});
  return prizeforest::evaluate(problem, std::move(edges), root);
}

}  // namespace prizeforest
