#include "penalty/evaluate.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/refusal.h"
#include "penalty/rule_charge.h"

namespace prizeforest {
namespace {

/// A solution with all but the edges and their cost filled in.
Solution chargesFor(const Problem& problem, const Partition& components, Vertex root) {
  Solution solution;
  solution.root = root;
  std::vector<bool> unmet(problem.demands.size());
  for (DemandId id = 0; id < sizeOf(problem.demands); ++id) {
    const Demand& demand = problem.demands[id];
    const bool met = demand.kind == DemandKind::kReach
                         ? components[demand.charges.front().vertex] == components[root]
                         : demand.isMetBy(components);
    if (met) continue;
    unmet[id] = true;
    solution.unmet.push_back(id);
    solution.penalty += demand.penalty;
  }
  for (const Rule& rule : problem.rules) {
    const double charge = formOf(rule) == Form::kEntropy ? chargeForParts(rule, components)
                                                         : chargeForUnmet(rule, unmet);
    solution.ruleCharges.push_back(charge);
    solution.penalty += charge;
  }
  if (problem.oracle) solution.penalty += askOracle(problem.oracle, partsOf(components));
  return solution;
}

Solution withEdges(Solution solution, const Graph& graph, std::vector<EdgeId> edges) {
  if (!std::is_sorted(edges.begin(), edges.end())) std::sort(edges.begin(), edges.end());
  solution.edgeCost = graph.costOf(edges);
  solution.edges = std::move(edges);
  return solution;
}

/// A candidate from each component that could be the best. Without rules that is the one with the
/// most prize. Rules can make up no more than they charge with that one.
std::vector<Vertex> rootsWorthTrying(const Problem& problem, const Partition& components) {
  std::vector<Vertex> roots = problem.candidateRoots();
  if (roots.size() == 1) return roots;
  std::vector<double> prize(components.size(), 0.0);
  for (const Demand& demand : problem.demands) {
    if (demand.kind == DemandKind::kReach)
      prize[components[demand.charges.front().vertex]] += demand.penalty;
  }
  const Vertex richest = *std::max_element(roots.begin(), roots.end(), [&](Vertex a, Vertex b) {
    return prize[components[a]] < prize[components[b]];
  });
  if (problem.rules.empty()) return {richest};
  const double most = prize[components[richest]];
  const double charges = kinds::sumOf(chargesFor(problem, components, richest).ruleCharges);
  std::vector<bool> seen(components.size());
  std::vector<Vertex> distinct;
  for (const Vertex root : roots) {
    const Index component = components[root];
    if (!seen[component] && !clearlyLess(prize[component] + charges, most))
      distinct.push_back(root);
    seen[component] = true;
  }
  return distinct;
}

}  // namespace

Solution evaluate(const Problem& problem, std::vector<EdgeId> edges, Vertex root) {
  Solution charges = chargesFor(problem, componentsOf(problem.graph, edges), root);
  return withEdges(std::move(charges), problem.graph, std::move(edges));
}

Solution evaluate(const Problem& problem, std::vector<EdgeId> edges) {
  const Partition components = componentsOf(problem.graph, edges);
  const std::vector<Vertex> roots = rootsWorthTrying(problem, components);
  Solution best = chargesFor(problem, components, roots.front());
  for (Index i = 1; i < sizeOf(roots); ++i) {
    Solution other = chargesFor(problem, components, roots[i]);
    if (other.penalty < best.penalty) best = std::move(other);
  }
  return withEdges(std::move(best), problem.graph, std::move(edges));
}

double penaltyOf(const Problem& problem, const Partition& components, Vertex root) {
  return chargesFor(problem, components, root).penalty;
}

double askOracle(const Oracle& oracle, const Family& family) {
  const double value = oracle(family);
  // A sum of rounded terms that should be 0, such as an entropy, may come out just below it.
  constexpr double kRoundingBelowZero = -1e-9;
  if (!std::isfinite(value) || value < kRoundingBelowZero) {
    throw Refusal(Reason::kOracleValue, kNone, {value}, {family});
  }
  return std::max(value, 0.0);
}

}  // namespace prizeforest
