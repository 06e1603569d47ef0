#include "search/forest/rebuild.h"

#include <span>

#include "common/parameters.h"
#include "search/forest/forest_builder.h"
#include "search/forest/trim.h"

namespace prizeforest {

Rebuilder::Rebuilder(ForestWorkspace& space, Random& random)
    : space_(space),
      random_(random),
      demandCount_(sizeOf(space.problem.demands)),
      roots_(space.problem.candidateRoots()) {}

Draft Rebuilder::rebuild(const Solution& solution) {
  using namespace parameters::forest_search;
  stances_.assign(demandCount_, Stance::kIfItPays);
  for (const DemandId id : solution.unmet) {
    if (random_.below(sizeOf(solution.unmet)) >= kUnmetToRetry) stances_[id] = Stance::kBarred;
  }

  Draft draft{solution.edges};
  if (random_.oneIn(kOddsOfRestart)) {
    draft.edges.clear();
    const Index odds = 1 + random_.below(4);
    for (Stance& stance : stances_)
      stance = random_.oneIn(odds) ? Stance::kForced : Stance::kIfItPays;
    if (roots_.size() > 1) space_.root = random_.pick(roots_);
  } else if (!solution.unmet.empty() && random_.oneIn(kOddsOfForcing)) {
    forceWithRule(random_.pick(solution.unmet));
  } else {
    cutAroundAVertex(draft);
  }
  draft.edges = serve(draft.edges);
  return draft;
}

std::vector<EdgeId> Rebuilder::serveWhatPays(const std::vector<EdgeId>& edges) {
  stances_.assign(demandCount_, Stance::kIfItPays);
  return serve(edges);
}

std::vector<EdgeId> Rebuilder::serveOnly(std::span<const DemandId> demands) {
  stances_.assign(demandCount_, Stance::kBarred);
  for (const DemandId id : demands) {
    stances_[id] = Stance::kForced;
    // A free root goes where these demands are.
    const Demand& demand = space_.problem.demands[id];
    if (roots_.size() > 1 && demand.kind == DemandKind::kReach)
      space_.root = demand.charges[0].vertex;
  }
  return serve({});
}

Draft Rebuilder::joinTrees(const Solution& solution) {
  std::vector<Vertex> vertices = space_.watched;
  for (const EdgeId id : solution.edges) vertices.push_back(space_.graph.edge(id).u);
  if (vertices.empty()) return {};
  ForestBuilder builder(space_, solution.edges);
  const Vertex from = random_.pick(vertices);
  for (bool goesOn = true; goesOn;)
    goesOn = builder.join(from, vertices, kInfinity) < kInfinity && random_.oneIn(2);
  return {builder.edges(), from};
}

/// The members of a rule may pay only together.
void Rebuilder::forceWithRule(DemandId id) {
  stances_[id] = Stance::kForced;
  if (space_.rulesOf(id).empty() || random_.oneIn(2)) return;
  for (const Member& member : space_.problem.rules[random_.pick(space_.rulesOf(id))].members)
    stances_[member.id] = Stance::kForced;
}

void Rebuilder::cutAroundAVertex(Draft& draft) {
  if (draft.edges.empty()) return;
  const Graph& graph = space_.graph;
  draft.focus = graph.edge(random_.pick(draft.edges)).u;
  space_.forest.layOut(draft.edges, kNone);
  PathSearch& paths = space_.paths;
  paths.clear();
  paths.addSource(draft.focus);
  std::vector<bool> cleared(graph.vertexCount());
  const Index scale = random_.below(6);
  Index count = 1 + random_.below(1U << scale);
  for (Vertex v = paths.next(); v != kNone && count > 0; v = paths.next()) {
    cleared[v] = true;
    if (space_.forest.contains(v)) --count;
    paths.scan(v);
  }
  std::erase_if(draft.edges, [&](EdgeId id) { return cleared[graph.edge(id).u]; });
  // Either the broken demands start afresh, or they may reuse what is left of their routes.
  if (random_.oneIn(2)) draft.edges = edgesInUse(space_, draft.edges);
}

std::vector<EdgeId> Rebuilder::serve(const std::vector<EdgeId>& edges) {
  ForestBuilder builder(space_, edges);
  std::vector<DemandId> open;
  std::vector<bool> unmet(demandCount_);
  for (DemandId id = 0; id < demandCount_; ++id) {
    unmet[id] = !builder.meets(id);
    const bool barred = stances_[id] == Stance::kBarred && !space_.problem.demands[id].required();
    if (unmet[id] && !barred) open.push_back(id);
  }
  random_.shuffle(open);
  // A path may be worth more than its own demand's penalty, since later demands can share it.
  const double optimism = 1 + random_.fraction();
  for (const DemandId id : open) {
    if (space_.budget.exhausted()) break;
    unmet[id] = false;
    const bool forced = stances_[id] == Stance::kForced;
    unmet[id] = !builder.serve(
        id, forced ? kInfinity : optimism * space_.penaltyForLosing({&id, 1}, unmet));
  }
  return builder.edges();
}

}  // namespace prizeforest
