#include "bounds/penalty_allocation.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "bounds/tree_classes.h"
#include "check/literal_rules.h"
#include "penalty/rule_charge.h"
#include "support/random_problem.h"

namespace prizeforest::testing {
namespace {

/// The most by which the amounts of a set of members exceed its charge.
double excessByEnumeration(const Rule& rule, const std::vector<double>& amounts) {
  double greatest = 0;
  for (Index set = 0; set < Index{1} << sizeOf(amounts); ++set) {
    std::vector<double> weights;
    double sum = 0;
    for (Index i = 0; i < sizeOf(amounts); ++i) {
      if ((set >> i & 1U) == 0) continue;
      weights.push_back(rule.members[i].weight);
      sum += amounts[i];
    }
    greatest = std::max(greatest, sum - chargeForWeights(rule, weights));
  }
  return greatest;
}

std::vector<double> allocated(const Problem& problem, const std::vector<double>& wanted,
                              Steps steps = kEndlessSteps) {
  Monitor monitor;
  Budget budget(steps, monitor);
  const Payers demands = demandsAsPayers(problem);
  PenaltyAllocation allocation(problem, demands, 1000, budget);
  allocation.approach(wanted);
  return allocation.byRule().front();
}

Problem pairsUnder(Rule rule) {
  Problem problem{Graph(2, {}), {}, {std::move(rule)}};
  problem.demands.resize(problem.rules[0].members.back().id + 1, Demand::connect({0, 1}, 0));
  return problem;
}

TEST(PenaltyAllocation, LeavesEachDemandEquallyShort) {
  const Problem problem = pairsUnder({RuleKind::kAny, {{0}, {1}, {2}}, 9});
  EXPECT_EQ(allocated(problem, {8, 5, 1}), (std::vector<double>{6, 3, 0}));
}

TEST(PenaltyAllocation, GivesALightMemberOfAWorstRuleAllItsWeight) {
  const Problem problem = pairsUnder({RuleKind::kWorst, {{0, 1}, {1, 6}, {2, 6}}, 1});
  EXPECT_EQ(allocated(problem, {9, 9, 9}), (std::vector<double>{1, 2.5, 2.5}));
}

TEST(PenaltyAllocation, AllotsEveryRulesWholeChargeAndNoSetMoreThanItsOwn) {
  for (std::uint32_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    const auto flavour = static_cast<Flavour>(static_cast<Index>(Flavour::kAny) + seed % 5);
    const Problem problem =
        pairsUnder(randomProblem({flavour, seed % 2 == 0, 4, 0, 8}, seed).rules[0]);
    const Rule& rule = problem.rules[0];
    std::mt19937 random(seed);
    std::vector<double> wanted(problem.demands.size());
    for (double& amount : wanted) amount = random() % 1000 / 100.0;
    const std::vector<double> amounts =
        allocated(problem, wanted, seed % 3 == 0 ? seed : kEndlessSteps);
    EXPECT_LE(excessByEnumeration(rule, amounts), 1e-12);
    EXPECT_NEAR(kinds::sumOf(amounts), chargeForUnmet(rule, std::vector<bool>(wanted.size(), true)),
                1e-12);

    wanted.resize(amounts.size());
    EXPECT_NEAR(check::literalExcess(rule, wanted), excessByEnumeration(rule, wanted), 1e-12);
  }
}

}  // namespace
}  // namespace prizeforest::testing
