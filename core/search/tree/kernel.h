#pragma once

#include <functional>
#include <optional>

#include "reduce/reduce.h"
#include "search/tree/tree.h"

namespace prizeforest {

struct BoundedTree {
  Tree tree;
  double lowerBound = 0;
};

/// Hears of better trees and bounds. May be empty.
using OnBetterTree = std::function<void(const BoundedTree&)>;

/// A part of a tree problem: the trees that keep to the edges' fates, and hold what the prizes
/// require. They are the problem's own prizes, except that more of them may be infinite.
struct Restriction {
  std::vector<double> prizes;
  Fates fates;
};

/// What the reductions leave of a tree problem. A search works here, and the kernel keeps what that
/// means for the whole problem.
///
/// Invariant: if some tree of the whole beats the cutoff, the kernel has one of the best of them.
class Kernel {
 public:
  /// Trees need not beat the start, if `cutoff` is lower.
  Kernel(TreeWorkspace& whole, BoundedTree start, Restriction restriction, Cutoff cutoff,
         OnBetterTree onBetter = {});
  /// A part of another kernel.
  Kernel(Kernel& parent, Restriction restriction);
  Kernel(const Kernel&) = delete;

  /// For the whole problem.
  const BoundedTree& result() const { return result_; }
  bool isSolved() const { return cutoff_.isReachedBy(result_.lowerBound); }
  bool isFinished() const { return isSolved() || whole_.budget.exhausted(); }

  TreeWorkspace& space() { return *space_; }
  const Graph& graph() const { return minor_.graph(); }
  Restriction unrestricted() const { return {goal_.prize, minor_.keepingAll()}; }
  /// Dearer than the result, where the reductions have taken an edge of that.
  const Tree& best() const { return best_; }
  /// What a tree here must cost less than.
  double target() const { return cutoff_.cost - minor_.fixedCost(); }

  void offer(Tree tree);
  /// A dual ascent from a random root.
  DualBounds raiseBound(Random& random);

  // These two number the vertices and edges anew.

  /// Returns false, having changed nothing, where the bounds rule out too little.
  bool reduceBy(const DualBounds& bounds);
  /// For a vertex that no tree below the target holds.
  void exclude(Vertex vertex);

 private:
  void renew();
  void takeStock();
  void offerBound(double bound);

  TreeWorkspace& whole_;
  BoundedTree result_;
  Cutoff cutoff_;
  OnBetterTree onBetter_;
  Minor minor_;
  TreeGoal goal_;
  std::optional<TreeWorkspace> space_;
  Tree best_;
};

}  // namespace prizeforest
