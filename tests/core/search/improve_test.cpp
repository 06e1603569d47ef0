#include "search/improve.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <stdexcept>

#include "bounds/cutoff.h"
#include "penalty/evaluate.h"
#include "support/brute_force.h"
#include "support/random_problem.h"
#include "support/spanning_start.h"

namespace prizeforest::testing {
namespace {

BoundedSolution improved(const Problem& problem, double effort = 1) {
  Monitor monitor;
  return improve(problem, spanningStart(problem), effort, monitor);
}

void expectSound(const Problem& problem, const BoundedSolution& result) {
  const Solution& solution = result.solution;
  EXPECT_TRUE(isForest(problem.graph, solution.edges));
  EXPECT_TRUE(std::is_sorted(solution.edges.begin(), solution.edges.end()));
  EXPECT_EQ(solution.cost(), evaluate(problem, solution.edges, solution.root).cost());
  EXPECT_LE(solution.cost(), spanningStart(problem).solution.cost());
  EXPECT_LE(result.lowerBound, solution.cost());
  if (problem.root != kNone) {
    EXPECT_EQ(solution.root, problem.root);
  }
}

Problem mediumProblem(Flavour flavour, std::uint32_t seed = 1) {
  return randomProblem(
      {.flavour = flavour, .ties = seed % 2 == 0, .vertices = 60, .extraEdges = 90, .demands = 20},
      seed);
}

struct Recorder : Monitor {
  void onProgress(Phase /*phase*/, double fraction) override { fractions.push_back(fraction); }
  void onBetterSolution(const BoundedSolution& best) override { reports.push_back(best); }
  bool timeIsUp() override { return ++questions > patience; }

