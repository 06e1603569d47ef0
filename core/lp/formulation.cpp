#include "lp/formulation.h"

#include <algorithm>
#include <utility>

#include "improve/shared/order.h"
#include "model/refusal.h"

namespace prizeforest {
namespace {

constexpr double kMostColumns = 1e6;

void checkColumns(double count) {
  if (count > kMostColumns) throw Refusal(Reason::kProgramTooLarge, kNone, {count, kMostColumns});
}

/// Which trees there are, and which of them may serve each demand.
struct TreePlan {
  TreePlan(const Problem& problem, const std::vector<Vertex>& candidates)
      : home(problem.demands.size(), kNone) {
    std::vector<double> penalties;
    penalties.reserve(problem.demands.size());
    for (const Demand& demand : problem.demands) penalties.push_back(demand.penalty);
    // Demands that are likely to be met come first, so that later trees are seldom used.
    const std::vector<DemandId> order = fallingOrder<DemandId>(penalties);

    std::vector<Index> treeAt(problem.graph.vertexCount(), kNone);
    std::vector<Vertex> reachRoots;
    for (const DemandId id : order) {
      const Demand& demand = problem.demands[id];
      if (demand.kind != DemandKind::kReach) continue;
      home[id] = 0;
      const Vertex root = candidates.size() == 1 ? candidates[0] : demand.charges[0].vertex;
      if (std::exchange(treeAt[root], 0) == kNone) reachRoots.push_back(root);
    }
    // A vertex that is only a possible root may lie in any tree.
    if (reachRoots.size() > 1) std::fill(treeAt.begin(), treeAt.end(), kNone);
    if (!reachRoots.empty()) roots.push_back(std::move(reachRoots));

    for (const DemandId id : order) {
      const Demand& demand = problem.demands[id];
      if (demand.kind != DemandKind::kConnect || demand.charges.size() < 2) continue;
      for (const Charge& charge : demand.charges)
        home[id] = std::min(home[id], treeAt[charge.vertex]);
      if (home[id] != kNone) continue;
      home[id] = treeAt[demand.charges[0].vertex] = sizeOf(roots);
      roots.push_back({demand.charges[0].vertex});
    }
  }

  /// For each tree, its possible roots.
  std::vector<std::vector<Vertex>> roots;
  /// For each demand, the last tree that may serve it, or kNone if it needs none.
  std::vector<Index> home;
};

}  // namespace

Formulation::Formulation(const Problem& problem, Kind kind, std::vector<Vertex> roots,
                         double ceiling)
    : problem_(problem),
      kind_(kind),
      roots_(std::move(roots)),
      penalty_(problem, ceiling, program_),
      edgeColumns_(problem.graph.edgeCount()),
      undirected_(problem.graph, edgeColumns_, program_) {
  checkColumns(static_cast<double>(sizeOf(program_.costs)) + problem.graph.edgeCount());
  bool needsPlainEdges = kind == Kind::kUndirected;
  for (const Demand& demand : problem.demands)
    needsPlainEdges |= demand.kind == DemandKind::kBalance;
  for (EdgeId id = 0; needsPlainEdges && id < problem.graph.edgeCount(); ++id) {
    edgeColumns_[id].push_back(program_.addColumn(problem.graph.edge(id).cost, Decision::kEdge));
  }
  if (kind == Kind::kDirected) addTrees();
}

void Formulation::addTrees() {
  const Graph& graph = problem_.graph;
  TreePlan plan(problem_, roots_);
  const Index count = sizeOf(plan.roots);
  checkColumns(sizeOf(program_.costs) +
               count * (graph.vertexCount() + 2.0 * graph.edgeCount() + sizeOf(plan.home)));
  trees_.reserve(count);
  for (std::vector<Vertex>& roots : plan.roots) {
    trees_.emplace_back(graph, std::move(roots), edgeColumns_, program_);
  }

  std::vector<std::vector<Column>> servingsAtHome(count);
  for (DemandId id = 0; id < sizeOf(plan.home); ++id) {
    if (plan.home[id] == kNone) continue;
    Row servedOrUnmet{{{PenaltyModel::unmet(id), 1}}, 1, true};
    for (Index tree = 0; tree <= plan.home[id]; ++tree) {
      servedOrUnmet.terms.push_back({trees_[tree].serve(problem_.demands[id], program_), 1});
    }
    servingsAtHome[plan.home[id]].push_back(servedOrUnmet.terms.back().column);
    program_.rows.push_back(std::move(servedOrUnmet));
  }
  for (Index tree = 0; tree < count; ++tree)
    trees_[tree].useOnlyFor(servingsAtHome[tree], program_);

  for (Vertex v = 0; count > 1 && v < graph.vertexCount(); ++v) {
    Row inOneTree{{}, -1};
    for (const DirectedTree& tree : trees_) inOneTree.terms.push_back({tree.holds(v), -1});
    program_.rows.push_back(std::move(inOneTree));
  }
}

std::vector<Row> Formulation::separate(Values values, Monitor& monitor) {
  CutList cuts{monitor};
  // A little capacity on every edge favours cuts with few edges, which are far stronger (Koch and
  // Martin). It can hide a small breach, so the last look is without it.
  for (const double creep : {1e-2, 1e-4, 0.0}) {
    for (const DirectedTree& tree : trees_) tree.separate(program_, values, creep, cuts);
    undirected_.look(values, creep);
    for (DemandId id = 0; id < sizeOf(problem_.demands); ++id) {
      const Demand& demand = problem_.demands[id];
      if (kind_ == Kind::kDirected && demand.kind != DemandKind::kBalance) continue;
      undirected_.separate(demand.rootedAt(roots_.front()), PenaltyModel::unmet(id), cuts);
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
