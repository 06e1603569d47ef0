#include "improve/bounds/ceilings.h"

#include <algorithm>

#include "model/sorting.h"
#include "penalty/marginal_penalty.h"

namespace prizeforest {

Ceilings::Ceilings(const Problem& problem, const Payers& demands, Budget& budget)
    : demands_(demands), budget_(budget) {
  for (Index id = 0; id < demands.size(); ++id) {
    ceilings_.push_back(demands.endsOf(id).empty() ? 0 : problem.demands[id].penalty);
  }
  const auto isOnDemands = [](const Rule& rule) { return formOf(rule) != Form::kEntropy; };
  if (std::any_of(problem.rules.begin(), problem.rules.end(), isOnDemands)) {
    penalty_.emplace(problem, problem.candidateRoots().front());
  }
}

void Ceilings::favour(std::span<const double> need, double weight) {
  // Dropping an order only ever leaves the ceilings too high by this part, which rounding does too.
  constexpr double kForgotten = 1e-17;
  for (Certificate::Order& order : orders_) order.weight *= 1 - weight;
  std::erase_if(orders_, [](const Certificate::Order& order) { return order.weight < kForgotten; });
  std::vector<DemandId>& order = orders_.emplace_back(Certificate::Order{weight, {}}).demands;
  MarginalPenalty rest(*penalty_);
  for (const DemandId id : placesBy<DemandId>(sizeOf(need), [&](Index i) { return -need[i]; })) {
    if (ceilings_[id] == kInfinity || demands_.endsOf(id).empty()) continue;
    budget_.spend(60 + penalty_->memberships(id).terms.size());
    ceilings_[id] = (1 - weight) * ceilings_[id] + weight * rest.payDemand(id);
    order.push_back(id);
  }
}

}  // namespace prizeforest
