#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "search/forest/forest_workspace.h"
#include "search/tree/tree.h"

namespace prizeforest {

/// Treats each tree of a forest as a Steiner tree on the vertices that matter to the penalty, which
/// can then only fall. Remembers the best tree for each set of such vertices.
class TreePolisher {
 public:
  explicit TreePolisher(ForestWorkspace& space);

  /// By local search. The new trees may overlap. The vertex `ignored` may be left out, unless a
  /// required demand needs it.
  std::vector<EdgeId> polish(const Solution& solution, Vertex ignored = kNone);

 private:
  std::vector<bool> verticesThatMatter(const Solution& solution, Vertex ignored);
  const Tree& bestTree(std::span<const EdgeId> edges);

  ForestWorkspace& space_;
  TreeGoal goal_;
  TreeWorkspace treeSpace_;
  /// By a hash of the terminals. A collision could only spoil a candidate, which is evaluated.
  std::map<std::uint64_t, Tree> known_;
};

}  // namespace prizeforest
