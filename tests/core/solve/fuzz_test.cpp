#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <cstdio>
#include <limits>
#include <random>

#include "check/forest_check.h"
#include "exact/branching.h"
#include "model/prizes.h"
#include "model/refusal.h"
#include "reduce/distance_tests.h"
#include "reduce/reduce.h"
#include "reduce/terminal_tests.h"
#include "search/improve.h"
#include "search/on_reduced.h"
#include "solve/admit.h"
#include "solve/solve.h"
#include "support/brute_force.h"
#include "support/random_problem.h"
#include "support/sound_bounds.h"

// `npm run fuzz:core` sets PRIZEFOREST_FUZZ_RUNS for a long run.

namespace prizeforest {
namespace {

/// Bends a sound problem: to far-apart scales and near ties, and now and then past what is allowed.
class Mutator {
 public:
  explicit Mutator(std::uint32_t seed) : random_(seed), oneIn_(1 + seed / 7 % 5) {}

  Problem mutate(Problem problem) {
    std::vector<Edge> edges(problem.graph.edges().begin(), problem.graph.edges().end());
    for (Edge& edge : edges) {
      bend(edge.cost);
      if (chance(10)) edge.v = edge.u;
      bendIndex(edge.u);
    }
    problem.graph = Graph(problem.graph.vertexCount(), edges);
    for (Demand& demand : problem.demands) {
      if (!demand.required()) bend(demand.penalty);
      if (demand.kind == DemandKind::kBalance) bendIndex(demand.charges.front().vertex);
    }
    for (Rule& rule : problem.rules) mutate(rule);
    return problem;
  }

  /// Whether anything was made that the core may refuse as malformed.
  bool broke() const { return broke_; }

 private:
  bool chance(Index oneIn) { return random_() % oneIn == 0; }

  void mutate(Rule& rule) {
    if (rule.kind != RuleKind::kWorst) bend(rule.amount);
    for (double& step : rule.steps) bend(step);
    for (Member& member : rule.members) {
      if (rule.kind != RuleKind::kAny && rule.kind != RuleKind::kTiered) bend(member.weight);
      bendIndex(member.id);
    }
    if (rule.kind != RuleKind::kCurve || !chance(3)) return;
    std::vector<Formula::Step> steps{{Operation::kX}};
    for (Index count = random_() % 4; count > 0; --count) {
      const auto operation = static_cast<Operation>(2 + random_() % 11);
      if (operation < Operation::kNegate || operation > Operation::kExp) {
        steps.push_back({static_cast<Operation>(random_() % 2), random_() % 8 / 4.0});
      }
      steps.push_back({operation});
    }
    rule.formula = Formula(steps);
  }

  void bend(double& amount) {
    constexpr std::array kForbidden{-1.0, std::numeric_limits<double>::quiet_NaN(), -kInfinity};
    constexpr std::array kExtremes{0.0, -0.0, 5e-324, 1e-300, 1e290, 1e308};
    if (chance(500)) {
      amount = kForbidden[random_() % kForbidden.size()];
      broke_ = true;
    } else if (chance(40)) {
      amount = kExtremes[random_() % kExtremes.size()];
    } else if (chance(oneIn_)) {
      const int exponent = static_cast<int>(random_() % 31) - 15;
      amount *= chance(2) ? std::pow(10.0, exponent) : 1 + exponent * 2e-13;
    }
  }

  template <class Number>
  void bendIndex(Number& index) {
    if (!chance(500)) return;
    index = Number(static_cast<Index>(random_()));
    broke_ = true;
  }

