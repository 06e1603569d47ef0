#include "bounds/tree_bound.h"

#include <algorithm>
#include <numeric>

#include "bounds/ascent.h"
#include "model/numbers.h"

namespace prizeforest {
namespace {

Payers payersOf(const Graph& graph, const TreeGoal& goal) {
  std::vector<Index> firstEnd(goal.terminals.size() + 1);
  std::iota(firstEnd.begin(), firstEnd.end(), Index{0});
  return {graph.vertexCount(), std::move(firstEnd), goal.terminals};
}

/// Each terminal pays up to its prize. A tree that is directed away from one of its vertices
/// then costs, with the prizes that it misses, at least the prices of all sets without that vertex.
class TreeBound {
 public:
  TreeBound(const Graph& graph, const TreeGoal& goal, Vertex root, Budget& budget)
      : goal_(goal),
        budget_(budget),
        payers_(payersOf(graph, goal)),
        ascent_(graph, payers_, budget),
        root_(root),
        rootIsFree_(goal.prize[root] < kInfinity),
        shortfall_(graph.vertexCount(), 0.0) {
    for (Index payer = 0; payer < payers_.size(); ++payer)
      ascent_.setFunds(payer, goal.prize[goal.terminals[payer]]);
  }

  DualBounds run() {
    ascent_.growTowards(root_, goal_.terminals, [&](const Ball& ball) {
      total_ += ball.levels.front().height;
      addToShortfall(ball);
      return true;
    });
    std::vector<double> withheld(payers_.size(), 0.0);
    if (rootIsFree_) growAroundRoot(withheld);
    const double bound = total_ - worstShortfall();
    DualBounds bounds{
        std::max(0.0, bound), {}, std::vector(shortfall_.size(), bound), !rootIsFree_};
    for (Index payer = 0; payer < payers_.size(); ++payer)
      bounds.withoutVertex[goal_.terminals[payer]] += withheld[payer] + ascent_.funds(payer);
    if (!budget_.exhausted()) bounds.withEdge = boundsWithEdges(bounds.overall);
    return bounds;
  }

 private:
  void addToShortfall(const Ball& ball) {
    for (const auto& [v, height] : ball.levels) shortfall_[v] += height;
  }

  /// Sets that hold the root add nothing for trees through it, but make up others' shortfall.
  void growAroundRoot(std::vector<double>& withheld) {
    MinHeap<Index> richest;
    for (Index payer = 0; payer < payers_.size(); ++payer) {
      withheld[payer] = ascent_.funds(payer);
      ascent_.setFunds(payer, 0);
      if (withheld[payer] > 0)
        richest.push(goal_.terminals[payer] == root_ ? -kInfinity : -withheld[payer], payer);
    }
    while (!richest.empty() && !budget_.exhausted()) {
      const Index payer = richest.pop().item;
      const double amount = std::min(withheld[payer], worstShortfall());
      if (amount <= total_ * kTolerance) break;
      withheld[payer] -= amount;
      ascent_.setFunds(payer, amount);
      const Ball& ball = ascent_.growAlone(goal_.terminals[payer]);
      if (ball.levels.empty()) continue;
      addToShortfall(ball);
      budget_.spend(2 * Steps{goal_.terminals.size()});
      for (const Vertex v : goal_.terminals) shortfall_[v] -= ball.levels.front().height;
    }
  }

  double worstShortfall() const {
    double worst = 0;
    if (!rootIsFree_) return worst;
    for (const Vertex v : goal_.terminals) worst = std::max(worst, shortfall_[v]);
    return worst;
  }

  /// A tree with an arc holds a path to it from the tree's root, and one from it to a terminal.
  std::vector<double> boundsWithEdges(double overall) {
    const double worst = worstShortfall();
    std::vector<Ball::Level> roots;
    std::vector<Vertex> leaves;
    for (const Vertex v : goal_.terminals) {
      if (rootIsFree_ || v == root_) roots.push_back({v, worst - shortfall_[v]});
      if (rootIsFree_ || v != root_) leaves.push_back(v);
    }
    std::vector<double> bounds = ascent_.detours(roots, leaves);
    for (double& bound : bounds) bound += std::min(overall, total_ - worst);
    return bounds;
  }

  const TreeGoal& goal_;
  Budget& budget_;
  Payers payers_;
  Ascent ascent_;
  Vertex root_;
  bool rootIsFree_;
  /// The sum of the prices of the sets without the root.
  double total_ = 0;
  /// For each vertex, by how much the prices of the sets without it fall short of `total_`.
  std::vector<double> shortfall_;
};

}  // namespace

DualBounds ascend(const Graph& graph, const TreeGoal& goal, Vertex root, Budget& budget) {
  return TreeBound(graph, goal, root, budget).run();
}

}  // namespace prizeforest
