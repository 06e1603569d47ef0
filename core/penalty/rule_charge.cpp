#include "penalty/rule_charge.h"
#include "model/sorting.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace prizeforest {

double chargeForWeights(const Rule& rule, std::vector<double> unmetWeights) {
  return unmetWeights.empty() ? 0 : definitionOf(rule).charge(rule, unmetWeights);
}

double chargeForUnmet(const Rule& rule, const std::vector<bool>& unmet) {
  std::vector<double> weights;
  for (const auto& [demand, weight] : rule.members) {
    if (unmet[demand]) weights.push_back(weight);
  }
  return chargeForWeights(rule, std::move(weights));
}

double RunningCharge::add(double weight) {
  const double before = charge_;
  if (charge_ < most_) charge_ = std::clamp(chargeWith(weight), charge_, most_);
  return charge_ - before;
}

double RunningCharge::chargeWith(double weight) {
  const Rule& rule = *rule_;
  weight_ += weight;
  ++count_;
  switch (rule.kind) {
    case RuleKind::kAny: return rule.amount;
    case RuleKind::kCapped: return std::min(weight_, rule.amount);
    case RuleKind::kWorst:
      heaviest_.push_back(weight);
      std::push_heap(heaviest_.begin(), heaviest_.end(), std::greater<>());
      if (count_ <= rule.amount) return weight_;
      std::pop_heap(heaviest_.begin(), heaviest_.end(), std::greater<>());
      weight -= heaviest_.back();
      heaviest_.pop_back();
      return charge_ + weight;
    case RuleKind::kTiered:
      return rule.steps.empty() ? 0
                                : charge_ + rule.steps[std::min(count_, sizeOf(rule.steps)) - 1];
    case RuleKind::kCurve: {
      // Past the total, which rounding could overshoot, the formula need not be defined.
      const double charge = rule.formula(weight_);
      return std::isfinite(charge) ? charge : charge_;
    }
    case RuleKind::kEntropy: break;
  }
  return 0;
}

double chargeForParts(const Rule& rule, const Partition& parts) {
  const double total = rule.totalWeight();
  if (total == 0) return 0;
  std::vector<Member> byPart = rule.members;
  for (Member& member : byPart) member.id = parts[member.id];
  // Stable, so that a single part adds up to exactly `total`.
  sortByKey(std::span(byPart), [](const Member& member) { return member.id; });
  double bits = 0;
  double weight = 0;
  for (Index i = 0; i < sizeOf(byPart); ++i) {
    weight += byPart[i].weight;
    if (i + 1 < sizeOf(byPart) && byPart[i + 1].id == byPart[i].id) continue;
    bits += entropyOfShare(std::exchange(weight, 0.0) / total);
  }
  return rule.amount * bits;
}

double entropyOfShare(double share) {
  return share > 0 && share < 1 ? -share * std::log2(share) : 0;
}

}  // namespace prizeforest
