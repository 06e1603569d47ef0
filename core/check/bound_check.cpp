#include "check/bound_check.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "check/literal_rules.h"

namespace prizeforest::check {
namespace {

double positive(double amount) { return amount > 0 ? amount : 0; }

/// The shares, cut down to the demands' own penalties and what the rules allot to them.
std::vector<double> allowedShares(const Problem& problem, const Certificate& certificate) {
  std::vector<double> shares;
  for (const Demand& demand : problem.demands) shares.push_back(demand.penalty);
  for (Index id = 0; id < sizeOf(certificate.allocations); ++id) {
    const std::vector<double>& amounts = certificate.allocations[id];
    for (Index place = 0; place < sizeOf(amounts); ++place)
      shares[problem.rules[id].members[place].id] += positive(amounts[place]);
  }
  for (Index id = 0; id < sizeOf(shares); ++id)
    shares[id] = positive(std::min(certificate.shares[id], shares[id]));
  return shares;
}

/// Follows the balls from class to class, and adds up by how much a tree of each could cost less
/// than the shares that it serves. A forest has at most one tree of each class.
class TreeCheck {
 public:
  TreeCheck(const Problem& problem, const Certificate& certificate,
            const std::vector<double>& shares)
      : graph_(problem.graph),
        certificate_(certificate),
        reserve_(std::min(1.0, positive(certificate.reserve))),
        ends_(shares.size()),
        demandsAt_(graph_.vertexCount()),
        isReach_(shares.size()),
        owed_(shares),
        classified_(shares.size()),
        closed_(graph_.vertexCount()),
        depths_(graph_.vertexCount(), 0.0),
        heights_(graph_.vertexCount(), 0.0),
        loads_(2 * graph_.edges().size(), 0.0) {
    const std::vector<Vertex> roots = problem.candidateRoots();
    for (Index id = 0; id < sizeOf(shares); ++id) {
      const Demand& demand = problem.demands[id];
      // Several trees can meet a balance together, so no class can stand for it.
      if (demand.kind == DemandKind::kBalance) continue;
      for (const Charge& charge : demand.charges) ends_[id].push_back(charge.vertex);
      if (demand.kind == DemandKind::kReach && roots.size() == 1) ends_[id].push_back(roots[0]);
      for (const Vertex v : ends_[id]) demandsAt_[v].push_back(id);
      isReach_[id] = demand.kind == DemandKind::kReach;
    }
    shortfall_ = std::accumulate(shares.begin(), shares.end(), 0.0);
    for (const std::vector<double>& distances : certificate.landmarks) {
      double& stretch = stretches_.emplace_back(0);
      for (const Edge& edge : graph_.edges())
        stretch += positive(std::abs(distances[edge.u] - distances[edge.v]) - edge.cost);
    }
  }

  double totalExcess() {
    const Index count = sizeOf(certificate_.classes);
    std::vector<std::vector<const Ball*>> coming(count + 1);
    std::vector<std::vector<const Ball*>> going(count + 1);
    for (const auto& [ball, from, until] : certificate_.balls) {
      if (from >= std::min(until, count)) continue;
      coming[from].push_back(&ball);
      going[std::min(until, count)].push_back(&ball);
    }
    double total = 0;
    for (Index place = 0; place < count; ++place) {
      for (const Ball* ball : going[place]) book(*ball, -1);
      for (const Ball* ball : coming[place]) book(*ball, 1);
      const TreeClass& treeClass = certificate_.classes[place];
      const double excess =
          shortfall_ + overload_ + depths_[treeClass.vertex] - creditOf(treeClass);
      total += excess < 0 ? 0 : excess;
      leave(treeClass);
    }
    return total;
  }

  bool isClassified(Index demand) const { return classified_[demand]; }

 private:
  double& load(Vertex tail, Vertex head, EdgeId edge) {
    return loads_[2 * edge + (tail < head ? 1 : 0)];
  }
  double overloadOf(double load, const Arc& arc) const {
    return positive(load - (1 - reserve_) * arc.cost);
  }

