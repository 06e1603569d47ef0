#include "solve/admit.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "model/refusal.h"
#include "penalty/oracle_axioms.h"
#include "penalty/rule_axioms.h"

namespace prizeforest {
namespace {

/// Leaves room for the sums and doublings of the algorithms.
constexpr double kLargestTotal = 1e300;
constexpr std::int64_t kLargestChargeTotal = std::int64_t{1} << 60;

void expect(bool condition) {
  if (!condition) throw Refusal(Reason::kMalformed);
}

double checkedAmount(double amount) {
  expect(amount >= 0 && amount < kInfinity);
  return amount;
}

void expectDistinctBelow(std::vector<Index> ids, Index bound) {
  std::sort(ids.begin(), ids.end());
  expect(ids.empty() || ids.back() < bound);
  expect(std::adjacent_find(ids.begin(), ids.end()) == ids.end());
}

/// Returns its penalty, if that is finite.
double checkDemandShape(const Demand& demand, Index vertexCount) {
  expect(demand.modulus >= 0);
  std::int64_t sum = 0;
  std::int64_t size = 0;
  for (const auto& [vertex, amount] : demand.charges) {
    expect(vertex < vertexCount && amount > -kLargestChargeTotal && amount < kLargestChargeTotal);
    sum += amount;
    size += std::abs(amount);
    expect(size < kLargestChargeTotal);
  }
  expect(!demand.isSplitBy(sum));
  return demand.required() ? 0 : checkedAmount(demand.penalty);
}

/// Returns their amounts' sum. It is not inlined, or its long loops would have a WebAssembly engine
/// optimise the checks of the rules too, for nothing.
[[gnu::noinline]] double checkEdgesAndDemands(const Problem& problem) {
  double total = 0;
  for (const Edge& edge : problem.graph.edges()) total += checkedAmount(edge.cost);
  for (const Demand& demand : problem.demands)
    total += checkDemandShape(demand, problem.graph.vertexCount());
  return total;
}

/// Returns a bound on what it can charge, and on the sums on the way there.
double checkRuleShape(const Rule& rule, const Problem& problem) {
  std::vector<Index> ids;
  double total = checkedAmount(rule.amount);
  for (const auto& [id, weight] : rule.members) {
    ids.push_back(id);
    total += checkedAmount(weight);
  }
  for (const double step : rule.steps) total += checkedAmount(step) * sizeOf(ids);
  const bool onVertices = formOf(rule) == Form::kEntropy;
  expectDistinctBelow(ids, onVertices ? problem.graph.vertexCount() : sizeOf(problem.demands));
  const Amount amount = definitionOf(rule).amount;
  expect(amount != Amount::kCount || rule.amount == std::floor(rule.amount));
  return amount == Amount::kPrice ? total : rule.totalWeight();
}

Family piecesOf(const Demand& demand, const Partition& components) {
  Family pieces;
  std::vector<Index> place(components.size(), kNone);
  for (const Charge& charge : demand.charges) {
    Index& piece = place[components[charge.vertex]];
    if (piece == kNone) {
      piece = sizeOf(pieces);
      pieces.emplace_back();
    }
    pieces[piece].push_back(charge.vertex);
  }
  return pieces;
}

}  // namespace

void checkWellFormed(const Problem& problem) {
  const Index vertexCount = problem.graph.vertexCount();
  expect(problem.root == kNone || problem.root < vertexCount);
  double total = checkEdgesAndDemands(problem);
  for (Index id = 0; id < sizeOf(problem.rules); ++id) {
    const Rule& rule = problem.rules[id];
    total += checkRuleShape(rule, problem);
    if (total > kLargestTotal) break;
    checkRule(rule, id);
    if (formOf(rule) == Form::kCurve) total += rule.formula(rule.totalWeight());
  }
  if (total > kLargestTotal) throw Refusal(Reason::kOverflow);
  if (problem.oracle) checkOracle(problem.oracle, vertexCount);
}

void checkFeasible(const Problem& problem) {
  const auto& demands = problem.demands;
  if (std::none_of(demands.begin(), demands.end(), [](const Demand& d) { return d.required(); }))
    return;
  const Partition components = componentsOf(problem.graph);
  const Vertex root = problem.candidateRoots().front();
  for (DemandId id = 0; id < sizeOf(demands); ++id) {
    if (!demands[id].required()) continue;
    const Demand demand = demands[id].rootedAt(root);
    if (!demand.isMetBy(components)) {
      throw Refusal(Reason::kCannotBeMet, id, {}, {piecesOf(demand, components)});
    }
  }
}

}  // namespace prizeforest
