#pragma once

#include <vector>

#include "exact/steiner_trees.h"
#include "exact/subsets.h"

namespace prizeforest {

/// Finds the best way to divide the terminals into blocks, each joined by its cheapest tree.
///
/// The own penalties of connect and reach demands add up over the blocks, so dynamic programming
/// gives their exact optimum on any terminals that are left. What the blocks share (rules, balance
/// demands, an oracle) is monotone, so it is at least what it would be with those left as one
/// block. The sum of the two bounds a depth-first search.
class BlockSearch {
 public:
  BlockSearch(const Problem& problem, const Terminals& terminals, const SteinerTrees& trees,
              double ceiling, const Visitor& visit, Allowance& allowance);

  /// Visits the forest of each division that costs less than the ceiling.
  void run();

 private:
  /// The block's tree, and the own penalties that are charged to it. Infinite if it has a terminal
  /// that serves nothing there, as it is no dearer to leave that one by itself.
  double priceOf(Subset block, bool hasRoot) const;
  bool breaksRequiredBalance(Subset block) const;
  /// The subsets of `left` that hold its first terminal. Unaffordable ones may be skipped.
  template <class Visit>
  void forEachNextBlock(Subset left, Visit visit);
  double cheapestDivision(Subset left);
  void divide(Subset left, double spent);
  void tryBlock(Subset block, Subset left, double spent);
  void label(Subset block);
  void record();

  const Problem& problem_;
  const Terminals& terminals_;
  const SteinerTrees& trees_;
  double ceiling_;
  const Visitor& visit_;
  Allowance& allowance_;
  /// The problem without the penalties that add up over the blocks.
  Problem shared_;
  double stepsToEvaluate_ = 0;
  /// By demand.
  std::vector<Subset> demandSets_;
  Subset reaching_ = 0;
  /// Terminals that may count in any block.
  Subset alwaysServing_ = 0;
  /// By subset, for blocks without the root.
  std::vector<double> price_;
  /// The affordable ones, by their first terminal.
  std::vector<std::vector<Subset>> blocksFrom_;
  /// By subset; negative until it is known.
  std::vector<double> division_;

  std::vector<Subset> blocks_;
  Partition labels_;
  Vertex root_;
};

}  // namespace prizeforest
