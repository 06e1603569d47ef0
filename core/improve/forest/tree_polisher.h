#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "improve/forest/forest_workspace.h"
#include "improve/shared/random.h"
#include "improve/tree/tree_search.h"

namespace prizeforest {

/// Treats each tree of a forest as a Steiner tree on the vertices that matter to the penalty, which
/// can then only fall. Remembers the best tree for each set of such vertices.
class TreePolisher {
 public:
  TreePolisher(ForestWorkspace& space, Random& random, bool whole);

  /// Local search, and then a full search of so many steps in all. The new trees may overlap.
  /// The vertex `ignored` may be left out, unless a required demand needs it.
  std::vector<EdgeId> polish(const Solution& solution, Steps searchSteps, Vertex ignored = kNone);

 private:
  std::vector<bool> verticesThatMatter(const Solution& solution, Vertex ignored);
  const Tree& bestTree(std::span<const EdgeId> edges, Steps searchSteps);

  ForestWorkspace& space_;
  Random& random_;
  TreeSearchOptions options_;
  TreeGoal goal_;
  TreeWorkspace treeSpace_;
  /// By a hash of the terminals. A collision could only spoil a candidate, which is evaluated.
  std::map<std::uint64_t, BoundedTree> known_;
};

}  // namespace prizeforest
