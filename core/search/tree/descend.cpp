#include "search/tree/tree_moves.h"

#include "common/parameters.h"

namespace prizeforest {
namespace {

bool makesHeadway(TreeWorkspace& space, Tree& tree, Tree (*move)(TreeWorkspace&, const Tree&)) {
  using namespace parameters::tree_moves;
  const double leastGain = sizeOf(tree.edges) > kHugeTree ? kLeastGainOnHugeTree * tree.cost : 0;
  const double before = tree.cost;
  return keepBetter(tree, move(space, tree)) && before - tree.cost > leastGain;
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
