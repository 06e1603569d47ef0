#include "penalty/penalty.h"

#include <algorithm>

#include "penalty/evaluate.h"

namespace prizeforest {

Penalty::Penalty(const Problem& problem, Vertex root)
    : problem_(problem),
      root_(root),
      cappedSum_(cappedSumOf(problem)),
      memberships_(problem.demands.size()) {
  demands_.reserve(problem.demands.size());
  for (const Demand& demand : problem.demands) demands_.push_back(demand.rootedAt(root));
  for (Index term = 0; term < sizeOf(cappedSum_.terms); ++term) {
    for (const auto& [demand, weight] : cappedSum_.terms[term].members) {
      memberships_[demand].terms.push_back({term, weight});
    }
  }
  findTerminals();
  for (const Rule& rule : problem.rules) {
    if (formOf(rule) == Form::kCurve) addCurve(rule);
    if (formOf(rule) == Form::kEntropy) addEntropy(rule);
  }
}

void Penalty::findTerminals() {
  std::vector<bool> matters(problem_.graph.vertexCount());
  for (const Demand& demand : demands_) {
    for (const Charge& charge : demand.charges) {
      if (demand.isSplitBy(charge.amount)) matters[charge.vertex] = true;
    }
  }
  for (const Rule& rule : problem_.rules) {
    if (formOf(rule) != Form::kEntropy) continue;
    for (const auto& [vertex, weight] : rule.members) {
      if (weight > 0) matters[vertex] = true;
    }
  }
  for (Vertex v = 0; v < sizeOf(matters); ++v) {
    if (matters[v] || (problem_.oracle && askOracle(problem_.oracle, {{v}}) > 0)) {
      terminals_.push_back({v, {}});
    }
  }
  for (DemandId id = 0; id < sizeOf(demands_); ++id) {
    for (const auto& [vertex, amount] : demands_[id].charges) {
      if (!demands_[id].isSplitBy(amount)) continue;
      terminals_[terminalAt(vertex)].charges.push_back({id, amount});
    }
  }
}

void Penalty::addCurve(const Rule& rule) {
  for (const auto& [demand, weight] : rule.members) {
    if (weight > 0) memberships_[demand].curves.push_back({sizeOf(curves_), weight});
  }
  curves_.push_back({&rule.formula, rule.totalWeight()});
}

void Penalty::addEntropy(const Rule& rule) {
  const double total = rule.totalWeight();
  Entropy entropy{rule.amount, std::vector<double>(terminals_.size(), 0.0)};
  for (const auto& [vertex, weight] : rule.members) {
    if (weight > 0) entropy.shares[terminalAt(Vertex(vertex))] = weight / total;
  }
  entropies_.push_back(std::move(entropy));
}

std::vector<Vertex> Penalty::terminalVertices() const {
  std::vector<Vertex> vertices;
  vertices.reserve(terminals_.size());
  for (const Terminal& terminal : terminals_) vertices.push_back(terminal.vertex);
  return vertices;
}

TerminalId Penalty::terminalAt(Vertex vertex) const {
  const auto found =
      std::lower_bound(terminals_.begin(), terminals_.end(), vertex,
                       [](const Terminal& terminal, Vertex v) { return terminal.vertex < v; });
  if (found == terminals_.end() || found->vertex != vertex) return kNone;
  return static_cast<TerminalId>(found - terminals_.begin());
}

VertexSet Penalty::describe(std::span<const Vertex> vertices) const {
  VertexSet set;
  std::vector<std::int64_t> sums(demands_.size(), 0);
  for (const Vertex vertex : vertices) {
    const TerminalId terminal = terminalAt(vertex);
    if (terminal == kNone) continue;
    set.terminals.push_back(terminal);
    for (const auto& [demand, amount] : terminals_[terminal].charges) sums[demand] += amount;
  }
  for (DemandId id = 0; id < sizeOf(demands_); ++id) {
    if (demands_[id].isSplitBy(sums[id])) set.splits.push_back(id);
  }
  return set;
}

}  // namespace prizeforest