  void book(const Ball& ball, double sign) {
    double top = 0;
    for (const auto& [v, height] : ball.levels) top = std::max(top, heights_[v] = positive(height));
    for (const auto& [payer, amount] : ball.payments) {
      double highest = 0;
      for (const Vertex v : ends_[payer]) highest = std::max(highest, heights_[v]);
      const double bottom = positive(top - positive(amount));
      owe(payer,
          owed_[payer] - sign * positive(std::min(std::exchange(top, bottom), highest) - bottom));
    }
    for (const Ball::Level& level : ball.levels) {
      const Vertex v = level.vertex;
      depths_[v] += sign * heights_[v];
      for (const Arc& arc : graph_.arcs(v)) {
        if (closed_[v] || closed_[arc.to] || heights_[v] <= heights_[arc.to]) continue;
        double& charged = load(arc.to, v, arc.edge);
        const double before =
            std::exchange(charged, charged + sign * (heights_[v] - heights_[arc.to]));
        overload_ += overloadOf(charged, arc) - overloadOf(before, arc);
      }
    }
    for (const Ball::Level& level : ball.levels) heights_[level.vertex] = 0;
  }

  void owe(Index demand, double amount) {
    if (!classified_[demand]) shortfall_ += positive(amount) - positive(owed_[demand]);
    owed_[demand] = amount;
  }

  bool standsFor(const TreeClass& treeClass, Index demand) const {
    switch (treeClass.kind) {
      case TreeClass::Kind::kDemand: return demand == treeClass.demand;
      case TreeClass::Kind::kHub: return true;
      case TreeClass::Kind::kFreeRoot: return isReach_[demand];
    }
    return false;
  }

  /// What the trees of this class cost for sure, beyond the balls of their other demands.
  double creditOf(const TreeClass& treeClass) const {
    if (treeClass.kind == TreeClass::Kind::kFreeRoot) return positive(certificate_.rootProfit);
    if (treeClass.kind == TreeClass::Kind::kHub) return 0;
    double length = 0;
    for (Index i = 0; i < sizeOf(stretches_); ++i) {
      const std::vector<double>& distances = certificate_.landmarks[i];
      for (const Vertex v : ends_[treeClass.demand])
        length =
            std::max(length, std::abs(distances[v] - distances[treeClass.vertex]) - stretches_[i]);
    }
    return positive(-owed_[treeClass.demand]) + reserve_ * length;
  }

  void leave(const TreeClass& treeClass) {
    for (const Index id : demandsAt_[treeClass.vertex]) {
      if (classified_[id] || !standsFor(treeClass, id)) continue;
      shortfall_ -= positive(owed_[id]);
      classified_[id] = true;
    }
    if (treeClass.kind != TreeClass::Kind::kHub || closed_[treeClass.vertex]) return;
    for (const Arc& arc : graph_.arcs(treeClass.vertex)) {
      if (closed_[arc.to]) continue;
      overload_ -= overloadOf(load(arc.to, treeClass.vertex, arc.edge), arc) +
                   overloadOf(load(treeClass.vertex, arc.to, arc.edge), arc);
    }
    closed_[treeClass.vertex] = true;
  }

  const Graph& graph_;
  const Certificate& certificate_;
  double reserve_;
  std::vector<std::vector<Vertex>> ends_;
  std::vector<std::vector<Index>> demandsAt_;
  std::vector<bool> isReach_;
  /// Each demand's share, less what it has paid for the present balls.
  std::vector<double> owed_;
  /// Whether all trees that serve the demand have had their class.
  std::vector<bool> classified_;
  std::vector<bool> closed_;
  std::vector<double> depths_;
  std::vector<double> heights_;
  std::vector<double> loads_;
  /// For each landmark, by how much its distances overstate the edges.
  std::vector<double> stretches_;
  double shortfall_ = 0;
  double overload_ = 0;
};

}  // namespace

double provenBound(const Problem& problem, const Certificate& certificate) {
  const std::vector<double> shares = allowedShares(problem, certificate);
  TreeCheck trees(problem, certificate, shares);
  double bound = -trees.totalExcess() - positive(certificate.rootProfit);
  for (Index id = 0; id < sizeOf(shares); ++id) bound += trees.isClassified(id) ? shares[id] : 0;
  for (Index id = 0; id < sizeOf(certificate.allocations); ++id)
    bound -= literalExcess(problem.rules[id], certificate.allocations[id]);
  return std::isfinite(bound) ? positive(bound) : 0;
}

}  // namespace prizeforest::check
