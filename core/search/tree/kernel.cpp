#include "search/tree/kernel.h"

#include <algorithm>
#include <utility>

#include "model/partition.h"

namespace prizeforest {

Kernel::Kernel(TreeWorkspace& whole, BoundedTree start, Restriction restriction, Cutoff cutoff,
               OnBetterTree onBetter)
    : whole_(whole),
      result_(std::move(start)),
      cutoff_{std::min(cutoff.cost, result_.tree.cost), cutoff.isWhole},
      onBetter_(std::move(onBetter)),
      minor_(whole.graph, std::move(restriction.prizes), Minor::Goal::kTree, result_.tree.edges,
             restriction.fates, whole.budget) {
  reduce(minor_, whole.budget);
  renew();
}

Kernel::Kernel(Kernel& parent, Restriction restriction)
    : Kernel(parent.space(), {parent.best_}, std::move(restriction),
             {parent.target(), parent.cutoff_.isWhole}) {}

void Kernel::offer(Tree tree) {
  if (keepBetter(best_, std::move(tree))) takeStock();
}

DualBounds Kernel::raiseBound(Random& random) {
  DualBounds bounds = ascend(graph(), goal_, goal_.anyRoot(random), whole_.budget);
  offerBound(bounds.overall);
  return bounds;
}

bool Kernel::reduceBy(const DualBounds& bounds) {
  if (isFinished()) return false;
  minor_.setStart(best_.edges);
  if (!reduceByBounds(minor_, bounds, cutoff_, whole_.budget)) return false;
  renew();
  return true;
}

void Kernel::exclude(Vertex vertex) {
  Fates fates = minor_.keepingAll();
  for (const Arc& arc : graph().arcs(vertex)) fates[arc.edge] = Fate::kDelete;
  minor_.setStart(best_.edges);
  minor_.shrink(fates);
  reduce(minor_, whole_.budget);
  renew();
}

void Kernel::renew() {
  goal_ = TreeGoal(minor_.prizes());
  space_.emplace(graph(), goal_, whole_.budget);
  const std::vector<EdgeId> start = minimumSpanningForest(graph(), minor_.start());
  whole_.budget.spend(30 * start.size());
  best_ = prune(space(), start, goal_.richest());
  if (best_.cost == kInfinity || best_.edges.size() < start.size())
    keepBetter(best_, collectPrizes(space(), best_));
  takeStock();
  // Without edges, there is no other tree.
  offerBound(graph().edgeCount() == 0 ? best_.cost : 0);
}

void Kernel::takeStock() {
  if (!clearlyLess(minor_.fixedCost() + best_.cost, result_.tree.cost)) return;
  if (!keepBetter(result_.tree,
                  prune(whole_, minor_.lift(best_.edges), minor_.originalOf(best_.anchor))))
    return;
  cutoff_.cost = std::min(cutoff_.cost, result_.tree.cost);
  if (onBetter_) onBetter_(result_);
}

void Kernel::offerBound(double bound) {
  bound = std::min(minor_.fixedCost() + bound, cutoff_.cost);
  if (bound <= result_.lowerBound) return;
  result_.lowerBound = bound;
  if (onBetter_) onBetter_(result_);
}

}  // namespace prizeforest
