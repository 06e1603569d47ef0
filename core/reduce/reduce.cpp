#include "reduce/reduce.h"

#include <algorithm>

#include "common/parameters.h"
#include "reduce/distance_tests.h"
#include "reduce/terminal_tests.h"

namespace prizeforest {
namespace {

/// One more edge never raises a penalty.
Fates freeEdges(const Minor& minor) {
  Fates fates = minor.keepingAll();
  for (EdgeId id = 0; id < sizeOf(fates); ++id) {
    if (minor.graph().edge(id).cost == 0) fates[id] = Fate::kContract;
  }
  return fates;
}

}  // namespace

void reduce(Minor& minor, Budget& budget) {
  using namespace parameters::reductions;
  const Budget::Share share(budget, budget.partOfLeft(kPart));
  const Graph& graph = minor.graph();
  const bool isTree = minor.goal() == Minor::Goal::kTree;
  if (isTree) minor.shrink(uselessComponents(minor));
  if (minor.fixedCost() == kInfinity || budget.exhausted()) return;
  const auto isWorthAnotherTurn = [&](Index before) {
    return !budget.exhausted() && graph.edgeCount() < (1 - kLeastGain) * before;
  };
  minor.shrink(freeEdges(minor));
  if (graph.edgeCount() > kDenseEdgesPerVertex * graph.vertexCount())
    minor.shrink(longEdgesByOneTree(minor, budget));
  Index before = 0;
  do {
    // The search from every vertex is the dearest test, so it waits until the others are spent.
    if (isTree) {
      do {
        before = graph.edgeCount();
        minor.shrink(nearestTerminals(minor));
        minor.shrink(voronoiTests(minor, budget));
      } while (isWorthAnotherTurn(before));
    }
    before = graph.edgeCount();
    minor.shrink(longEdges(minor, budget));
  } while (isWorthAnotherTurn(before));
}

bool reduceByBounds(Minor& minor, const DualBounds& bounds, const Cutoff& cutoff, Budget& budget) {
  const auto rulesOut = [&](double bound) { return cutoff.isReachedBy(minor.fixedCost() + bound); };
  Fates fates = minor.keepingAll();
  Index changes = 0;
  for (EdgeId id = 0; id < sizeOf(bounds.withEdge); ++id) {
    if (!rulesOut(bounds.withEdge[id])) continue;
    fates[id] = Fate::kDelete;
    ++changes;
  }
  std::vector<Vertex> required;
  for (Vertex v = 0; v < minor.graph().vertexCount(); ++v) {
    if (minor.prizes()[v] < kInfinity && rulesOut(bounds.withoutVertex[v])) required.push_back(v);
  }
  const bool givesRoot = !required.empty() && !bounds.hasRequiredRoot;
  if (!givesRoot &&
      changes + sizeOf(required) <= parameters::reductions::kLeastGainByBounds * sizeOf(fates))
    return false;
  for (const Vertex v : required) minor.require(v);
  minor.shrink(fates);
  reduce(minor, budget);
  return true;
}

}  // namespace prizeforest
