#include "solve/admit.h"

#include <gtest/gtest.h>

#include "solve/solve.h"
#include "support/refusal_of.h"

namespace prizeforest {
namespace {

Reason reasonFor(const Problem& problem, const Options& options = {}) {
  Monitor monitor;
  return testing::refusalOf([&] { solve(problem, options, monitor); }).value().reason;
}

TEST(Admit, NamesARequiredDemandThatCannotBeMetWithItsPieces) {
  const Problem problem{Graph(4, {{0, 1, 1}, {2, 3, 1}}),
                        {Demand::connect({0, 2}, 1), Demand::connect({0, 1, 3}, kInfinity)}};
  const Refusal refusal = testing::refusalOf([&] { checkFeasible(problem); }).value();
  EXPECT_EQ(refusal.item, 1U);
  EXPECT_EQ(refusal.families.front(), (Family{{0, 1}, {3}}));
}

TEST(Admit, RefusesWhatIsOutOfRange) {
  const Graph edge(2, {{0, 1, 1}});
  EXPECT_THROW(Graph(2, {{0, 2, 1}}), Refusal);
  EXPECT_EQ(reasonFor({Graph(2, {{0, 1, -1}}), {}}), Reason::kMalformed);
  EXPECT_EQ(reasonFor({edge, {Demand::reach(2, 1)}}), Reason::kMalformed);
  EXPECT_EQ(reasonFor({edge, {Demand::balance({{0, 2}, {1, -1}}, 0, 1)}}), Reason::kMalformed);
  EXPECT_EQ(reasonFor({edge, {}, {{RuleKind::kAny, {{0}}, 1}}}), Reason::kMalformed);
  EXPECT_EQ(reasonFor({Graph(2, {{0, 1, 1e308}}), {}}), Reason::kOverflow);
}

TEST(Admit, RefusesAMethodThatDoesNotCoverTheProblem) {
  const Problem entropy{Graph(2, {{0, 1, 1}}), {}, {{RuleKind::kEntropy, {{0}, {1}}, 1}}};
  EXPECT_EQ(reasonFor(entropy, {Algorithm::kGw}), Reason::kNotCovered);
  EXPECT_EQ(reasonFor(entropy, {Algorithm::kSsw, Engine::kFlow}), Reason::kNotForFlow);
}

}  // namespace
}  // namespace prizeforest
