#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "support/brute_force.h"
#include "support/random_problem.h"
#include "support/sound_bounds.h"
#include "support/spanning_start.h"

namespace prizeforest::testing {
namespace {

/// Every third has so many demands that vertices become hubs.
Problem boundedProblem(std::uint32_t seed) {
  if (seed % 3 != 0)
    return seed % 2 == 0 ? smallProblem(seed) : withPinnedEdges(smallProblem(seed), seed);
  const auto flavour = static_cast<Flavour>(seed / 3 % kFlavourCount);
  return randomProblem({flavour, seed % 2 == 0, 6, 3, 10 + seed % 11}, seed);
}

TEST(ForestBound, NeverExceedsTheOptimum) {
  for (std::uint32_t seed = 0; seed < 24 * kFlavourCount; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = boundedProblem(seed);
    const Solution optimum = optimumByEnumeration(problem);
    const Solution poor = spanningStart(problem).solution;
    expectSoundBounds(problem, optimum, optimum, 1e-9);
    expectSoundBounds(problem, poor, optimum, 1e-9);
    expectSoundBounds(problem, poor, optimum, 1e-9, 40 * Steps{seed});
  }
}

TEST(ForestBound, ClaimsWhatTheCheckerFindsAndComesNearTheOptimum) {
  double bounds = 0;
  double optima = 0;
  for (std::uint32_t seed = 0; seed < 12 * kFlavourCount; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = boundedProblem(seed);
    const Solution optimum = optimumByEnumeration(problem);
    Monitor monitor;
    Budget budget(10'000'000, monitor);
    ForestBound bound(problem, optimum, budget);
    double best = 0;
    for (Index pass = 0; pass < 10; ++pass) {
      Certificate certificate;
      const double claim = std::max(0.0, bound.pass(optimum, certificate));
      EXPECT_NEAR(check::provenBound(problem, certificate), claim, 1e-7);
      best = std::max(best, claim);
    }
    if (!bound.seesWholePenalty()) continue;
    bounds += best;
    optima += optimum.cost();
  }
  EXPECT_GT(bounds, 0.95 * optima);
}

/// Changes some of the certificate, mostly so that it claims more.
void tamper(Certificate& certificate, const Problem& problem, std::mt19937& random) {
  const auto chance = [&] { return random() % 4 == 0; };
  const auto bend = [&](double& amount) {
    if (chance()) amount = amount * (random() % 5) + (random() % 5) - 1.0;
  };
  for (double& share : certificate.shares) bend(share);
  bend(certificate.rootProfit);
  for (std::vector<double>& amounts : certificate.allocations)
    std::for_each(amounts.begin(), amounts.end(), bend);
  for (auto& [ball, from, until] : certificate.balls) {
    for (Ball::Level& level : ball.levels) bend(level.height);
    for (Ball::Payment& payment : ball.payments) {
      bend(payment.amount);
      if (chance()) payment.payer = random() % sizeOf(problem.demands);
    }
    if (chance()) until = kNone;
    if (chance()) from = 0;
  }
  if (chance()) std::shuffle(certificate.classes.begin(), certificate.classes.end(), random);
  if (chance() && !certificate.classes.empty()) certificate.classes.pop_back();
  if (!chance()) return;
  certificate.reserve = random() % 12 / 8.0;
  for (double& distance : certificate.landmarks.emplace_back(problem.graph.vertexCount())) {
    bend(distance);
  }
}

TEST(BoundCheck, NoCertificateProvesMoreThanTheOptimum) {
  for (std::uint32_t seed = 0; seed < 9 * kFlavourCount; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = boundedProblem(seed);
    const Solution optimum = optimumByEnumeration(problem);
    const Certificate honest = expectSoundBounds(problem, optimum, optimum, 1e-9);
    std::mt19937 random(seed);
    for (Index attempt = 0; attempt < 40; ++attempt) {
      Certificate forged = honest;
      tamper(forged, problem, random);
      EXPECT_LE(check::provenBound(problem, forged), optimum.cost() + 1e-9);
    }
  }
}

TEST(ForestBound, MakesTheCentreOfAStarAHub) {
  constexpr Index kLeaves = 60;
  std::vector<Edge> edges;
  for (Vertex v = 1; v <= kLeaves; ++v) edges.push_back({0, v, 2});
  Problem problem{Graph(kLeaves + 1, edges), {}};
  for (Vertex v = 1; v <= kLeaves; ++v)
    problem.demands.push_back(Demand::connect({v, Vertex(1 + v % kLeaves)}, 9));
  const Solution all = spanningStart(problem).solution;
  const Certificate certificate = expectSoundBounds(problem, all, all, 1e-9);
  EXPECT_EQ(certificate.classes.front().vertex, 0U);
  EXPECT_NEAR(check::provenBound(problem, certificate), 2 * kLeaves, 1e-9);
}

TEST(ForestBound, KeepsAReserveWhereManyDemandsSpanTheGraph) {
  constexpr Index kLength = 2000;
  std::vector<Edge> edges;
  for (Vertex v = 1; v < kLength; ++v) edges.push_back({Vertex(v - 1), v, 1});
  Problem problem{Graph(kLength, edges), {}};
  for (Vertex v = 0; v < kLength / 4; ++v) {
    problem.demands.push_back(Demand::connect({v, Vertex(kLength - 1 - v)}, kInfinity));
  }
  const Solution wholePath = spanningStart(problem).solution;
  Monitor monitor;
  Budget budget(3'000'000, monitor);
  Certificate certificate;
  const double claim = ForestBound(problem, wholePath, budget).pass(wholePath, certificate);
  EXPECT_GT(certificate.reserve, 0);
  EXPECT_NEAR(check::provenBound(problem, certificate), claim, 1e-6);
  EXPECT_LE(claim, wholePath.cost());
  EXPECT_GT(claim, wholePath.cost() / 4);
}

}  // namespace
}  // namespace prizeforest::testing
