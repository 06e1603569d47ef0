#include "support/random_problem.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <functional>
#include <utility>

#include "whatif/plain_problem.h"

namespace prizeforest::testing {
namespace {

class ProblemMaker {
 public:
  ProblemMaker(const Recipe& recipe, std::uint32_t seed) : recipe_(recipe), random_(seed) {}

  Problem make() {
    using enum Flavour;
    Problem problem{graph(), {}};
    const bool mixed = recipe_.flavour == kMixed;
    for (Index i = 0; i < recipe_.demands; ++i) {
      problem.demands.push_back(demand(mixed ? between(kPairs, kBalance) : recipe_.flavour));
    }
    if (recipe_.flavour == kRooted || (mixed && below(2) == 0)) problem.root = vertex();
    if (recipe_.flavour < kAny) return problem;
    for (Index count = 1 + below(2) + recipe_.demands / 8; count > 0; --count) {
      const Flavour flavour = mixed ? between(kAny, kOracle) : recipe_.flavour;
      if (flavour == kOracle) {
        problem.oracle = oracle();
      } else {
        problem.rules.push_back(rule(flavour));
      }
    }
    return problem;
  }

 private:
  Index below(Index bound) { return static_cast<Index>(random_() % bound); }
  Vertex vertex() { return Vertex(below(recipe_.vertices)); }

  Flavour between(Flavour first, Flavour last) {
    const auto low = static_cast<Index>(first);
    return static_cast<Flavour>(low + below(static_cast<Index>(last) - low + 1));
  }

  double amount(Index most) {
    return recipe_.ties ? below(most / 2 + 1) : most * (1 + below(1000003)) / 1000003.0;
  }

  Graph graph() {
    std::vector<Edge> edges;
    for (Vertex v = 1; v < recipe_.vertices; ++v)
      edges.push_back({Vertex(below(v)), v, amount(10)});
    for (Index i = 0; i < recipe_.extraEdges; ++i)
      edges.push_back({vertex(), vertex(), amount(10)});
    return {recipe_.vertices, std::move(edges)};
  }

  Demand demand(Flavour flavour) {
    using enum Flavour;
    const double penalty = flavour == kRequired && below(2) == 0 ? kInfinity
                           : recipe_.flavour < kAny              ? amount(16)
                                                                 : amount(4);
    if (flavour == kRooted || flavour == kFreeRoot) {
      return Demand::reach(vertex(), below(12) == 0 ? kInfinity : penalty);
    }
    if (flavour == kBalance) return balance(below(8) == 0 ? kInfinity : penalty);
    std::vector<Vertex> vertices(flavour == kGroups ? 2 + below(3) : 2);
    for (Vertex& v : vertices) v = vertex();
    return Demand::connect(std::move(vertices), penalty);
  }

  Demand balance(double penalty) {
    std::vector<Charge> charges;
    std::int64_t sum = 0;
    for (const Member& member : members(recipe_.vertices, false)) {
      charges.push_back({member.vertex(), std::int64_t{below(5)} - 2});
      sum += charges.back().amount;
    }
    charges.back().amount -= sum;
    return Demand::balance(std::move(charges), below(2) == 0 ? 0 : 2 + below(2), penalty);
  }

  /// At least one, and about half of a small pool or five of a large one.
  std::vector<Member> members(Index pool, bool weighted) {
    std::vector<Member> chosen;
    const Index sure = below(pool);
    for (Index id = 0; id < pool; ++id) {
      if (id != sure && below(std::max(pool, Index{8})) >= 5) continue;
      chosen.push_back({id, weighted ? amount(8) : 1});
    }
    return chosen;
  }

  Rule rule(Flavour flavour) {
    using enum Flavour;
    const Index pool = recipe_.demands;
    if (flavour == kAny) return {RuleKind::kAny, members(pool, false), amount(14)};
    if (flavour == kCapped) return {RuleKind::kCapped, members(pool, true), amount(14)};
    if (flavour == kWorst) return {RuleKind::kWorst, members(pool, true), 1.0 + below(3)};
    if (flavour == kEntropy)
      return {RuleKind::kEntropy, members(recipe_.vertices, true), amount(12)};
    if (flavour == kCurve) return {RuleKind::kCurve, members(pool, true), 0, {}, formula()};
    std::vector<double> steps(1 + below(3));
    for (double& step : steps) step = amount(8);
    std::sort(steps.begin(), steps.end(), std::greater<>());
    return {RuleKind::kTiered, members(pool, false), 0, std::move(steps)};
  }

