#include "search/forest/trim.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "common/parameters.h"
#include "penalty/evaluate.h"

namespace prizeforest {
namespace {

bool pays(double saving, double rise, Cutback* cutback) {
  return cutback != nullptr ? cutback->takes(saving, rise) : rise < saving;
}

/// Which demands use which edges of a forest. An edge is known by the place below it.
class Routes {
 public:
  Routes(ForestWorkspace& space, std::span<const EdgeId> edges)
      : space_(space), forest_(space.forest), unmet_(space.problem.demands.size()) {
    space.forest.layOut(edges, kNone);
    load_.assign(forest_.size(), 0);
    sums_.assign(forest_.size(), 0);
    above_.resize(forest_.size());
    std::iota(above_.begin(), above_.end(), Place{0});
    routeDemands();
    loadWatched();
  }

  void giveUpWhatDoesNotPay(Cutback* cutback) {
    cutback_ = cutback;
    for (bool changed = true; changed && complete_;) {
      changed = false;
      for (DemandId id = 0; id < sizeOf(unmet_); ++id) changed |= tryToGiveUp({&id, 1});
      if (!changed) changed = tryGroups();
    }
  }

  bool hasTrunks() const { return hasTrunks_; }

  std::vector<EdgeId> edges() const {
    std::vector<EdgeId> edges;
    for (Place place = 0; place < forest_.size(); ++place) {
      if (forest_[place].edge == kNone || (load_[place] == 0 && complete_)) continue;
      edges.push_back(forest_[place].edge);
    }
    return edges;
  }

