#include "search/tree/anneal.h"

#include <algorithm>
#include <bit>

#include "search/tree/linked_tree.h"

namespace prizeforest {
namespace {

class Annealing {
 public:
  Annealing(TreeWorkspace& space, const Tree& tree, Random& random)
      : space_(space), start_(tree), random_(random), tree_(space, tree) {}

  Tree run(double hottest, double coldest) {
    Budget& budget = space_.budget;
    const double meanCost = space_.graph.costOf(start_.edges) / sizeOf(start_.edges);
    const auto total = static_cast<double>(budget.left());
    double cost = start_.cost;
    double least = cost;
    std::vector<EdgeId> best;
    while (!budget.exhausted()) {
      const double left = static_cast<double>(budget.left()) / total;
      temperature_ = meanCost * (coldest + (hottest - coldest) * left * left);
      const Vertex v(random_.below(space_.graph.vertexCount()));
      budget.spend(30 + space_.graph.arcs(v).size());
      if (!tree_.contains(v)) {
        if (!insert(v)) continue;
      } else if (v != start_.anchor && space_.goal.prize[v] < kInfinity && !random_.oneIn(4)) {
        drop(v);
      } else {
        tree_.makeRoot(v);
        swapEdgesAt(v);
      }
      if (tree_.change() > allowance() || !tree_.contains(start_.anchor)) tree_.undo();
      cost += tree_.change();
      if (!clearlyLess(cost, least)) continue;
      least = cost;
      best = tree_.edges();
    }
    return prune(space_, best.empty() ? tree_.edges() : best, start_.anchor);
  }

 private:
  /// Nearly exponential, with the temperature as its median, and free of the library's logarithm.
  double allowance() {
    const std::uint64_t bits = random_.bits();
    return temperature_ * (std::countr_zero(bits) + fractionOf(bits));
  }

  bool insert(Vertex v) {
    const Arc* cheapest = nullptr;
    Index count = 0;
    for (const Arc& arc : space_.graph.arcs(v)) {
      if (!tree_.contains(arc.to)) continue;
      ++count;
      if (cheapest == nullptr || arc.cost < cheapest->cost) cheapest = &arc;
    }
    const bool hasPrize = space_.goal.prize[v] > 0;
    if (count < (hasPrize ? 1 : 2)) return false;
    tree_.makeRoot(cheapest->to);
    tree_.rehang(cheapest->to, {v, cheapest->edge, cheapest->cost}, cheapest->to);
    for (const Arc& arc : space_.graph.arcs(v)) {
      if (tree_.contains(arc.to) || space_.goal.prize[arc.to] <= arc.cost) continue;
      tree_.rehang(arc.to, {v, arc.edge, arc.cost}, arc.to);
    }
    swapEdgesAt(v);
    if (tree_.degree(v) == 1 && !hasPrize) tree_.undo();
    return true;
  }

  /// Lets each edge at the root replace the longest key path on the cycle that it closes.
  void swapEdgesAt(Vertex root) {
    const std::span<const Arc> arcs = space_.graph.arcs(root);
    const Index offset = random_.below(sizeOf(arcs));
    for (Index i = offset; i < offset + sizeOf(arcs) && tree_.contains(root); ++i) {
      const Arc& arc = arcs[i < sizeOf(arcs) ? i : i - sizeOf(arcs)];
      if (!tree_.contains(arc.to) || tree_.link(arc.to).edge == arc.edge) continue;
      const std::uint64_t salt = random_.bits() | 1U;
      Vertex cut = kNone;
      double longest = arc.cost - allowance();
      double length = 0;
      Steps steps = 12;
      for (Vertex v = arc.to; v != root; steps += 3) {
        const LinkedTree::Link& link = tree_.link(v);
        length += link.cost;
        const Vertex below = std::exchange(v, link.parent);
        if (v != root && tree_.degree(v) == 2 && space_.goal.prize[v] == 0) continue;
        // Noise, so that equal paths take turns.
        length += temperature_ * (fractionOf(salt * (below + 1)) - 0.5);
        if (length > longest) {
          longest = length;
          cut = below;
        }
        length = 0;
      }
      space_.budget.spend(steps);
      if (cut != kNone) tree_.rehang(arc.to, {root, arc.edge, arc.cost}, cut);
    }
  }

  /// Hangs all of the vertex's neighbours but one elsewhere.
  void drop(Vertex v) {
    tree_.makeRoot(v);
    children_.clear();
    for (const Arc& arc : space_.graph.arcs(v)) {
      if (tree_.link(arc.to).edge == arc.edge) children_.push_back(arc.to);
    }
    random_.shuffle(children_);
    Vertex staying = kNone;
    for (const Vertex child : children_) {
      const Arc* arc = tree_.degree(v) > 1 ? cheapestWayOut(child, v) : nullptr;
      const double wayOut = arc == nullptr ? kInfinity : arc->cost;
      if (tree_.degree(v) > 1 && tree_.degree(child) == 1 && space_.goal.prize[child] < wayOut) {
        tree_.cut(child);
      } else if (arc != nullptr) {
        tree_.rehang(child, {arc->to, arc->edge, arc->cost}, child);
      } else if (std::exchange(staying, child) != kNone) {
        return tree_.undo();
      }
      if (!tree_.contains(v)) return;
    }
    tree_.cut(staying);
  }

  /// The cheapest arc from a child of the root to another child's subtree.
  const Arc* cheapestWayOut(Vertex child, Vertex root) {
    const Arc* cheapest = nullptr;
    Steps steps = 10;
    for (const Arc& arc : space_.graph.arcs(child)) {
      ++steps;
      if (!tree_.contains(arc.to) || arc.to == root) continue;
      if (cheapest != nullptr && arc.cost >= cheapest->cost) continue;
      Vertex above = arc.to;
      for (; above != child && above != root; steps += 2) above = tree_.link(above).parent;
      if (above == root) cheapest = &arc;
    }
    space_.budget.spend(steps);
    return cheapest;
  }

  TreeWorkspace& space_;
  const Tree& start_;
  Random& random_;
  LinkedTree tree_;
  double temperature_ = 0;
  std::vector<Vertex> children_;
};

}  // namespace

Tree anneal(TreeWorkspace& space, const Tree& tree, double hottest, double coldest,
            Random& random) {
  if (tree.edges.empty()) return tree;
  return Annealing(space, tree, random).run(hottest, coldest);
}

}  // namespace prizeforest