  Formula formula() {
    using enum Operation;
    const Formula::Step scale{kNumber, 1 + amount(4)};
    switch (below(3)) {
      case 0: return Formula({{kX}, {kSqrt}, scale, {kMultiply}});
      case 1: return Formula({{kNumber, 1}, {kX}, {kAdd}, {kLog}, scale, {kMultiply}});
      default: return Formula({{kX}, scale, {kMin}});
    }
  }

  /// The square root of the number of chosen pairs that some set separates, scaled.
  Oracle oracle() {
    std::vector<std::array<Vertex, 2>> pairs(3);
    for (auto& pair : pairs) pair = {vertex(), vertex()};
    return [pairs, scale = amount(12)](const Family& family) {
      const auto separated = [&](const std::array<Vertex, 2>& pair) {
        return std::any_of(family.begin(), family.end(), [&](const std::vector<Vertex>& set) {
          return std::count(set.begin(), set.end(), pair[0]) !=
                 std::count(set.begin(), set.end(), pair[1]);
        });
      };
      return scale * std::sqrt(std::count_if(pairs.begin(), pairs.end(), separated));
    };
  }

  Recipe recipe_;
  std::mt19937 random_;
};

}  // namespace

Problem randomProblem(const Recipe& recipe, std::uint32_t seed) {
  return ProblemMaker(recipe, seed).make();
}

Problem smallProblem(std::uint32_t seed) {
  const Index turn = seed / kFlavourCount;
  return randomProblem({.flavour = static_cast<Flavour>(seed % kFlavourCount),
                        .ties = turn % 2 == 1,
                        .vertices = 4 + turn / 2 % 4,
                        .extraEdges = 1 + turn % 3,
                        .demands = 2 + turn % 5},
                       seed);
}

Problem treeProblem(std::uint32_t seed) {
  std::mt19937 random(seed);
  const auto below = [&](Index bound) { return static_cast<Index>(random() % bound); };
  const Index vertices = 3 + below(11);
  const Index extraEdges = below(1 + vertices * (1 + seed % 3));
  const Index levels = std::array<Index, 4>{2, 5, 30, 100'000}[below(4)];
  const double unit = below(2) == 0 ? 1 : 0.37;
  std::vector<Edge> edges;
  for (Index i = 1; i < vertices + extraEdges; ++i) {
    const Vertex to(i < vertices ? i : below(vertices));
    const Vertex from(below(std::min(i, vertices)));
    const Index base = seed % 5 == 0 ? 4 * levels : seed % 5 == 1 ? 0 : 1;
    edges.push_back({from, to, unit * (base + below(levels))});
  }
  const Index tenthsRequired = std::array<Index, 4>{0, 0, 2, 10}[below(4)];
  const Index tenthsWithPrize = 3 + below(8);
  const Index mostPrize = levels * (1 + below(seed % 5 == 0 ? 12 : 4));
  Problem problem{Graph(vertices, edges), {Demand::reach(0, unit)}};
  for (Vertex v = 0; v < vertices; ++v) {
    if (below(10) >= tenthsWithPrize) continue;
    const bool isRequired = below(10) < tenthsRequired;
    problem.demands.push_back(Demand::reach(v, isRequired ? kInfinity : unit * below(mostPrize)));
  }
  return problem;
}

Problem withPinnedEdges(Problem problem, std::uint32_t seed) {
  std::mt19937 random(seed);
  Conditions conditions;
  for (EdgeId id = 0; id < problem.graph.edgeCount(); ++id) {
    const auto lot = random() % 8;
    if (lot == 0) conditions.required.push_back(id);
    if (lot == 1 && id + 1 >= problem.graph.vertexCount()) conditions.forbidden.push_back(id);
  }
  return PlainProblem(std::move(problem), conditions).problem();
}

std::uint32_t fuzzRuns(std::uint32_t usual) {
  const char* setting = std::getenv("PRIZEFOREST_FUZZ_RUNS");
  return setting == nullptr ? usual : static_cast<std::uint32_t>(std::atol(setting));
}

}  // namespace prizeforest::testing
