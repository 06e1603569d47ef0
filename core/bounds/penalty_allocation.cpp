#include "bounds/penalty_allocation.h"

#include <algorithm>

#include "model/sorting.h"
#include "penalty/rule_charge.h"

namespace prizeforest {
namespace {

struct Claim {
  /// Among the rule's members.
  Index place = 0;
  double weight = 0;
  double amount = 0;
};

/// The k largest weights of a set add up to the least, over all θ, of kθ plus what each weight has
/// above θ. Returns the θ at which some set of claims, with those `taken`, exceeds that most.
double thresholdFor(const Rule& rule, std::span<const double> taken,
                    std::span<const Claim> claims) {
  // The excess rises with θ from each even place here to the next.
  std::vector<double> ends;
  for (const double weight : taken) ends.insert(ends.end(), {0, weight});
  for (const Claim& claim : claims) {
    if (claim.amount > 0)
      ends.insert(ends.end(), {std::max(0.0, claim.weight - claim.amount), claim.weight});
  }
  double slope = -rule.amount;
  double at = 0;
  double excess = 0;
  double greatest = 0;
  double threshold = 0;
  for (const Index place : risingOrder(ends)) {
    excess += slope * (ends[place] - at);
    at = ends[place];
    slope += place % 2 == 0 ? 1 : -1;
    if (excess <= greatest) continue;
    greatest = excess;
    threshold = at;
  }
  return threshold;
}

/// Sorts the claims so that the set which most exceeds its charge comes first.
void sortByExcess(const Rule& rule, const RunningCharge& taken, std::span<Claim> claims) {
  if (rule.kind != RuleKind::kWorst)
    return sortByKey(claims, [](const Claim& claim) { return -claim.amount / claim.weight; });
  const double threshold = thresholdFor(rule, taken.heaviest(), claims);
  sortByKey(claims, [&](const Claim& claim) {
    return claim.amount <= 0 ? 2 : claim.amount <= claim.weight - threshold ? 1 : 0;
  });
}

/// Replaces the claims by the nearest that add up to the rule's whole charge, and that no set of
/// members exceeds. This is the decomposition algorithm of Fujishige and Groenevelt: all claims of
/// a block move by one amount, unless a set would then exceed its charge, and that splits the
/// block.
void project(const Rule& rule, double most, std::span<Claim> claims, Budget& budget) {
  RunningCharge taken(rule, most);
  std::vector<Index> blockEnds{sizeOf(claims)};
  for (Index first = 0; first < sizeOf(claims);) {
    const std::span<Claim> block = claims.first(blockEnds.back()).subspan(first);
    RunningCharge all = taken;
    double shift = 0;
    for (const Claim& claim : block) shift += all.add(claim.weight) - claim.amount;
    for (Claim& claim : block) claim.amount += shift / sizeOf(block);
    budget.spend(40 + 4 * (block.size() + taken.heaviest().size()));

    Index split = 0;
    if (all.charge() > taken.charge() && block.size() > 1) {
      budget.spend(16 * block.size());
      sortByExcess(rule, taken, block);
      RunningCharge some = taken;
      double excess = 0;
      double greatest = all.charge() * kTolerance / 100;
      for (Index count = 1; count < sizeOf(block); ++count) {
        excess += block[count - 1].amount - some.add(block[count - 1].weight);
        if (excess <= greatest) continue;
        greatest = excess;
        split = count;
      }
    }
    if (split > 0 && !budget.exhausted()) {
      blockEnds.push_back(first + split);
      continue;
    }
    // Without the time to split it, each member gets what it adds.
    const bool isEven = split == 0 && all.charge() > taken.charge();
    for (Claim& claim : block) {
      const double added = taken.add(claim.weight);
      claim.amount = isEven ? std::max(0.0, claim.amount) : added;
    }
    first = blockEnds.back();
    blockEnds.pop_back();
  }
}

}  // namespace

PenaltyAllocation::PenaltyAllocation(const Problem& problem, const Payers& demands, double most,
                                     Budget& budget)
    : problem_(problem), demands_(demands), most_(most), budget_(budget), totals_(demands.size()) {
  for (const Rule& rule : problem.rules)
    byRule_.emplace_back(formOf(rule) == Form::kEntropy ? 0 : rule.members.size(), 0.0);
  addUp();
}

void PenaltyAllocation::approach(std::span<const double> wanted) {
  std::vector<Claim> claims;
  for (Index id = 0; id < sizeOf(byRule_); ++id) {
    const Rule& rule = problem_.rules[id];
    std::vector<double>& parts = byRule_[id];
    claims.clear();
    for (Index place = 0; place < sizeOf(parts); ++place) {
      const auto [demand, weight] = rule.members[place];
      if (weight == 0 || totals_[demand] == kInfinity || demands_.endsOf(demand).empty()) continue;
      totals_[demand] -= parts[place];
      claims.push_back(
          {place, weight, std::clamp(wanted[demand] - totals_[demand], -most_, most_)});
    }
    project(rule, most_, claims, budget_);
    for (const Claim& claim : claims)
      totals_[rule.members[claim.place].id] += parts[claim.place] = claim.amount;
  }
  addUp();
}

void PenaltyAllocation::addUp() {
  for (Index id = 0; id < demands_.size(); ++id)
    totals_[id] = demands_.endsOf(id).empty() ? 0 : problem_.demands[id].penalty;
  for (Index id = 0; id < sizeOf(byRule_); ++id) {
    for (Index place = 0; place < sizeOf(byRule_[id]); ++place)
      totals_[problem_.rules[id].members[place].id] += byRule_[id][place];
  }
}

}  // namespace prizeforest
