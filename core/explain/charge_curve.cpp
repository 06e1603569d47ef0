#include "explain/charge_curve.h"

#include <algorithm>
#include <functional>

#include "penalty/rule_charge.h"

namespace prizeforest {
namespace {

constexpr Index kMostPlotSteps = 64;

double entropyWithAlone(const Rule& rule, const std::vector<double>& alone) {
  const double total = rule.totalWeight();
  if (total == 0) return 0;
  double rest = total;
  double bits = 0;
  for (const double weight : alone) {
    bits += entropyOfShare(weight / total);
    rest -= weight;
  }
  return rule.amount * (bits + entropyOfShare(rest / total));
}

}  // namespace

ChargeCurve chargeCurveOf(const Rule& rule) {
  ChargeCurve curve;
  if (definitionOf(rule).byWeight) {
    for (Index i = 0; i <= kMostPlotSteps; ++i) {
      const double x = rule.totalWeight() / kMostPlotSteps * i;
      curve.unmet.push_back(x);
      curve.charge.push_back(formOf(rule) == Form::kCurve ? rule.formula(x)
                                                          : chargeForWeights(rule, {x}));
    }
    return curve;
  }

  std::vector<double> weights;
  for (const Member& member : rule.members) weights.push_back(member.weight);
  std::sort(weights.begin(), weights.end(), std::greater<>());
  const Index steps = std::min(sizeOf(weights), kMostPlotSteps);
  for (Index i = 0; i <= steps; ++i) {
    const Index count = i == 0 ? 0 : sizeOf(weights) * i / steps;
    const std::vector<double> heaviest(weights.begin(), weights.begin() + count);
    curve.unmet.push_back(count);
    curve.charge.push_back(formOf(rule) == Form::kEntropy ? entropyWithAlone(rule, heaviest)
                                                          : chargeForWeights(rule, heaviest));
  }
  return curve;
}

}  // namespace prizeforest
