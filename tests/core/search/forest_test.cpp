#include <gtest/gtest.h>

#include <algorithm>

#include "search/forest/forest_builder.h"
#include "search/forest/tree_polisher.h"
#include "search/forest/trim.h"

namespace prizeforest::testing {
namespace {

using Edges = std::vector<EdgeId>;

struct ForestCase {
  explicit ForestCase(Problem given) : problem(std::move(given)) {}

  Problem problem;
  Monitor monitor;
  Budget budget{1'000'000, monitor};
  ForestWorkspace space{problem, problem.root, budget};
};

Edges ascending(Edges edges) {
  std::sort(edges.begin(), edges.end());
  return edges;
}

Graph pathOfCosts(const std::vector<double>& costs) {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < sizeOf(costs); ++v) edges.push_back({v, Vertex(v + 1), costs[v]});
  return {sizeOf(costs) + 1, edges};
}

TEST(Trim, SplitsATreeAtAnEdgeThatNoDemandUses) {
  ForestCase given(
      {pathOfCosts({1, 1, 1}),
       {Demand::connect({0, 1}, kInfinity), Demand::balance({{2, 1}, {3, -1}}, 0, 9)}});
  EXPECT_EQ(trim(given.space, Edges{0, 1, 2}).edges, (Edges{0, 2}));
}

TEST(Trim, GivesUpADemandWhoseOwnEdgesCostMore) {
  ForestCase given({pathOfCosts({1, 5}), {Demand::connect({0, 1}, 2), Demand::connect({0, 2}, 4)}});
  EXPECT_EQ(trim(given.space, Edges{0, 1}).edges, Edges{0});
}

TEST(Trim, GivesUpDemandsThatShareADearEdge) {
  ForestCase given({pathOfCosts({1, 9, 1}),
                    {Demand::reach(1, 20), Demand::reach(2, 4), Demand::reach(3, 4)},
                    {},
                    0});
  EXPECT_EQ(trim(given.space, Edges{0, 1, 2}).edges, Edges{0});
}

TEST(Trim, GivesUpDemandsThatARuleChargesOnce) {
  ForestCase given({Graph(4, {{0, 1, 3}, {2, 3, 3}}),
                    {Demand::connect({0, 1}, 0), Demand::connect({2, 3}, 0)},
                    {{RuleKind::kAny, {{0}, {1}}, 5}}});
  EXPECT_EQ(trim(given.space, Edges{0, 1}).cost(), 5);
}

TEST(SplitTrees, CutsWhereTheEntropyCostsLessThanTheEdge) {
  // Cutting the middle edge costs one bit, which is 4; cutting an outer one then costs 2 more.
  ForestCase given({pathOfCosts({1, 5, 1}), {}, {{RuleKind::kEntropy, {{0}, {1}, {2}, {3}}, 4}}});
  const Solution whole = trim(given.space, Edges{0, 1, 2});
  EXPECT_EQ(whole.cost(), 7);
  EXPECT_EQ(splitTrees(given.space, whole, kNone).edges, (Edges{0, 2}));
}

TEST(ForestWorkspace, WatchesOnlyTheVerticesThatTheOracleCaresFor) {
  const Oracle separatesEnds = [](const Family& family) {
    return std::any_of(family.begin(), family.end(), [](const std::vector<Vertex>& set) {
      return std::count(set.begin(), set.end(), 0) != std::count(set.begin(), set.end(), 2);
    });
  };
  const ForestCase given({pathOfCosts({1, 1}), {}, {}, kNone, separatesEnds});
  EXPECT_EQ(given.space.watched, (std::vector<Vertex>{0, 2}));
}

TEST(ForestBuilder, ServesADemandThroughAnotherTreeIfTheLimitAllows) {
  ForestCase given(
      {Graph(4, {{0, 1, 1}, {1, 2, 9}, {2, 3, 1}, {0, 3, 5}}), {Demand::connect({0, 3}, 0)}});
  ForestBuilder builder(given.space, Edges{1});
  EXPECT_FALSE(builder.serve(0, 2));
  EXPECT_TRUE(builder.serve(0, 2.5));
  EXPECT_EQ(ascending(builder.edges()), (Edges{0, 1, 2}));
}

TEST(ForestBuilder, PairsUpTheVerticesOfAParityDemand) {
  ForestCase given(
      {pathOfCosts({1, 9, 1}), {Demand::balance({{0, 1}, {1, 1}, {2, 1}, {3, 1}}, 2, 0)}});
  ForestBuilder builder(given.space, {});
  EXPECT_TRUE(builder.serve(0, kInfinity));
  EXPECT_EQ(ascending(builder.edges()), (Edges{0, 2}));
}

TEST(TreePolisher, ImprovesATreeOnTheVerticesOfItsMetDemands) {
  ForestCase given({Graph(4, {{0, 1, 5}, {1, 2, 5}, {0, 3, 3}, {1, 3, 3}, {2, 3, 3}}),
                    {Demand::connect({0, 1}, 20), Demand::connect({1, 2}, 20)}});
  TreePolisher polisher(given.space);
  EXPECT_EQ(ascending(polisher.polish(given.space.evaluate({0, 1}))), (Edges{2, 3, 4}));
}

TEST(TreePolisher, BypassesAnIgnoredVertexUnlessItIsRequired) {
  for (const double penalty : {1.0, kInfinity}) {
    ForestCase given({Graph(3, {{0, 1, 3}, {1, 2, 3}, {0, 2, 4}}),
                      {Demand::connect({0, 2}, 20), Demand::connect({0, 1}, penalty)}});
    TreePolisher polisher(given.space);
    EXPECT_EQ(ascending(polisher.polish(given.space.evaluate({0, 1}), 1)),
              penalty == 1 ? Edges{2} : (Edges{0, 1}));
  }
}

}  // namespace
}  // namespace prizeforest::testing
