#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "support/random_problem.h"
#include "tightness/flow_tightness.h"

namespace prizeforest {
namespace {

TEST(RisingFlow, BlocksWhenAnArcIsFullOrEmpty) {
  RisingFlow flow;
  const RisingFlow::Step step = flow.addArc(6);
  flow.pour(0, {&step, 1}, 0);
  flow.pour(1, {&step, 1}, 2);
  EXPECT_EQ(flow.firstBlockTime(), 4);

  std::vector<Index> halted;
  flow.haltBlocked(4, halted);
  EXPECT_EQ(halted, (std::vector<Index>{0, 1}));
  EXPECT_FALSE(flow.isOpen(step, 4));

  const RisingFlow::Step back = RisingFlow::reverse(step);
  flow.pour(0, {&back, 1}, 5);
  EXPECT_EQ(flow.firstBlockTime(), 11);
}

TEST(FlowTightness, MovesAMoatsFlowAsideBeforeAnotherGoesTight) {
  // Vertex 1 is in both pairs. It must leave the first to vertex 0, which has no other.
  const Problem problem{Graph(3, {}), {Demand::connect({0, 1}, 2), Demand::connect({1, 2}, 4)}};
  const Penalty original(problem, kNone);
  MarginalPenalty penalty(original);
  FlowTightness tightness(penalty);
  double now = 0;
  TightFamily family;
  while (family.chains.empty()) {
    now = tightness.firstTightFamilyEvent(now, kInfinity);
    family = tightness.findTightFamily(now);
  }
  EXPECT_EQ(now, 2);
  EXPECT_EQ(family.chains.size(), 3U);
  EXPECT_EQ(penalty.totalPaid(), 6);
}

TEST(SplitLedger, RemembersWhatEveryPastMoatSplit) {
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    const Problem problem =
        testing::randomProblem({testing::Flavour::kMixed, false, 12, 0, 8}, seed);
    const Penalty original(problem, 0);
    SplitLedger ledger{MarginalPenalty(original)};
    std::vector<std::pair<SplitLedger::Snapshot, std::vector<Vertex>>> moats;
    std::vector<Index> current;
    for (const Vertex vertex : original.terminalVertices()) {
      current.push_back(sizeOf(moats));
      moats.push_back({ledger.current(sizeOf(moats)), {vertex}});
    }
    for (std::mt19937 random(seed); current.size() > 1;) {
      std::shuffle(current.begin(), current.end(), random);
      auto [snapshot, vertices] = moats[current.back()];
      current.pop_back();
      const auto& other = moats[current.back()];
      vertices.insert(vertices.end(), other.second.begin(), other.second.end());
      moats.emplace_back(ledger.merge(snapshot, other.first), vertices);
      current.back() = sizeOf(moats) - 1;
    }
    for (const auto& [snapshot, vertices] : moats) {
      std::vector<DemandId> splits = ledger.demandsOf(snapshot);
      std::sort(splits.begin(), splits.end());
      EXPECT_EQ(splits, original.describe(vertices).splits) << seed;
    }
  }
}

}  // namespace
}  // namespace prizeforest
