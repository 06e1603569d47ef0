#include <gtest/gtest.h>

#include "check/dual_check.h"
#include "check/forest_check.h"

namespace prizeforest::check {
namespace {

TEST(Checker, FindsACycleAndRecomputesTheCost) {
  const Problem problem{Graph(3, {{0, 1, 1}, {1, 2, 2}, {2, 0, 4}}), {Demand::connect({0, 2}, 8)}};
  EXPECT_EQ(checkForest(problem, kNone, std::vector<EdgeId>{0}).cost, 9);
  EXPECT_TRUE(checkForest(problem, kNone, std::vector<EdgeId>{0, 1}).isForest);
  EXPECT_FALSE(checkForest(problem, kNone, std::vector<EdgeId>{0, 1, 2}).isForest);
}

TEST(Checker, FindsAnOverfullEdge) {
  const Problem problem{Graph(3, {{0, 1, 2}, {1, 2, 5}}), {Demand::connect({0, 2}, kInfinity)}};
  EXPECT_EQ(checkDual(problem, kNone, {{3, 3, kNone, kNone}, {2, 0, 3, 2}}), Verdict::kFeasible);
  EXPECT_EQ(checkDual(problem, kNone, {{3, 3, kNone, kNone}, {2, 0, 3, 2.1}}),
            Verdict::kEdgeOverfull);
}

TEST(Checker, FindsAnOverfullFamilyByEnumerationAndByFlow) {
  for (const Index pairs : {2, 20}) {
    // Each pair could hold y = 2 on its own, but together they are capped at half of that.
    Problem problem{Graph(2 * pairs, {}), {}, {{RuleKind::kCapped, {}, 1.0 * pairs}}};
    for (Index pair = 0; pair < pairs; ++pair) {
      problem.demands.push_back(Demand::connect({Vertex(2 * pair), Vertex(2 * pair + 1)}, 0));
      problem.rules[0].members.push_back({pair, 2});
    }
    Dual dual{std::vector<Index>(2 * pairs, kNone), std::vector<double>(2 * pairs, 0.5)};
    EXPECT_EQ(checkDual(problem, kNone, dual), Verdict::kFeasible);
    dual.y[0] = 0.6;
    EXPECT_EQ(checkDual(problem, kNone, dual), Verdict::kFamilyOverfull);
    problem.rules.push_back({RuleKind::kEntropy, {}, 0});
    EXPECT_EQ(checkDual(problem, kNone, dual),
              pairs == 2 ? Verdict::kFamilyOverfull : Verdict::kUndecided);
  }
}

}  // namespace
}  // namespace prizeforest::check
