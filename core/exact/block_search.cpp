#include "exact/block_search.h"

#include <algorithm>

#include "penalty/evaluate.h"

namespace prizeforest {
namespace {

constexpr double kStepsToTryBlock = 3;
constexpr double kStepsToEvaluateItem = 40;
constexpr double kStepsToAskOracle = 10000;

}  // namespace

BlockSearch::BlockSearch(const Problem& problem, const Terminals& terminals,
                         const SteinerTrees& trees, double ceiling, const Visitor& visit,
                         Allowance& allowance)
    : problem_(problem),
      terminals_(terminals),
      trees_(trees),
      ceiling_(ceiling),
      visit_(visit),
      allowance_(allowance),
      shared_{Graph(), problem.demands, problem.rules, problem.root, problem.oracle},
      stepsToEvaluate_(problem.oracle ? kStepsToAskOracle : 0),
      alwaysServing_(problem.oracle ? terminals.all() : 0),
      price_(terminals.all() + 1, kInfinity),
      blocksFrom_(terminals.count()),
      division_(terminals.all() + 1, -1),
      labels_(problem.graph.vertexCount(), 0),
      root_(problem.root) {
  Subset grouped = 0;
  for (Demand& demand : shared_.demands) {
    demandSets_.push_back(terminals.of(demand));
    stepsToEvaluate_ += kStepsToEvaluateItem * sizeOf(demand.charges);
    if (demand.kind == DemandKind::kReach) reaching_ |= demandSets_.back();
    if (demand.kind == DemandKind::kConnect) grouped |= demandSets_.back();
    if (demand.kind == DemandKind::kBalance) {
      alwaysServing_ |= demandSets_.back();
    } else {
      demand.penalty = 0;
    }
  }
  for (const Rule& rule : problem.rules) {
    stepsToEvaluate_ += kStepsToEvaluateItem * (sizeOf(rule.members) + 4);
    if (formOf(rule) != Form::kEntropy) continue;
    for (const Member& member : rule.members) alwaysServing_ |= only(terminals.place[member.id]);
  }
  // Outside the root's block, a terminal that only reaches for the root stands alone.
  grouped |= alwaysServing_;
  for (Subset block = terminals.all(); block != 0; --block) {
    if (block == lowestOf(block) || (block & ~grouped) == 0) price_[block] = priceOf(block, false);
    if (price_[block] < ceiling) blocksFrom_[firstOf(block)].push_back(block);
  }
  division_[0] = 0;
}

double BlockSearch::priceOf(Subset block, bool hasRoot) const {
  allowance_.spend(2.0 * sizeOf(demandSets_));
  double price = trees_.cost(block);
  Subset serving = alwaysServing_;
  if (hasRoot) serving |= reaching_ | only(terminals_.place[root_]);
  for (DemandId id = 0; id < sizeOf(demandSets_); ++id) {
    const Demand& demand = problem_.demands[id];
    const Subset set = demandSets_[id];
    const bool inside = (set & ~block) == 0;
    if (demand.kind == DemandKind::kReach && hasRoot && !inside) price += demand.penalty;
    if (demand.kind != DemandKind::kConnect) continue;
    if (inside) {
      serving |= set;
    } else if (((demand.required() ? set : lowestOf(set)) & block) != 0) {
      price += demand.penalty;
    }
  }
  const bool wasteful = block != lowestOf(block) && (block & ~serving) != 0;
  return wasteful || (alwaysServing_ != 0 && breaksRequiredBalance(block)) ? kInfinity : price;
}

bool BlockSearch::breaksRequiredBalance(Subset block) const {
  for (const Demand& demand : problem_.demands) {
    if (demand.kind != DemandKind::kBalance || !demand.required()) continue;
    std::int64_t sum = 0;
    for (const Charge& charge : demand.charges) {
      if ((block & only(terminals_.place[charge.vertex])) != 0) sum += charge.amount;
    }
    if (demand.isSplitBy(sum)) return true;
  }
  return false;
}

void BlockSearch::run() {
  const Subset all = terminals_.all();
  if (reaching_ == 0) {
    divide(all, 0);
    return;
  }
  // The root's block comes first.
  const Subset roots = problem_.root == kNone ? reaching_ : only(terminals_.place[problem_.root]);
  for (Subset block = all; block != 0; --block) {
    if ((block & roots) == 0) continue;
    root_ = terminals_.vertices[firstOf(block & roots)];
    tryBlock(block, all ^ block, priceOf(block, true));
  }
}

template <class Visit>
void BlockSearch::forEachNextBlock(Subset left, Visit visit) {
  const std::vector<Subset>& listed = blocksFrom_[firstOf(left)];
  const Subset others = left ^ lowestOf(left);
  const Index subsetCount = only(std::popcount(others));
  allowance_.spend(kStepsToTryBlock * std::min(sizeOf(listed), subsetCount));
  if (sizeOf(listed) < subsetCount) {
    for (const Subset block : listed) {
      if ((block & ~left) == 0) visit(block);
    }
    return;
  }
  for (Subset part = others, i = 0; i < subsetCount; part = (part - 1) & others, ++i) {
    visit(lowestOf(left) | part);
  }
}

double BlockSearch::cheapestDivision(Subset left) {
  if (division_[left] >= 0) return division_[left];
  // Anything above the ceiling is as good as impossible.
  double cheapest = ceiling_;
  forEachNextBlock(left, [&](Subset block) {
    if (price_[block] >= cheapest) return;
    cheapest = std::min(cheapest, price_[block] + cheapestDivision(left ^ block));
  });
  return division_[left] = cheapest;
}

void BlockSearch::divide(Subset left, double spent) {
  if (left == 0) {
    record();
    return;
  }
  forEachNextBlock(left,
                   [&](Subset block) { tryBlock(block, left ^ block, spent + price_[block]); });
}

void BlockSearch::tryBlock(Subset block, Subset left, double spent) {
  if (!clearlyLess(spent, ceiling_)) return;
  const double bound = spent + cheapestDivision(left);
  if (!clearlyLess(bound, ceiling_)) return;
  label(block);
  label(left);
  allowance_.spend(stepsToEvaluate_);
  if (!clearlyLess(bound + penaltyOf(shared_, labels_, root_), ceiling_)) return;
  blocks_.push_back(block);
  divide(left, spent);
  blocks_.pop_back();
}

void BlockSearch::label(Subset block) {
  for (Subset left = block; left != 0; left &= left - 1) {
    labels_[terminals_.vertices[firstOf(left)]] = firstOf(block);
  }
}

void BlockSearch::record() {
  allowance_.spend(stepsToEvaluate_ + kStepsToEvaluateItem * problem_.graph.vertexCount());
  std::vector<EdgeId> edges;
  for (const Subset block : blocks_) trees_.addEdges(block, edges);
  ceiling_ = visit_(withoutCycles(problem_.graph, edges));
}

}  // namespace prizeforest
