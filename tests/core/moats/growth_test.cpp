#include "moats/growth.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "moats/pruning.h"
#include "moats/strong_pruning.h"
#include "support/random_problem.h"
#include "tightness/flow_tightness.h"
#include "tightness/prize_tightness.h"

namespace prizeforest {
namespace {

LaminarFamily growWithFlow(const Problem& problem) {
  const Penalty original(problem, problem.candidateRoots().front());
  MarginalPenalty penalty(original);
  FlowTightness tightness(penalty);
  Monitor monitor;
  return growMoats(problem.graph, tightness, monitor);
}

Problem mediumProblem(std::uint32_t seed) {
  const auto flavour = static_cast<testing::Flavour>(seed % 10);
  return testing::randomProblem({flavour, seed % 20 < 10, 30, seed % 25, 14}, seed);
}

bool cuts(const LaminarFamily& family, MoatId moat, const Edge& edge) {
  const auto holds = [&](MoatId inner) {
    while (inner < moat) inner = family.parent[inner];
    return inner == moat;
  };
  return holds(moatOf(edge.u)) != holds(moatOf(edge.v));
}

std::vector<EdgeId> edgesCut(const Graph& graph, const LaminarFamily& family, MoatId moat,
                             const std::set<EdgeId>& forest) {
  std::vector<EdgeId> cut;
  std::copy_if(forest.begin(), forest.end(), std::back_inserter(cut),
               [&](EdgeId id) { return cuts(family, moat, graph.edge(id)); });
  return cut;
}

TEST(Growth, MeetsHalfwayAndStopsWhenThePairIsJoined) {
  const Problem problem{Graph(3, {{0, 1, 2}, {1, 2, 6}}), {Demand::connect({0, 2}, 20)}};
  const LaminarFamily family = growWithFlow(problem);
  ASSERT_EQ(family.merges.size(), 2U);
  EXPECT_EQ(family.merges[0].time, 2);
  EXPECT_EQ(family.merges[1].time, 4);
  EXPECT_EQ(family.y(0) + family.y(3), 4);
  EXPECT_EQ(family.dual(), 8);
  EXPECT_EQ(family.tightDual(), 0);
}

TEST(Growth, AFullEdgeGoesBeforeAFamilyThatIsTightAtTheSameInstant) {
  const LaminarFamily family = growWithFlow({Graph(2, {{0, 1, 4}}), {Demand::connect({0, 1}, 4)}});
  EXPECT_EQ(family.merges.size(), 1U);
  EXPECT_EQ(family.tightDual(), 4);
}

TEST(Growth, TakesTiedEdgesInTheOrderOfTheirIndices) {
  const Graph triangle(3, {{1, 2, 2}, {0, 2, 2}, {0, 1, 2}});
  const LaminarFamily family = growWithFlow({triangle, {Demand::connect({0, 1, 2}, kInfinity)}});
  EXPECT_EQ(family.merges[0].edge, 0U);
  EXPECT_EQ(family.merges[1].edge, 1U);
}

TEST(Growth, FillsEveryMergedEdgeExactlyAndOverfillsNone) {
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    const Problem problem = mediumProblem(seed);
    const LaminarFamily family = growWithFlow(problem);
    std::vector<double> slack;
    for (const Edge& edge : problem.graph.edges()) {
      slack.push_back(edge.cost);
      for (MoatId moat = 0; moat < family.size(); ++moat) {
        if (cuts(family, moat, edge)) slack.back() -= family.y(moat);
      }
      EXPECT_GT(slack.back(), -1e-10) << seed;
    }
    for (const Merge& merge : family.merges) EXPECT_LT(slack[merge.edge], 1e-10) << seed;
  }
}

TEST(Pruning, IsTheLoopOfAlgorithm1) {
  for (std::uint32_t seed = 0; seed < 600; ++seed) {
    const Problem problem = mediumProblem(seed);
    const Graph& graph = problem.graph;
    const LaminarFamily family = growWithFlow(problem);
    std::set<EdgeId> forest;
    for (const Merge& merge : family.merges) forest.insert(merge.edge);

    for (const auto& [edge, moat] : pruningOrder(graph, family)) {
      ASSERT_TRUE(family.isTight(moat)) << seed;
      ASSERT_EQ(edgesCut(graph, family, moat, forest), std::vector<EdgeId>{edge}) << seed;
      forest.erase(edge);
    }
    for (MoatId moat = 0; moat < family.size(); ++moat) {
      EXPECT_FALSE(family.isTight(moat) && edgesCut(graph, family, moat, forest).size() == 1)
          << seed;
    }
    const std::vector<EdgeId> kept = prune(graph, family);
    EXPECT_EQ(std::set<EdgeId>(kept.begin(), kept.end()), forest) << seed;
  }
}

TEST(StrongPruning, DropsABranchThatCostsMoreThanItsPrizes) {
  // Vertex 2 pays for the way to vertex 1, whose prize of 1 cannot; vertex 3 is not worth its edge.
  const Graph graph(4, {{0, 1, 5}, {1, 2, 1}, {1, 3, 3}});
  const Prizes prizes{{0, 1, 9, 2}, 0};
  PrizeTightness tightness(prizes);
  Monitor monitor;
  const LaminarFamily family = growMoats(graph, tightness, monitor);
  EXPECT_EQ(family.merges.size(), 3U);
  EXPECT_EQ(pruneStrongly(graph, family, prizes), (std::vector<EdgeId>{0, 1}));
}

TEST(StrongPruning, AHugePrizeDoesNotHideWhatAnEdgeCosts) {
  const Graph graph(3, {{0, 1, 3}, {1, 2, 1}});
  const Prizes prizes{{2, 1e30, 2}, kNone};
  PrizeTightness tightness(prizes);
  Monitor monitor;
  const LaminarFamily family = growMoats(graph, tightness, monitor);
  EXPECT_EQ(pruneStrongly(graph, family, prizes), std::vector<EdgeId>{1});
}

}  // namespace
}  // namespace prizeforest
