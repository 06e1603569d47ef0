#include "penalty/rule_axioms.h"

#include <algorithm>
#include <cmath>
#include <random>
#include <vector>

#include "model/numbers.h"
#include "model/refusal.h"

namespace prizeforest {
namespace {

constexpr Index kMostMembersForAllSums = 12;
constexpr Index kSampledSums = 4096;
constexpr Index kGridSteps = 256;
/// Relative to the value at hand.
constexpr double kCurveTolerance = 1e-9;
/// Relative to the curve's height: a formula that is rounded worse than this is no excuse.
constexpr double kMostRounding = 1e-3;

std::vector<double> evenGrid(double end, Index steps) {
  std::vector<double> points;
  for (Index i = 0; i <= steps; ++i) points.push_back(end / steps * i);
  return points;
}

std::vector<double> subsetSums(const Rule& rule) {
  std::vector<double> sums{0};
  if (rule.members.size() <= kMostMembersForAllSums) {
    for (const Member& member : rule.members) {
      for (Index i = 0, count = sizeOf(sums); i < count; ++i)
        sums.push_back(sums[i] + member.weight);
    }
    return sums;
  }
  std::minstd_rand random;
  std::vector<Member> members = rule.members;
  for (const Member& member : members) sums.push_back(member.weight);
  for (Index drawn = 0; drawn < kSampledSums; drawn += sizeOf(members)) {
    double sum = 0;
    for (Index left = sizeOf(members); left > 0; --left) {
      std::swap(members[random() % left], members[left - 1]);
      sums.push_back(sum += members[left - 1].weight);
    }
  }
  return sums;
}

void checkCurveAt(const Rule& rule, Index id, std::vector<double> xs) {
  const double total = rule.totalWeight();
  for (double& x : xs) x = std::min(x, total);
  std::sort(xs.begin(), xs.end());
  xs.erase(std::unique(xs.begin(), xs.end()), xs.end());

  std::vector<double> fs;
  double height = 0;
  for (const double x : xs) {
    fs.push_back(rule.formula(x));
    if (!std::isfinite(fs.back())) throw Refusal(Reason::kCurveUndefined, id, {x, fs.back()});
    height = std::max(height, std::abs(fs.back()));
  }
  const auto isBelow = [&](Index i, double level) {
    const double slack = std::abs(fs[i]) * kCurveTolerance + height * kTolerance / 10;
    if (fs[i] >= level - slack) return false;
    return fs[i] <
           level - slack - std::min(2 * rule.formula.roundingAt(xs[i]), height * kMostRounding);
  };
  if (std::abs(fs[0]) > std::min(height, 1.0) * kCurveTolerance)
    throw Refusal(Reason::kCurveNotZero, id, {fs[0]});
  for (Index i = 1; i < sizeOf(xs); ++i) {
    if (isBelow(i, fs[i - 1])) {
      throw Refusal(Reason::kCurveFalls, id, {xs[i - 1], fs[i - 1], xs[i], fs[i]});
    }
  }
  for (Index c = 2; c < sizeOf(xs); ++c) {
    const Index a = c - 2;
    const Index b = c - 1;
    const double chord = fs[a] + (fs[c] - fs[a]) * ((xs[b] - xs[a]) / (xs[c] - xs[a]));
    if (isBelow(b, chord)) {
      throw Refusal(Reason::kCurveNotConcave, id, {xs[a], fs[a], xs[b], fs[b], xs[c], fs[c]});
    }
  }
}

}  // namespace

void checkRule(const Rule& rule, Index id) {
  for (Index i = 1; i < sizeOf(rule.steps); ++i) {
    if (rule.steps[i] > rule.steps[i - 1]) {
      throw Refusal(Reason::kStepsRise, id, {1.0 * i, rule.steps[i - 1], rule.steps[i]});
    }
  }
  if (formOf(rule) != Form::kCurve) return;
  // Coarse grids first: their counterexamples are the easiest to read.
  for (Index steps = 2; steps <= kGridSteps; steps *= 2) {
    checkCurveAt(rule, id, evenGrid(rule.totalWeight(), steps));
  }
  checkCurveAt(rule, id, subsetSums(rule));
}

}  // namespace prizeforest
