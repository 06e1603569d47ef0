#pragma once

#include <vector>

#include "bounds/penalty_allocation.h"
#include "bounds/tree_classes.h"
#include "bounds/tree_pricing.h"
#include "common/random.h"
#include "model/solution.h"

namespace prizeforest {

/// A lower bound for forests. Each demand gets a share, such that unmet demands cost at least their
/// shares, and no tree serves shares above its cost. The shares then add up to a bound.
///
/// Each pass raises all shares a little, and lowers them again wherever the trees of some class
/// could profit. The steps shrink, so the shares settle.
class ForestBound {
 public:
  /// `guide` is a good solution. It only steers: the bounds hold whatever it is.
  ForestBound(const Problem& problem, const Solution& guide, Budget& budget);

  /// Returns a bound, however early the budget runs out. The certificate proves it.
  double pass(const Solution& guide, Certificate& certificate);

  /// Whether the penalty is wholly about demands that one tree serves. Hints need that.
  bool seesWholePenalty() const;

  /// A guess at a good forest, from one ascent towards this vertex with raised shares.
  struct Hint {
    /// For each edge, about what it would add to the cost.
    std::vector<double> detours;
    /// Those that got to the vertex for less than the penalty allots them.
    std::vector<DemandId> worthServing;
  };
  Hint hintFrom(Vertex root, const Solution& guide, Random& random);

 private:
  double rootProfitFor(const Solution& guide) const;
  double reserveFor(const Solution& guide) const;
  void raiseShares(const Solution& guide);
  double creditOf(const TreeClass& treeClass) const;
  void leaveEvident(TreePricing& pricing, std::vector<TreeClass>& pending);
  void sweep(Certificate& certificate, double rootProfit);

  const Problem& problem_;
  Budget& budget_;
  Payers demands_;
  PenaltyAllocation allocation_;
  std::vector<double> shares_;
  TreeClasses classes_;
  double reserve_;
  Index passes_ = 0;
  /// For each demand: its own factor on the step, and what the trees of its class could profit in
  /// earlier passes.
  std::vector<double> stepFactors_;
  std::vector<double> violations_;
};

}  // namespace prizeforest
