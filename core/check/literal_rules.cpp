#include "check/literal_rules.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>

#include "model/sorting.h"

namespace prizeforest::check {
namespace {

double entropyCharge(const Rule& rule, const Signatures& signatures) {
  std::map<std::vector<Index>, double> atoms;
  double total = 0;
  for (const auto& [vertex, weight] : rule.members) {
    if (weight > 0) atoms[signatures[vertex]] += weight;
    total += weight;
  }
  double bits = 0;
  for (const auto& atom : atoms) {
    bits += atom.second / total * (std::log2(total) - std::log2(atom.second));
  }
  return rule.amount * bits;
}

/// Heaviest first.
std::vector<double> unmetWeights(const Rule& rule, const std::vector<bool>& unmet) {
  std::vector<double> weights;
  for (const auto& [demand, weight] : rule.members) {
    if (unmet[demand]) weights.push_back(weight);
  }
  std::sort(weights.begin(), weights.end(), std::greater<>());
  return weights;
}

/// Where the charge is concave in the weight, the worst set has the most amount for its weight.
double excessByWeight(const Rule& rule, std::span<const double> amounts,
                      const std::function<double(Index count, double weight)>& chargeFor) {
  const auto density = [&](Index i) {
    return amounts[i] > 0 ? -amounts[i] / rule.members[i].weight : 0;
  };
  double greatest = 0;
  double amount = 0;
  double weight = 0;
  Index count = 0;
  for (const Index i : placesBy(sizeOf(amounts), density)) {
    if (!(amounts[i] > 0)) continue;
    amount += amounts[i];
    weight += rule.members[i].weight;
    greatest = std::max(greatest, amount - (weight > 0 ? chargeFor(++count, weight) : 0));
  }
  return greatest;
}

/// A set pays `count` times its last weight that counts, and what each weight has above that one.
double excessOverWorst(const Rule& rule, std::span<const double> amounts) {
  std::vector<double> weights{0};
  for (const Member& member : rule.members) weights.push_back(member.weight);
  std::sort(weights.begin(), weights.end(), std::greater<>());
  double greatest = 0;
  for (Index rank = 1; rank <= sizeOf(weights); ++rank) {
    const double last = weights[rank - 1];
    if (rank < sizeOf(weights) && (rank < rule.amount || last == weights[rank])) continue;
    double excess = -rule.amount * last;
    for (Index i = 0; i < sizeOf(amounts); ++i)
      excess += std::max(0.0, amounts[i] - std::max(0.0, rule.members[i].weight - last));
    greatest = std::max(greatest, excess);
  }
  return greatest;
}

}  // namespace

double literalCharge(const Rule& rule, const std::vector<bool>& unmet,
                     const Signatures& signatures) {
  // Adds up what each unmet member costs, given its rank and weight.
  const auto total = [&](const auto& costOf) {
    double sum = 0;
    Index rank = 0;
    for (const double weight : unmetWeights(rule, unmet)) sum += costOf(rank++, weight);
    return sum;
  };
  const auto itsWeight = [](Index /*rank*/, double weight) { return weight; };
  switch (rule.kind) {
    case RuleKind::kAny: return unmetWeights(rule, unmet).empty() ? 0 : rule.amount;
    case RuleKind::kCapped: return std::min(total(itsWeight), rule.amount);
    case RuleKind::kWorst:
      return total([&](Index rank, double weight) { return rank < rule.amount ? weight : 0; });
    case RuleKind::kTiered:
      if (rule.steps.empty()) return 0;
      return total([&](Index rank, double /*weight*/) {
        return rank < sizeOf(rule.steps) ? rule.steps[rank] : rule.steps.back();
      });
    case RuleKind::kCurve:
      return total(itsWeight) > 0 ? rule.formula(std::min(total(itsWeight), rule.totalWeight()))
                                  : 0;
    case RuleKind::kEntropy: return entropyCharge(rule, signatures);
  }
  return NAN;
}

double literalExcess(const Rule& rule, std::span<const double> amounts) {
  const double total = rule.totalWeight();
  double steps = 0;
  switch (rule.kind) {
    case RuleKind::kAny:
      return excessByWeight(rule, amounts, [&](Index, double) { return rule.amount; });
    case RuleKind::kCapped:
      return excessByWeight(rule, amounts,
                            [&](Index, double weight) { return std::min(weight, rule.amount); });
    case RuleKind::kWorst: return excessOverWorst(rule, amounts);
    case RuleKind::kTiered:
      return excessByWeight(rule, amounts, [&](Index count, double) {
        return steps +=
               rule.steps.empty() ? 0 : rule.steps[std::min(count, sizeOf(rule.steps)) - 1];
      });
    case RuleKind::kCurve:
      return excessByWeight(rule, amounts, [&](Index, double weight) {
        return rule.formula(std::min(weight, total));
      });
    case RuleKind::kEntropy: break;
  }
  return amounts.empty() ? 0 : kInfinity;
}

std::optional<std::vector<CappedTerm>> literalTerms(const Rule& rule) {
  std::vector<CappedTerm> terms;
  // Each member that weighs at least `lightest` gets the weight `price`.
  const auto addTerm = [&](double cap, double price, double lightest = 0) {
    terms.push_back({cap, rule.members});
    for (Member& member : terms.back().members)
      member.weight = member.weight < lightest ? 0 : price;
  };
  switch (rule.kind) {
    case RuleKind::kAny: addTerm(rule.amount, rule.amount); break;
    case RuleKind::kCapped: terms.push_back({rule.amount, rule.members}); break;
    case RuleKind::kWorst: {
      std::vector<double> levels{0};
      for (const Member& member : rule.members) levels.push_back(member.weight);
      std::sort(levels.begin(), levels.end());
      for (Index i = 1; i < sizeOf(levels); ++i) {
        const double slice = levels[i] - levels[i - 1];
        addTerm(rule.amount * slice, slice, levels[i]);
      }
      break;
    }
    case RuleKind::kTiered:
      for (Index i = 0; i < sizeOf(rule.steps); ++i) {
        const bool last = i + 1 == sizeOf(rule.steps);
        const double drop = rule.steps[i] - (last ? 0 : rule.steps[i + 1]);
        addTerm(last ? kInfinity : (i + 1) * drop, drop);
      }
      break;
    case RuleKind::kCurve:
    case RuleKind::kEntropy: return std::nullopt;
  }
  return terms;
}

}  // namespace prizeforest::check
