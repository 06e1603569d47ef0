#include "check/bound_check.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "check/literal_rules.h"

namespace prizeforest::check {
namespace {

double positive(double amount) { return amount > 0 ? amount : 0; }

/// What each demand adds to a rule's charge in the certificate's orders, added to `allowed`.
void addRuleCharges(const Rule& rule, const Certificate& certificate,
                    const std::vector<std::vector<Index>>& ranks, std::vector<double>& allowed) {
  double totalWeight = 0;
  for (const Certificate::Order& order : certificate.orders) totalWeight += positive(order.weight);
  const auto divide = [&](std::vector<Member> members, auto chargeFor) {
    for (Index i = 0; i < sizeOf(ranks); ++i) {
      const double part = positive(certificate.orders[i].weight) / std::max(1.0, totalWeight);
      const std::vector<Index>& rank = ranks[i];
      std::sort(members.begin(), members.end(), [&](const Member& a, const Member& b) {
        return std::pair(rank[a.id], a.id) < std::pair(rank[b.id], b.id);
      });
      double weight = 0;
      double charge = 0;
      for (const Member& member : members) {
        if (rank[member.id] == kNone || member.weight <= 0) continue;
        weight += member.weight;
        const double before = std::exchange(charge, chargeFor(weight));
        allowed[member.id] += part * (charge - before);
      }
    }
  };
  if (formOf(rule) == Form::kCurve) {
    const double most = rule.totalWeight();
    divide(rule.members, [&](double weight) { return rule.formula(std::min(weight, most)); });
  }
  for (CappedTerm& term : literalTerms(rule).value_or(std::vector<CappedTerm>{})) {
    std::erase_if(term.members, [](const Member& member) { return member.weight <= 0; });
    divide(std::move(term.members), [&](double weight) { return std::min(weight, term.cap); });
  }
}

/// The shares, cut down so that no set of demands has more than its penalty.
std::vector<double> allowedShares(const Problem& problem, const Certificate& certificate) {
  std::vector<std::vector<Index>> ranks;
  for (const Certificate::Order& order : certificate.orders) {
    std::vector<Index>& rank = ranks.emplace_back(problem.demands.size(), kNone);
    for (Index place = 0; place < sizeOf(order.demands); ++place)
      rank[order.demands[place]] = place;
  }
  std::vector<double> shares;
  for (const Demand& demand : problem.demands) shares.push_back(demand.penalty);
  for (const Rule& rule : problem.rules) addRuleCharges(rule, certificate, ranks, shares);
  for (Index id = 0; id < sizeOf(shares); ++id)
    shares[id] = positive(std::min(certificate.shares[id], shares[id]));
  return shares;
}

/// Follows the balls from name to name, and adds up by how much a tree of each could cost less than
/// the shares that it serves. A forest has at most one tree of each name.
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
        named_(shares.size()),
        closed_(graph_.vertexCount()),
        depths_(graph_.vertexCount(), 0.0),
        heights_(graph_.vertexCount(), 0.0),
        loads_(2 * graph_.edges().size(), 0.0) {
    const std::vector<Vertex> roots = problem.candidateRoots();
    for (Index id = 0; id < sizeOf(shares); ++id) {
      const Demand& demand = problem.demands[id];
      // Several trees can meet a balance together, so no name can stand for it.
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
    const Index count = sizeOf(certificate_.names);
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
      const TreeName& name = certificate_.names[place];
      const double excess = shortfall_ + overload_ + depths_[name.vertex] - creditOf(name);
      total += excess < 0 ? 0 : excess;
      leave(name);
    }
    return total;
  }

  bool isNamed(Index demand) const { return named_[demand]; }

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
    if (!named_[demand]) shortfall_ += positive(amount) - positive(owed_[demand]);
    owed_[demand] = amount;
  }

  bool standsFor(const TreeName& name, Index demand) const {
    switch (name.kind) {
      case TreeName::Kind::kDemand: return demand == name.demand;
      case TreeName::Kind::kHub: return true;
      case TreeName::Kind::kFreeRoot: return isReach_[demand];
    }
    return false;
  }

  /// What the trees of this name cost for sure, beyond the balls of their other demands.
  double creditOf(const TreeName& name) const {
    if (name.kind == TreeName::Kind::kFreeRoot) return positive(certificate_.rebate);
    if (name.kind == TreeName::Kind::kHub) return 0;
    double length = 0;
    for (Index i = 0; i < sizeOf(stretches_); ++i) {
      const std::vector<double>& distances = certificate_.landmarks[i];
      for (const Vertex v : ends_[name.demand])
        length = std::max(length, std::abs(distances[v] - distances[name.vertex]) - stretches_[i]);
    }
    return positive(-owed_[name.demand]) + reserve_ * length;
  }

  void leave(const TreeName& name) {
    for (const Index id : demandsAt_[name.vertex]) {
      if (named_[id] || !standsFor(name, id)) continue;
      shortfall_ -= positive(owed_[id]);
      named_[id] = true;
    }
    if (name.kind != TreeName::Kind::kHub || closed_[name.vertex]) return;
    for (const Arc& arc : graph_.arcs(name.vertex)) {
      if (closed_[arc.to]) continue;
      overload_ -= overloadOf(load(arc.to, name.vertex, arc.edge), arc) +
                   overloadOf(load(name.vertex, arc.to, arc.edge), arc);
    }
    closed_[name.vertex] = true;
  }

  const Graph& graph_;
  const Certificate& certificate_;
  double reserve_;
  std::vector<std::vector<Vertex>> ends_;
  std::vector<std::vector<Index>> demandsAt_;
  std::vector<bool> isReach_;
  /// Each demand's share, less what it has paid for the present balls.
  std::vector<double> owed_;
  /// Whether all trees that serve the demand have had their name.
  std::vector<bool> named_;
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
  double bound = -trees.totalExcess() - positive(certificate.rebate);
  for (Index id = 0; id < sizeOf(shares); ++id) bound += trees.isNamed(id) ? shares[id] : 0;
  return std::isfinite(bound) ? positive(bound) : 0;
}

}  // namespace prizeforest::check
