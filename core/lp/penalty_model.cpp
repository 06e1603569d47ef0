#include "lp/penalty_model.h"

#include <algorithm>
#include <utility>

#include "model/refusal.h"
#include "model/sorting.h"
#include "penalty/capped_sum.h"
#include "penalty/rule_charge.h"

namespace prizeforest {
namespace {

/// A curve's row sets a cost, so a breach matters that the solver would overlook in other rows.
constexpr double kCurveRowScale = 1 << 14;

Index firstEntropyRule(const Problem& problem) {
  for (Index id = 0; id < sizeOf(problem.rules); ++id) {
    if (formOf(problem.rules[id]) == Form::kEntropy) return id;
  }
  return kNone;
}

}  // namespace

bool PenaltyModel::covers(const Problem& problem) {
  return !problem.oracle && firstEntropyRule(problem) == kNone;
}

void PenaltyModel::checkCovers(const Problem& problem) {
  if (!covers(problem)) throw Refusal(Reason::kNotLinear, firstEntropyRule(problem));
}

PenaltyModel::PenaltyModel(const Problem& problem, double ceiling, Program& program) {
  const CappedSum sum = cappedSumOf(problem);
  for (const double own : sum.own) {
    const Column column = program.addColumn(own == kInfinity ? 0 : own, Decision::kDemand);
    program.ruledOut[column] = own == kInfinity;
  }
  // Either the cap is paid, or each unmet member's weight.
  for (const CappedTerm& term : sum.terms) {
    const Column capped = program.addColumn(term.cap, Decision::kDemand);
    for (const Member& member : term.members) {
      const Column paid = program.addColumn(member.weight, Decision::kEdge);
      program.rows.push_back({{{paid, 1}, {capped, 1}, {unmet(member.demand()), -1}}});
    }
  }
  for (const Rule& rule : problem.rules) {
    if (formOf(rule) != Form::kCurve) continue;
    const double most = std::min(ceiling, chargeForWeights(rule, {rule.totalWeight()}));
    if (most > 0) curves_.push_back({&rule, program.addColumn(most, Decision::kReal), most});
  }
}

/// In any order, each member's increase of the curve is a share that it can be charged. The order
/// of falling values gives the highest total (Edmonds).
void PenaltyModel::separate(Values values, CutList& cuts) const {
  for (const Curve& curve : curves_) {
    const std::vector<Member>& members = curve.rule->members;
    std::vector<double> unmetValues;
    unmetValues.reserve(members.size());
    for (const Member& member : members) unmetValues.push_back(values[unmet(member.demand())]);
    Row row{{{curve.share, kCurveRowScale}}};
    double weight = 0;
    double share = 0;
    for (const Index place :
         placesBy(sizeOf(unmetValues), [&](Index i) { return -unmetValues[i]; })) {
      weight += members[place].weight;
      const double next = std::min(1.0, chargeForWeights(*curve.rule, {weight}) / curve.most);
      if (next <= share) continue;
      row.terms.push_back({unmet(members[place].demand()), (share - next) * kCurveRowScale});
      share = next;
    }
    if (row.surplusAt(values) < -kCurveRowScale * kTolerance / 8) cuts.add(std::move(row));
  }
}

}  // namespace prizeforest
