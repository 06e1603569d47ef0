#include "lp/formulation.h"

#include <algorithm>
#include <utility>

namespace prizeforest {

Formulation::Formulation(const Problem& problem, Vertex root, double ceiling, bool hasPlainEdges)
    : problem_(problem),
      root_(root),
      penalty_(problem, ceiling, program_),
      edgeColumns_(problem.graph.edgeCount()),
      undirected_(problem.graph, edgeColumns_, program_) {
  Program::checkColumns(static_cast<double>(sizeOf(program_.costs)) + problem.graph.edgeCount());
  for (EdgeId id = 0; hasPlainEdges && id < problem.graph.edgeCount(); ++id) {
    edgeColumns_[id].push_back(program_.addColumn(problem.graph.edge(id).cost, Decision::kEdge));
  }
}

Formulation::Formulation(const Problem& problem, Vertex root, double ceiling)
    : Formulation(problem, root, ceiling, true) {}

Formulation::Formulation(const Problem& problem, const Solution& guide)
    : Formulation(problem, kNone, 2 * guide.cost(), problem.has(DemandKind::kBalance)) {
  trees_.emplace(problem, guide, edgeColumns_, program_);
}

std::vector<Row> Formulation::separate(Values values, Monitor& monitor) {
  CutList cuts{monitor};
  // A little capacity on every edge favours cuts with few edges, which are far stronger (Koch and
  // Martin). It can hide a small breach, so the last look is without it.
  for (const double creep : {1e-2, 1e-4, 0.0}) {
    if (trees_) trees_->separate(values, creep, cuts);
    undirected_.look(values, creep);
    for (DemandId id = 0; id < sizeOf(problem_.demands); ++id) {
      const Demand& demand = problem_.demands[id];
      if (trees_ && demand.kind != DemandKind::kBalance) continue;
      undirected_.separate(demand.rootedAt(root_), PenaltyModel::unmet(id), cuts);
    }
    if (!cuts.rows.empty()) break;
  }
  penalty_.separate(values, cuts);
  return std::move(cuts.rows);
}

std::vector<double> Formulation::fractions(Values values) const {
  std::vector<double> fractions;
  fractions.reserve(edgeColumns_.size());
  for (const std::vector<Column>& columns : edgeColumns_) {
    fractions.push_back(std::clamp(builtShare(columns, values), 0.0, 1.0));
  }
  return fractions;
}

}  // namespace prizeforest
