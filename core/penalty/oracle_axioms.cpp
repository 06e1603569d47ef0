#include "penalty/oracle_axioms.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numeric>
#include <random>
#include <utility>

#include "model/refusal.h"
#include "penalty/evaluate.h"

namespace prizeforest {
namespace {

/// Ascending.
using SortedSet = std::vector<Vertex>;

constexpr Index kMostVerticesForAllFamilies = 4;
constexpr Index kSampledFamilies = 200;
constexpr Index kSampledSingles = 32;
/// Bounds the vertices that the sample shows to the oracle.
constexpr Index kSampledVertices = 100'000;
constexpr double kOracleTolerance = 1e-9;

Family plus(Family family, const SortedSet& set) {
  if (std::find(family.begin(), family.end(), set) == family.end()) family.push_back(set);
  return family;
}

SortedSet minus(const SortedSet& a, const SortedSet& b) {
  SortedSet rest;
  std::set_difference(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(rest));
  return rest;
}

class OracleCheck {
 public:
  OracleCheck(const Oracle& oracle, Index vertexCount) : oracle_(oracle), all_(vertexCount) {
    std::iota(all_.begin(), all_.end(), Vertex{0});
  }

  void run() {
    const double empty = askOracle(oracle_, {});
    if (empty != 0) throw Refusal(Reason::kOracleEmpty, kNone, {empty}, {Family{}});
    if (all_.empty()) return;
    // Values that should be 0 are compared on the scale of the largest penalty.
    slack_ = kOracleTolerance * askOracle(oracle_, partsOf(Partition(all_.begin(), all_.end())));
    if (sizeOf(all_) <= kMostVerticesForAllFamilies) {
      tryAllFamilies();
    } else {
      trySample();
    }
  }

 private:
  void tryAllFamilies() {
    Family sets;
    for (Index bits = 0; bits < std::min(Index{1} << sizeOf(all_), Index{8}); ++bits) {
      SortedSet& set = sets.emplace_back();
      std::copy_if(all_.begin(), all_.end(), std::back_inserter(set),
                   [&](Vertex v) { return (bits >> v & 1U) != 0; });
    }
    for (Index bits = 0; bits < Index{1} << sizeOf(sets); ++bits) {
      Family family;
      Family rest;
      for (Index i = 0; i < sizeOf(sets); ++i)
        ((bits >> i & 1U) != 0 ? family : rest).push_back(sets[i]);
      checkClosure(family);
      checkGrowth(family, rest);
    }
  }

  void trySample() {
    const Index samples = std::clamp(kSampledVertices / sizeOf(all_), Index{8}, kSampledFamilies);
    for (Index i = 0; i < samples; ++i) {
      Family family;
      for (Index count = i % 4; count > 0; --count) {
        // Keep the second set clear of the first, so that there is a disjoint union to try.
        family = plus(family, family.size() == 1 ? minus(randomSet(), family[0]) : randomSet());
      }
      checkClosure(family);
      checkGrowth(family, {randomSet(), randomSet()});
    }
    // Growth starts from single vertices, so try all pairs of some.
    Family singles;
    const Index count = std::min(sizeOf(all_), kSampledSingles);
    for (Index i = 0; i < count; ++i) singles.push_back({all_[i * (all_.size() / count)]});
    checkGrowth({}, singles);
  }

  /// Often a single vertex or all but one, like the first and the last moats.
  SortedSet randomSet() {
    const Vertex sure = all_[random_() % all_.size()];
    const auto shape = random_() % 5;
    if (shape < 2) return {sure};
    if (shape == 2) return minus(all_, {sure});
    SortedSet set;
    std::copy_if(all_.begin(), all_.end(), std::back_inserter(set),
                 [&](Vertex v) { return v == sure || random_() % 3 == 0; });
    return set;
  }

  void checkClosure(const Family& family) const {
    const double value = askOracle(oracle_, family);
    const auto expectSame = [&](Reason reason, const SortedSet& set) {
      const Family larger = plus(family, set);
      const double other = askOracle(oracle_, larger);
      if (std::abs(other - value) > slack_)
        throw Refusal(reason, kNone, {value, other}, {family, larger});
    };
    for (Index i = 0; i < sizeOf(family); ++i) {
      expectSame(Reason::kOracleComplement, minus(all_, family[i]));
      for (Index j = 0; j < i; ++j) {
        SortedSet both;
        std::set_union(family[i].begin(), family[i].end(), family[j].begin(), family[j].end(),
                       std::back_inserter(both));
        if (both.size() == family[i].size() + family[j].size())
          expectSame(Reason::kOracleUnion, both);
      }
    }
  }

  void checkGrowth(const Family& family, const Family& extras) const {
    const double base = askOracle(oracle_, family);
    std::vector<double> values;
    for (Index i = 0; i < sizeOf(extras); ++i) {
      const Family one = plus(family, extras[i]);
      values.push_back(askOracle(oracle_, one));
      if (values[i] < base - slack_) {
        throw Refusal(Reason::kOracleMonotone, kNone, {base, values[i]}, {family, one});
      }
      for (Index j = 0; j < i; ++j) {
        const Family both = plus(one, extras[j]);
        const double value = askOracle(oracle_, both);
        if (value + base <= values[i] + values[j] + slack_) continue;
        throw Refusal(Reason::kOracleSubmodular, kNone, {base, values[i], values[j], value},
                      {family, one, plus(family, extras[j]), both});
      }
    }
  }

  const Oracle& oracle_;
  SortedSet all_;
  double slack_ = 0;
  std::minstd_rand random_;
};

}  // namespace

void checkOracle(const Oracle& oracle, Index vertexCount) {
  OracleCheck(oracle, vertexCount).run();
}

}  // namespace prizeforest
