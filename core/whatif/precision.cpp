#include "whatif/precision.h"

#include <algorithm>
#include <utility>

#include "model/sorting.h"
#include "penalty/evaluate.h"
#include "penalty/rule_charge.h"
#include "whatif/plain_problem.h"

namespace prizeforest {
namespace {

/// Each takes a pass over the graph.
constexpr Index kMostEdgesTried = 16;

/// Such edges are in every spanning forest.
std::vector<EdgeId> dearestNeededEdges(const Problem& problem, const Solution& spanning) {
  std::vector<EdgeId> edges = spanning.edges;
  sortByKey(std::span(edges), [&](EdgeId id) { return -problem.graph.edge(id).cost; });
  edges.resize(std::min(sizeOf(edges), kMostEdgesTried));
  std::erase_if(edges, [&](EdgeId id) {
    const Partition components = componentsOf(withEdgesChanged(problem.graph, {}, {&id, 1}));
    return std::all_of(problem.demands.begin(), problem.demands.end(), [&](const Demand& demand) {
      return !demand.required() || demand.rootedAt(spanning.root).isMetBy(components);
    });
  });
  return edges;
}

}  // namespace

double removeUnavoidable(Problem& problem) {
  const Solution spanning = joiningAll(problem);
  if (spanning.penalty == kInfinity) return 0;
  const bool hasOneRoot = problem.candidateRoots().size() == 1;
  const std::vector<EdgeId> needed = dearestNeededEdges(problem, spanning);
  double sum = problem.graph.costOf(needed);
  problem.graph = withEdgesChanged(problem.graph, needed, {});
  for (const DemandId id : spanning.unmet) {
    Demand& demand = problem.demands[id];
    if (hasOneRoot || demand.kind != DemandKind::kReach) sum += std::exchange(demand.penalty, 0);
  }
  const std::vector<double> most = evaluate(problem, {}, spanning.root).ruleCharges;
  for (Index id = 0; hasOneRoot && id < sizeOf(most); ++id) {
    if (most[id] != spanning.ruleCharges[id]) continue;
    sum += most[id];
    problem.rules[id] = {RuleKind::kAny, {}, 0};
  }
  return sum;
}

Resolution::Resolution(const Problem& problem) {
  const auto note = [&](double amount) {
    if (amount > 0) leastAmount_ = std::min(leastAmount_, amount);
  };
  for (const Edge& edge : problem.graph.edges()) note(edge.cost);
  for (const Demand& demand : problem.demands) note(demand.penalty);
  for (const Rule& rule : problem.rules) {
    for (const Member& member : rule.members)
      note(formOf(rule) == Form::kEntropy ? rule.amount : chargeForWeights(rule, {member.weight}));
  }
}

double Resolution::doubtIn(double difference, double cost) const {
  const double doubt = 4 * kTolerance * cost;
  return doubt > 1e-6 * difference && doubt > 1e-2 * leastAmount_ ? doubt : 0;
}

}  // namespace prizeforest