  std::mt19937 random_;
  Index oneIn_;
  bool broke_ = false;
};

/// What no relative tolerance covers: halving loses digits below the smallest normal double, and a
/// share near 1 or a formula such as log(1 + x) is only exact on the scale of its own terms.
double noiseOf(const Problem& problem) {
  double noise = std::numeric_limits<double>::min();
  for (const Rule& rule : problem.rules) {
    if (rule.kind == RuleKind::kEntropy) noise += 1e-13 * rule.amount;
    if (rule.kind == RuleKind::kCurve) noise += 1e-13;
  }
  return noise;
}

void expectSoundAtAnyScale(const Problem& problem, const Options& options, double optimum) {
  SCOPED_TRACE(static_cast<int>(options.algorithm) * 10 + static_cast<int>(options.engine));
  Monitor monitor;
  const Rounds result = solve(problem, options, monitor);
  const Solution& solution = result.solution;
  const double rounding = 1e-8 * optimum + noiseOf(problem);
  const double factor = options.algorithm == Algorithm::kSsw ? 3 : result.isOptimal() ? 1 : 2;
  const check::ForestCheck checked = check::checkForest(problem, solution.root, solution.edges);
  EXPECT_TRUE(checked.isForest);
  EXPECT_NEAR(checked.cost, solution.cost(), rounding);
  EXPECT_LE(solution.cost(), factor * optimum + rounding);
  EXPECT_LE(result.lowerBound, optimum + rounding);
}

TEST(Fuzz, EveryProblemIsRefusedOrSolvedSoundly) {
  const std::uint32_t runs = testing::fuzzRuns(500);
  Index solved = 0;
  for (std::uint32_t seed = 0; seed < runs; ++seed) {
    SCOPED_TRACE(seed);
    Mutator mutator(seed);
    try {
      Problem problem = mutator.mutate(testing::smallProblem(seed));
      if (seed % 3 == 0) problem = testing::withPinnedEdges(problem, seed);
      Monitor monitor;
      const Solution start = solve(problem, {Algorithm::kSsw}, monitor).solution;
      const Solution best = testing::optimumByEnumeration(problem);
      const double optimum = best.cost();
      const double rounding = 1e-8 * start.cost() + noiseOf(problem);
      testing::expectSoundBounds(problem, start, best, rounding);
      testing::expectSoundReduction(problem, start, optimum, rounding);
      // On so small a problem, `best` has its proof before it comes to search.
      EXPECT_LE(improve(problem, {start}, 0.05, monitor).lowerBound, optimum + rounding);
      for (const Algorithm algorithm :
           {Algorithm::kSsw, Algorithm::kRecursive, Algorithm::kBest, Algorithm::kExact}) {
        expectSoundAtAnyScale(problem, {algorithm}, optimum);
      }
      expectSoundAtAnyScale(problem, {Algorithm::kRecursive, Engine::kOracle}, optimum);
      if (asPrizes(problem) || problem.requiresAll())
        expectSoundAtAnyScale(problem, {Algorithm::kGw}, optimum);
      if (asPrizes(problem)) expectSoundAtAnyScale(problem, {Algorithm::kIterative}, optimum);
      if (asPrizes(problem) && problem.requiresAll())
        expectSoundAtAnyScale(problem, {Algorithm::kMst}, optimum);
      ++solved;
    } catch (const Refusal& refusal) {
      EXPECT_TRUE(refusal.reason != Reason::kMalformed || mutator.broke());
      EXPECT_NE(refusal.reason, Reason::kOracleInconsistent);
    }
  }
  std::printf("%u problems: %u solved, the others refused\n", runs, solved);
  EXPECT_GT(solved, runs / 2);
}

/// Each test, with the degree tests after it, and then all of them in turns.
void expectSoundTreeTests(const Problem& problem, const Solution& start, double optimum,
                          double rounding) {
  Monitor monitor;
  Budget budget(kEndlessSteps, monitor);
  const std::vector<double> prizes = asPrizes(problem)->withRequiredRoot();
  for (Index test = 0; test < 6; ++test) {
    SCOPED_TRACE(test);
    Minor minor(problem.graph, prizes, Minor::Goal::kTree, start.edges,
                Fates(problem.graph.edgeCount()), budget);
    minor.shrink(uselessComponents(minor));
    if (test == 1) minor.shrink(longEdges(minor, budget));
    if (test == 2) minor.shrink(longEdgesByOneTree(minor, budget));
    if (test == 3) minor.shrink(nearestTerminals(minor));
    if (test == 4) minor.shrink(voronoiTests(minor, budget));
    if (test == 5) reduce(minor, budget);
    EXPECT_NEAR(
        minor.fixedCost() + testing::cheapestTreeByEnumeration(minor.graph(), minor.prizes()),
        optimum, rounding);
  }
}

TEST(Fuzz, ReductionsAndBranchingKeepTheCheapestTree) {
  for (std::uint32_t seed = 0; seed < testing::fuzzRuns(600); ++seed) {
    SCOPED_TRACE(seed);
    Problem problem = testing::treeProblem(seed);
    if (seed % 7 == 0) problem = testing::withPinnedEdges(problem, seed);
    try {
      if (seed % 11 == 0) problem = Mutator(seed).mutate(problem);
      checkWellFormed(problem);
      checkFeasible(problem);
    } catch (const Refusal&) {
      continue;
    }
    const double optimum =
        testing::cheapestTreeByEnumeration(problem.graph, asPrizes(problem)->withRequiredRoot());
    const double rounding = 1e-10 * optimum + noiseOf(problem);
    Monitor monitor;
    const Solution first = solve(problem, {Algorithm::kGw}, monitor).solution;
    expectSoundTreeTests(problem, seed % 2 == 0 ? first : Solution{}, optimum, rounding);

    BoundedSolution branched{first};
    proveByBranching(problem, branched, monitor);
    EXPECT_TRUE(branched.isOptimal());
    BoundedSolution reduced{first};
    onReduced(problem, reduced, kEndlessSteps, monitor, proveByBranching);
    EXPECT_TRUE(reduced.isOptimal());
    // With so little effort, the work runs out at any point.
    for (const BoundedSolution& result :
         {branched, reduced, improve(problem, {first}, 1e-4 * (1 + seed % 200), monitor)}) {
      EXPECT_LE(result.lowerBound, optimum + rounding);
      const check::ForestCheck checked =
          check::checkForest(problem, result.solution.root, result.solution.edges);
      EXPECT_TRUE(checked.isForest);
      EXPECT_NEAR(checked.cost, result.solution.cost(), rounding);
    }
  }
}

}  // namespace
}  // namespace prizeforest
