#include "improve/tree/tree_moves.h"

namespace prizeforest {
namespace {

Tree collectPrizes(TreeWorkspace& space, const Tree& tree) {
  if (!clearlyLess(space.graph.costOf(tree.edges), tree.cost)) return tree;
  return prune(space, grow(space, tree, possibleLeaves(space)), tree.anchor);
}

/// On a huge tree some move always gains a trifle, and the work is better spent on a bound.
bool makesHeadway(TreeWorkspace& space, Tree& tree, Tree (*move)(TreeWorkspace&, const Tree&)) {
  constexpr Index kHuge = 5000;
  const double trifle = sizeOf(tree.edges) > kHuge ? tree.cost / 1000 : 0;
  const double before = tree.cost;
  return keepBetter(tree, move(space, tree)) && before - tree.cost > trifle;
}

}  // namespace

Tree descend(TreeWorkspace& space, Tree tree) {
  if (tree.cost == kInfinity) return tree;
  keepBetter(tree, respan(space, tree));
  do {
    // Until both moves have failed in a row.
    for (Index turn = 0, failures = 0; failures < 2 && !space.budget.exhausted(); ++turn) {
      const auto move = turn % 2 == 0 ? insertStars : exchangeKeyPaths;
      failures = makesHeadway(space, tree, move) ? 0 : failures + 1;
    }
  } while (!space.budget.exhausted() && makesHeadway(space, tree, collectPrizes));
  return tree;
}

}  // namespace prizeforest