  std::vector<double> fractions;
  std::vector<BoundedSolution> reports;
  Index questions = 0;
  Index patience = kNone;
};

TEST(Improve, FindsTheOptimumOfSmallProblemsAndNeverBoundsAboveIt) {
  for (std::uint32_t seed = 0; seed < 8 * kFlavourCount; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = smallProblem(seed);
    const double optimum = optimumByEnumeration(problem).cost();
    const BoundedSolution result = improved(problem);
    expectSound(problem, result);
    EXPECT_FALSE(clearlyLess(optimum, result.solution.cost()));
    EXPECT_FALSE(clearlyLess(optimum, result.lowerBound));
  }
}

TEST(Improve, IsSoundWhereverTheWorkRunsOut) {
  for (std::uint32_t seed = 0; seed < 2 * kFlavourCount; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = mediumProblem(static_cast<Flavour>(seed / 2), seed);
    const BoundedSolution good = improved(problem, 0.1);
    expectSound(problem, good);
    for (double effort = 1e-5; effort < 0.02; effort *= 2) {
      const BoundedSolution result = improved(problem, effort);
      expectSound(problem, result);
      EXPECT_FALSE(clearlyLess(good.solution.cost(), result.lowerBound));
    }
  }
}

TEST(Improve, LeavesTheStartAloneWithoutEffort) {
  const Problem problem = mediumProblem(Flavour::kPairs);
  EXPECT_EQ(improved(problem, 0).solution.edges, spanningStart(problem).solution.edges);
}

TEST(Improve, GivesTheSameAnswerWithOrWithoutAListener) {
  for (const Flavour flavour : {Flavour::kFreeRoot, Flavour::kMixed}) {
    const Problem problem = mediumProblem(flavour);
    Recorder recorder;
    EXPECT_EQ(improve(problem, spanningStart(problem), 0.2, recorder).solution.edges,
              improved(problem, 0.2).solution.edges);
  }
}

TEST(Improve, ReportsSolutionsThatNeverGetWorse) {
  for (const Flavour flavour : {Flavour::kRooted, Flavour::kCapped}) {
    const Problem problem = mediumProblem(flavour);
    Recorder recorder;
    BoundedSolution before = spanningStart(problem);
    recorder.reports.push_back(improve(problem, before, 0.5, recorder));
    EXPECT_GT(recorder.reports.size(), 1U);
    for (const BoundedSolution& report : recorder.reports) {
      expectSound(problem, report);
      EXPECT_LE(report.solution.cost(), before.solution.cost());
      EXPECT_GE(report.lowerBound, before.lowerBound);
      before = report;
    }
    ASSERT_FALSE(recorder.fractions.empty());
    EXPECT_TRUE(std::is_sorted(recorder.fractions.begin(), recorder.fractions.end()));
    EXPECT_LE(recorder.fractions.back(), 1);
  }
}

TEST(Improve, StopsWhenTimeIsUp) {
  const Problem problem = mediumProblem(Flavour::kPairs);
  Recorder recorder;
  recorder.patience = 1;
  expectSound(problem, improve(problem, spanningStart(problem), kInfinity, recorder));
  EXPECT_LE(recorder.questions, 3U);
}

TEST(Improve, StopsOnceTheBoundProvesTheOptimum) {
  const Problem problem{Graph(4, {{0, 1, 5}, {1, 2, 5}, {0, 3, 3}, {1, 3, 3}, {2, 3, 3}}),
                        {Demand::connect({0, 1, 2}, kInfinity)}};
  const BoundedSolution result = improved(problem, kInfinity);
  EXPECT_EQ(result.solution.cost(), 9);
  EXPECT_EQ(result.lowerBound, 9);
}

TEST(Improve, LetsTheMonitorCancel) {
  struct Canceller : Monitor {
    void onBetterSolution(const BoundedSolution& /*best*/) override {
      throw std::runtime_error("cancelled");
    }
  } canceller;
  const Problem problem = mediumProblem(Flavour::kRooted);
  EXPECT_THROW(improve(problem, spanningStart(problem), 1, canceller), std::runtime_error);
}

TEST(Improve, MovesAFreeRootToAnotherIsland) {
  Problem problem{Graph(4, {{0, 1, 1}, {2, 3, 1}}), {}};
  for (Vertex v = 0; v < 4; ++v) problem.demands.push_back(Demand::reach(v, v < 2 ? 2 : 3));
  for (const bool withRule : {false, true}) {
    if (withRule) problem.rules.push_back({RuleKind::kAny, {{2}, {3}}, 1});
    Monitor monitor;
    const BoundedSolution result = improve(problem, {evaluate(problem, {0}, 0), 0}, 1, monitor);
    EXPECT_EQ(result.solution.edges, std::vector<EdgeId>{1});
    EXPECT_EQ(result.solution.cost(), 5);
  }
}

TEST(Improve, ServesDemandsThatPayOnlyTogether) {
  const Problem problem{
      Graph(6, {{0, 1, 2}, {2, 3, 2}, {4, 5, 2}}),
      {Demand::connect({0, 1}, 0), Demand::connect({2, 3}, 0), Demand::connect({4, 5}, 0)},
      {{RuleKind::kAny, {{0}, {1}, {2}}, 7}}};
  Monitor monitor;
  EXPECT_EQ(improve(problem, {evaluate(problem, {}), 0}, 1, monitor).solution.cost(), 6);
}

TEST(WholeAmounts, RoundsABoundUpOnlyWhereEveryAmountIsWhole) {
  const auto isWholeWith = [](double penalty) {
    return hasWholeAmounts({Graph(2, {{0, 1, 3}}), {Demand::connect({0, 1}, penalty)}});
  };
  EXPECT_TRUE(isWholeWith(4));
  EXPECT_FALSE(isWholeWith(4.5));
  const Problem problem{Graph(2, {{0, 1, 3}}), {Demand::connect({0, 1}, 4)}};
  Monitor monitor;
  EXPECT_EQ(improve(problem, {evaluate(problem, {0}), 2.25}, 1e-12, monitor).lowerBound, 3);
}

TEST(WholeAmounts, DoesNotRoundUpMereRoundingError) {
  EXPECT_EQ(roundedUp(7 + 1e-13), 7);
  EXPECT_EQ(roundedUp(7 - 1e-13), 7);
  EXPECT_EQ(roundedUp(7.001), 8);
  EXPECT_EQ(roundedUp(4e12), 4e12);
  EXPECT_EQ(roundedUp(4e9 - 1e-4), 4e9 - 1e-4);
}

}  // namespace
}  // namespace prizeforest::testing
