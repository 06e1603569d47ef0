#include <gtest/gtest.h>

#include <algorithm>

#include "bounds/tree_bound.h"
#include "model/prizes.h"
#include "search/tree/anneal.h"
#include "search/tree/linked_tree.h"
#include "search/tree/tree_moves.h"
#include "support/brute_force.h"
#include "support/random_problem.h"

namespace prizeforest::testing {
namespace {

constexpr double kMust = kInfinity;

struct TreeCase {
  TreeCase(std::vector<double> prizes, std::vector<Edge> edges, Steps budget = 1'000'000)
      : goal(std::move(prizes)),
        graph(sizeOf(goal.prize), std::move(edges)),
        budget(budget, monitor) {}

  Tree tree(const std::vector<EdgeId>& edges, Vertex anchor = 0) {
    return prune(space, edges, anchor);
  }

  TreeGoal goal;
  Graph graph;
  Monitor monitor;
  Budget budget;
  TreeWorkspace space{graph, goal, budget};
};

void expectTree(Tree tree, const std::vector<EdgeId>& edges, double cost) {
  std::sort(tree.edges.begin(), tree.edges.end());
  EXPECT_EQ(tree.edges, edges);
  EXPECT_EQ(tree.cost, cost);
}

TEST(Prune, DropsABranchThatCostsMoreThanItsPrizes) {
  TreeCase given({kMust, 0, 3, 3, 2}, {{0, 1, 5}, {1, 2, 1}, {1, 3, 1}, {0, 4, 1}});
  expectTree(given.tree({0, 1, 2, 3}), {3}, 1 + 3 + 3);
}

TEST(Prune, LeavesAnAnchorThatIsNotRequired) {
  TreeCase given({2, 4, 5}, {{0, 1, 3}, {1, 2, 1}});
  const Tree tree = given.tree({0, 1});
  expectTree(tree, {1}, 1 + 2);
  EXPECT_EQ(tree.anchor, 2U);
}

TEST(Prune, KeepsEveryRequiredVertexFromAnyAnchor) {
  TreeCase given({0, 0, kMust, kMust}, {{0, 1, 1}, {1, 2, 2}, {1, 3, 3}});
  for (Vertex anchor = 0; anchor < 4; ++anchor)
    expectTree(given.tree({0, 1, 2}, anchor), {1, 2}, 5);
}

TEST(Respan, TakesCheaperEdgesBetweenTheSameVertices) {
  TreeCase given({kMust, kMust, kMust}, {{0, 1, 5}, {1, 2, 1}, {0, 2, 2}});
  expectTree(respan(given.space, given.tree({0, 1})), {1, 2}, 3);
}

TEST(Grow, JoinsEachTargetToWhatIsAlreadyBuilt) {
  TreeCase given({kMust, 0, kMust, kMust}, {{0, 1, 2}, {1, 2, 1}, {1, 3, 3}, {0, 3, 4}});
  expectTree(given.tree(grow(given.space, {{}, 0}, given.goal.terminals)), {0, 1, 2}, 6);
}

TEST(InsertStars, AddsASteinerVertex) {
  TreeCase given({kMust, kMust, kMust, 0}, {{0, 1, 5}, {1, 2, 5}, {0, 3, 3}, {1, 3, 3}, {2, 3, 3}});
  expectTree(insertStars(given.space, given.tree({0, 1})), {2, 3, 4}, 9);
}

TEST(InsertStars, SwapsOneSteinerVertexForAnother) {
  TreeCase given({kMust, kMust, kMust, 0, 0},
                 {{0, 3, 1}, {1, 3, 4}, {2, 3, 5}, {0, 4, 3}, {1, 4, 3}, {2, 4, 3}});
  expectTree(insertStars(given.space, given.tree({0, 1, 2})), {3, 4, 5}, 9);
}

TEST(InsertStars, MakesADetourForAPrize) {
  TreeCase given({kMust, kMust, 2}, {{0, 1, 5}, {0, 2, 3}, {1, 2, 3}});
  expectTree(insertStars(given.space, given.tree({0})), {1, 2}, 6);
}

TEST(ExchangeKeyPaths, ReplacesAPathByAShorterOneElsewhere) {
  TreeCase given({kMust, 0, kMust, kMust, 0},
                 {{0, 1, 3}, {1, 2, 3}, {2, 3, 1}, {0, 4, 1}, {4, 3, 4}});
  expectTree(exchangeKeyPaths(given.space, given.tree({0, 1, 2})), {2, 3, 4}, 6);
}

TEST(ExchangeKeyPaths, EliminatesAKeyVertex) {
  TreeCase given({kMust, kMust, kMust, 0}, {{0, 1, 4}, {1, 2, 4}, {0, 3, 3}, {1, 3, 3}, {2, 3, 3}});
  expectTree(exchangeKeyPaths(given.space, given.tree({2, 3, 4})), {0, 1}, 8);
}

TEST(Descend, CollectsFarPrizesThatPayOnlyTogether) {
  TreeCase given({kMust, 0, 4, 4}, {{0, 1, 5}, {1, 2, 1}, {1, 3, 1}});
  expectTree(descend(given.space, given.tree({})), {0, 1, 2}, 7);
}

TEST(LinkedTree, DropsThePathThatASwapLeavesDanglingAndUndoesIt) {
  TreeCase given({kMust, 0, kMust, kMust}, {{0, 1, 3}, {1, 2, 3}, {2, 3, 1}, {0, 3, 4}});
  LinkedTree tree(given.space, given.tree({0, 1, 2}));
  tree.makeRoot(0);
  tree.rehang(3, {0, 3, 4}, 2);
  EXPECT_EQ(tree.change(), 4 - 6);
  EXPECT_FALSE(tree.contains(1));
  expectTree(given.tree(tree.edges()), {2, 3}, 5);
  tree.undo();
  expectTree(given.tree(tree.edges()), {0, 1, 2}, 7);
}

TEST(Anneal, AcceptsALossOnTheWayToAGain) {
  // The best tree needs both Steiner vertices, and either alone costs more than none.
  TreeCase given({kMust, kMust, kMust, kMust, 0, 0},
                 {{0, 1, 19},
                  {1, 2, 19},
                  {2, 3, 19},
                  {0, 4, 10},
                  {1, 4, 10},
                  {2, 5, 10},
                  {3, 5, 10},
                  {4, 5, 15}},
                 200'000);
  Random random;
  expectTree(anneal(given.space, given.tree({0, 1, 2}), 0.2, 0.02, random), {3, 4, 5, 6, 7}, 55);
}

TEST(DualAscent, ProvesAStarAndRulesOutTheOtherEdges) {
  TreeCase given({kMust, kMust, kMust, 0}, {{0, 1, 8}, {1, 2, 8}, {0, 3, 3}, {1, 3, 3}, {2, 3, 3}});
  const DualBounds bounds = ascend(given.space.graph, given.space.goal, 0, given.space.budget);
  EXPECT_EQ(bounds.overall, 9);
  ASSERT_EQ(bounds.withEdge.size(), 5U);
  EXPECT_GT(std::min(bounds.withEdge[0], bounds.withEdge[1]), 9);
  EXPECT_EQ(bounds.withEdge[2], 9);
}

TEST(DualAscent, AllowsForTreesWithoutAFreeRoot) {
  // Through vertex 0 the best tree costs 10; without it, 1 and its prize of 2.
  TreeCase given({2, 5, 5}, {{0, 1, 9}, {1, 2, 1}});
  EXPECT_EQ(ascend(given.space.graph, given.space.goal, 0, given.space.budget).overall, 3);
}

TEST(DualAscent, NeverBoundsAboveTheOptimumFromAnyRootWithAnyWork) {
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = randomProblem(
        {.flavour = Flavour::kFreeRoot, .ties = seed % 2 == 0, .extraEdges = 2, .demands = 6},
        seed);
    const Prizes prizes = asPrizes(problem).value();
    const std::span<const Edge> edges = problem.graph.edges();
    const Solution optimum = optimumByEnumeration(problem);
    for (const Vertex root : TreeGoal(prizes.prize).terminals) {
      if (prizes.root != kNone && prizes.prize[root] < kInfinity) continue;
      for (const Steps budget : {300, 600, 100'000}) {
        TreeCase given(prizes.prize, {edges.begin(), edges.end()}, budget);
        const DualBounds bounds =
            ascend(given.space.graph, given.space.goal, root, given.space.budget);
        EXPECT_FALSE(clearlyLess(optimum.cost(), bounds.overall));
        const Partition parts = componentsOf(problem.graph, optimum.edges);
        for (Vertex v = 0; v < sizeOf(parts); ++v)
          EXPECT_TRUE(parts[v] == parts[optimum.root] ||
                      !clearlyLess(optimum.cost(), bounds.withoutVertex[v]));
        if (bounds.withEdge.empty()) continue;
        for (const EdgeId id : given.tree(optimum.edges, optimum.root).edges) {
          EXPECT_FALSE(clearlyLess(optimum.cost(), bounds.withEdge[id]));
        }
      }
    }
  }
}

}  // namespace
}  // namespace prizeforest::testing
