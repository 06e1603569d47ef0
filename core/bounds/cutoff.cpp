#include "bounds/cutoff.h"

#include <algorithm>
#include <cmath>

#include "penalty/capped_sum.h"

namespace prizeforest {

bool hasWholeAmounts(const Problem& problem) {
  bool whole = isCappedSum(problem);
  const auto check = [&](double amount) { whole = whole && amount == std::floor(amount); };
  for (const Edge& edge : problem.graph.edges()) check(edge.cost);
  for (const Demand& demand : problem.demands) check(demand.penalty);
  for (const Rule& rule : problem.rules) {
    check(rule.amount);
    for (const Member& member : rule.members) check(member.weight);
    for (const double step : rule.steps) check(step);
  }
  return whole;
}

double roundedUp(double bound) {
  // Far more than the rounding that a sum of millions of duals can collect.
  constexpr double kMargin = 1e-9;
  const double whole = std::ceil(bound * (1 - kMargin));
  return clearlyLess(whole, bound) ? bound : whole;
}

}  // namespace prizeforest
