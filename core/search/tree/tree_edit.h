#pragma once

#include <vector>

#include "search/tree/tree.h"

namespace prizeforest {

/// Collects the moves of one pass over a tree, which is laid out only once. A move stays valid as
/// long as no earlier one has touched a place on the cycles that it closes.
class TreeEdit {
 public:
  TreeEdit(TreeWorkspace& space, const Tree& tree);

  /// Key vertices are the ends of key paths: leaves, branchings and those with a real prize.
  bool isKey(Place place) const;
  /// A smaller gain may be rounding.
  double leastGain() const { return tree_.cost * kTolerance * 4; }

  bool touched(Place place) const { return touched_[place]; }
  void touch(Place place) { touched_[place] = true; }
  /// Removes the edge to the parent.
  void cut(Place place);
  void add(EdgeId edge) { added_.push_back(edge); }

  /// The tree after all the moves, pruned.
  Tree result();

 private:
  TreeWorkspace& space_;
  const Tree& tree_;
  std::vector<bool> touched_;
  std::vector<bool> cut_;
  std::vector<EdgeId> added_;
};

}  // namespace prizeforest
