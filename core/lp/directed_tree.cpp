#include "lp/directed_tree.h"

#include <algorithm>
#include <utility>

namespace prizeforest {
namespace {

Graph withSource(const Graph& graph, const std::vector<Vertex>& roots) {
  std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
  for (const Vertex root : roots) edges.push_back({Vertex(graph.vertexCount()), root, 0});
  return {graph.vertexCount() + 1, std::move(edges)};
}

}  // namespace

DirectedTree::DirectedTree(const Graph& graph, std::vector<Vertex> roots, EdgeColumns& edgeColumns,
                           Program& program)
    : roots_(std::move(roots)),
      network_(withSource(graph, roots_)),
      arcs_(2 * network_.edgeCount(), kNone),
      firstHolds_(sizeOf(program.costs)),
      servings_(graph.vertexCount()) {
  for (Vertex v = 0; v < source(); ++v) program.addColumn(0, Decision::kVertex);
  Row oneRoot{{}, -1};
  for (Vertex v = 0; v < source(); ++v) {
    const bool onlyRoot = roots_.size() == 1 && v == roots_.front();
    Row enteredOnce{{{holds(v), -1}}, 0, true};
    for (const Arc& arc : network_.arcs(v)) {
      if (onlyRoot && arc.to != source()) continue;
      const Column column = program.addColumn(arc.cost, Decision::kEdge);
      arcs_[wayOf(arc.edge, arc.to, v)] = column;
      enteredOnce.terms.push_back({column, 1});
      if (arc.to == source()) {
        oneRoot.terms.push_back({column, -1});
      } else {
        edgeColumns[arc.edge].push_back(column);
      }
    }
    program.rows.push_back(std::move(enteredOnce));
  }
  program.rows.push_back(std::move(oneRoot));
}

Column DirectedTree::serve(std::span<const Vertex> ends, Program& program) {
  const Column serving = program.addColumn(0, Decision::kTree);
  for (const Vertex v : ends) {
    servings_[v].push_back(serving);
    program.rows.push_back({{{holds(v), 1}, {serving, -1}}});
  }
  return serving;
}

void DirectedTree::avoid(Vertex vertex, Program& program) const {
  program.ruledOut[holds(vertex)] = true;
  for (const Arc& arc : network_.arcs(vertex)) {
    for (const Way way : {2 * arc.edge, 2 * arc.edge + 1}) {
      if (arcs_[way] != kNone) program.ruledOut[arcs_[way]] = true;
    }
  }
}

void DirectedTree::useOnlyFor(const std::vector<Column>& servings, Program& program) const {
  Row row;
  for (const Column serving : servings) row.terms.push_back({serving, 1});
  for (Index i = 0; i < sizeOf(roots_); ++i) row.terms.push_back({arcs_[wayToRoot(i)], -1});
  program.rows.push_back(std::move(row));
}

Row DirectedTree::cutAround(std::span<const Ball::Level> set, Vertex vertex,
                            const Program& program) const {
  std::vector<bool> isInside(network_.vertexCount());
  for (const Ball::Level& level : set) isInside[level.vertex] = true;
  Row row{{{holds(vertex), -1}}};
  for (const Ball::Level& level : set) {
    for (const Arc& arc : network_.arcs(level.vertex)) {
      const Column column = arcs_[wayOf(arc.edge, arc.to, level.vertex)];
      if (!isInside[arc.to] && column != kNone && !program.ruledOut[column])
        row.terms.push_back({column, 1});
    }
  }
  return row;
}

/// A set with a vertex of the tree in it is entered by an arc.
void DirectedTree::separate(const Program& program, Values values, double creep,
                            CutList& cuts) const {
  const auto isLive = [&](Way way) { return arcs_[way] != kNone && !program.ruledOut[arcs_[way]]; };
  CutFinder finder(network_);
  const auto open = [&](Way way) {
    if (isLive(way)) finder.setCapacity(way, values[arcs_[way]] + creep);
  };
  const Vertex from = source();
  const auto separateReaching = [&](Vertex vertex, Way lastWay) {
    if (servings_[vertex].empty() || values[holds(vertex)] <= kLpTolerance || cuts.isClosed())
      return;
    for (const auto& cut : finder.thinCuts({&from, 1}, {&vertex, 1}, values[holds(vertex)])) {
      Row row{{{holds(vertex), -1}}};
      for (const Way way : cut) {
        if (way <= lastWay && isLive(way)) row.terms.push_back({arcs_[way], 1});
      }
      cuts.add(std::move(row));
    }
  };

  for (Way way = 0; way < wayToRoot(0); ++way) open(way);
  // No possible root is reached from a later one.
  std::vector<bool> isRoot(source());
  for (Index i = 0; i < sizeOf(roots_); ++i) {
    open(wayToRoot(i));
    separateReaching(roots_[i], wayToRoot(i));
    isRoot[roots_[i]] = true;
  }
  for (Vertex v = 0; v < source(); ++v) {
    if (!isRoot[v]) separateReaching(v, kNone);
    if (!isRoot[v] || roots_.size() > 1) separateAt(v, values, cuts);
  }
}

/// A vertex is left only if it is entered some other way, and is a leaf only to serve a demand.
void DirectedTree::separateAt(Vertex vertex, Values values, CutList& cuts) const {
  const auto offer = [&](Row row) {
    if (row.surplusAt(values) < -kLpTolerance) cuts.add(std::move(row));
  };
  Row noIdleLeaf{{{holds(vertex), -1}}};
  for (const Column serving : servings_[vertex]) noIdleLeaf.terms.push_back({serving, 1});
  for (const Arc& arc : network_.arcs(vertex)) {
    const Way out = wayOf(arc.edge, vertex, arc.to);
    if (arcs_[out] == kNone) continue;
    noIdleLeaf.terms.push_back({arcs_[out], 1});
    if (values[arcs_[out]] <= kLpTolerance) continue;
    offer({{{holds(vertex), 1}, {arcs_[out], -1}, {arcs_[out ^ 1], -1}}});
  }
  offer(std::move(noIdleLeaf));
}

}  // namespace prizeforest