 private:
  /// An edge with more users than this is a trunk: it stays, and later routes skip it. That keeps
  /// the work linear. A small forest has no need of trunks.
  Index trunkLoad() const { return std::max<Index>(12, 200'000 / forest_.size()); }

  std::span<const Place> routeOf(DemandId id) const {
    return std::span(routes_).subspan(firstOfRoute_[id], firstOfRoute_[id + 1] - firstOfRoute_[id]);
  }

  void routeDemands() {
    components_.resize(space_.graph.vertexCount());
    std::iota(components_.begin(), components_.end(), Index{0});
    for (Place place = 0; place < forest_.size(); ++place) {
      const RootedForest::Node& node = forest_[place];
      if (node.parent != kNone) components_[node.vertex] = components_[forest_[node.parent].vertex];
    }
    space_.budget.spend(200 + components_.size() / 4);
    for (DemandId id = 0; id < sizeOf(unmet_) && complete_; ++id) {
      const Demand& demand = space_.demand(id);
      space_.budget.spend(4 * demand.charges.size());
      unmet_[id] = !demand.isMetBy(components_);
      if (!unmet_[id]) route(demand);
      firstOfRoute_.push_back(sizeOf(routes_));
      complete_ = !space_.budget.exhausted();
    }
  }

  /// A demand uses an edge if its charges below that edge do not balance.
  void route(const Demand& demand) {
    for (const Charge& charge : demand.charges) {
      if (!forest_.contains(charge.vertex)) continue;
      carry(charge.amount, forest_.placeOf(charge.vertex));
    }
    while (!climb_.empty()) {
      space_.budget.spend(6);
      const Place place = climb_.next();
      const std::int64_t sum = std::exchange(sums_[place], 0);
      if (!demand.isSplitBy(sum)) continue;
      routes_.push_back(place);
      carry(sum, forest_[place].parent);
      if (++load_[place] <= trunkLoad()) continue;
      hasTrunks_ = true;
      above_[place] = forest_[place].parent;
      ++load_[place];
    }
  }

  /// Takes a charge to a place, and on up the trunk that begins there.
  void carry(std::int64_t amount, Place place) {
    while (above_[place] != place) place = above_[place] = above_[above_[place]];
    sums_[place] += amount;
    climb_.add(place);
  }

  void loadWatched() {
    std::vector<Index> below(forest_.size(), 0);
    for (const Vertex v : space_.watched) {
      if (forest_.contains(v)) below[forest_.placeOf(v)] = 1;
    }
    for (Place place = forest_.size(); place-- > 0;) {
      if (forest_[place].parent != kNone) below[forest_[place].parent] += below[place];
    }
    for (Place place = 0, top = 0; place < forest_.size(); ++place) {
      if (forest_[place].parent == kNone) top = place;
      if (below[place] > 0 && below[place] < below[top]) ++load_[place];
    }
  }

  bool mayGiveUp(DemandId id) const {
    return !unmet_[id] && !space_.problem.demands[id].required() && !routeOf(id).empty();
  }

  bool tryToGiveUp(std::span<const DemandId> group) {
    if (space_.budget.exhausted() || (cutback_ != nullptr && cutback_->excess <= 0)) return false;
    double saving = 0;
    lost_.clear();
    for (const DemandId id : group) {
      if (!mayGiveUp(id)) continue;
      lost_.push_back(id);
      space_.budget.spend(6 + 2 * routeOf(id).size());
      for (const Place place : routeOf(id)) {
        if (--load_[place] == 0) saving += forest_[place].cost;
      }
    }
    // A demand whose whole route others keep in use stays met.
    Index count = 0;
    for (const DemandId id : lost_) {
      const std::span<const Place> route = routeOf(id);
      if (std::any_of(route.begin(), route.end(), [&](Place at) { return load_[at] == 0; })) {
        lost_[count++] = id;
      } else {
        restore(id);
      }
    }
    lost_.resize(count);
    const bool goes = saving > 0 && pays(saving, space_.penaltyForLosing(lost_, unmet_), cutback_);
    for (const DemandId id : lost_) {
      unmet_[id] = goes;
      if (!goes) restore(id);
    }
    return goes;
  }

  void restore(DemandId id) {
    for (const Place place : routeOf(id)) ++load_[place];
  }

  bool tryGroups() {
    // Each demand is listed at the root of its tree, and at those of its edges that have few users.
    struct Listing {
      DemandId demand = 0;
      Index next = kNone;
    };
    std::vector<Listing> listings;
    std::vector<Index> first(forest_.size(), kNone);
    const auto list = [&](Place place, DemandId id) {
      listings.push_back({id, std::exchange(first[place], sizeOf(listings))});
    };
    for (DemandId id = 0; id < sizeOf(unmet_); ++id) {
      if (!mayGiveUp(id)) continue;
      list(forest_.placeOf(Vertex(components_[forest_[routeOf(id)[0]].vertex])), id);
      for (const Place place : routeOf(id)) {
        const bool sameAsBelow = forest_.hasOneChild(place) && load_[place + 1] == load_[place];
        if (load_[place] > 1 && load_[place] <= parameters::forest_search::kMostUsers &&
            !sameAsBelow)
          list(place, id);
      }
    }
    space_.budget.spend(2 * Steps{routes_.size()});

    bool changed = false;
    std::vector<DemandId> group;
    for (const Index head : first) {
      group.clear();
      for (Index i = head; i != kNone; i = listings[i].next) group.push_back(listings[i].demand);
      if (sizeOf(group) > 1) changed |= tryToGiveUp(group);
    }
    for (const Rule& rule : space_.problem.rules) {
      if (formOf(rule) == Form::kEntropy) continue;
      group.clear();
      for (const Member& member : rule.members) group.push_back(member.demand());
      changed |= tryToGiveUp(group);
    }
    return changed;
  }

  ForestWorkspace& space_;
  const RootedForest& forest_;
  /// Each vertex is labelled with the root of its tree.
  Partition components_;
  std::vector<bool> unmet_;
  std::vector<Place> routes_;
  std::vector<Index> firstOfRoute_{0};
  /// Whether every met demand has its route.
  bool complete_ = true;
  /// How many demands use each edge. A trunk has one more, as has an edge between watched vertices.
  std::vector<Index> load_;
  std::vector<std::int64_t> sums_;
  /// A place further up the trunk, or the place itself.
  std::vector<Place> above_;
  bool hasTrunks_ = false;
  Climb climb_;
  std::vector<DemandId> lost_;
  Cutback* cutback_ = nullptr;
};

}  // namespace

std::vector<EdgeId> edgesInUse(ForestWorkspace& space, std::span<const EdgeId> edges) {
  return Routes(space, edges).edges();
}

Solution withoutIdleEdges(const Problem& problem, const Solution& solution) {
  Monitor silent;
  Budget budget(kEndlessSteps, silent);
  ForestWorkspace space(problem, solution.root, budget);
  return evaluate(problem, edgesInUse(space, solution.edges));
}

Solution trim(ForestWorkspace& space, std::span<const EdgeId> edges, Cutback* cutback) {
  // What is given up may thin a trunk out, so it goes on for as long as a fair part falls away.
  constexpr std::size_t kEdgesPerDropped = 100;
  std::vector<EdgeId> kept(edges.begin(), edges.end());
  for (bool goesOn = true; goesOn;) {
    Routes routes(space, kept);
    routes.giveUpWhatDoesNotPay(cutback);
    const std::size_t before = std::exchange(kept, routes.edges()).size();
    goesOn = routes.hasTrunks() && kept.size() < before - before / kEdgesPerDropped;
  }
  return space.evaluate(std::move(kept));
}

Solution splitTrees(ForestWorkspace& space, Solution solution, Vertex focus, Cutback* cutback) {
  RootedForest& forest = space.forest;
  forest.layOut(solution.edges, focus);
  std::vector<bool> isWatched(space.graph.vertexCount());
  for (const Vertex v : space.watched) isWatched[v] = true;
  const auto isKey = [&](Place place) {
    return forest[place].parent == kNone || !forest.hasOneChild(place) ||
           isWatched[forest[place].vertex];
  };

  // From the leaves up, so that a path which a cut leaves dangling is still to come.
  const Place end = focus == kNone ? forest.size() : forest[0].end;
  for (Place key = end; key-- > 0 && !space.budget.exhausted();) {
    if (forest[key].parent == kNone || !isKey(key)) continue;
    std::vector<EdgeId> edges = solution.edges;
    for (Place place = key; place == key || !isKey(place); --place) {
      edges.erase(std::lower_bound(edges.begin(), edges.end(), forest[place].edge));
    }
    Solution split = space.evaluate(std::move(edges));
    if (pays(solution.edgeCost - split.edgeCost, split.penalty - solution.penalty, cutback))
      solution = std::move(split);
  }
  return solution;
}

}  // namespace prizeforest
