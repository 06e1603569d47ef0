#include <algorithm>
#include <cstdint>
#include <vector>

#include "common/parameters.h"
#include "search/tree/tree_edit.h"
#include "search/tree/tree_moves.h"

namespace prizeforest {
namespace {

class StarInsertion {
 public:
  StarInsertion(TreeWorkspace& space, const Tree& tree)
      : space_(space),
        forest_(space.forest),
        paths_(space.paths),
        edit_(space, tree),
        worth_(forest_.size(), 0.0),
        options_(forest_.size()) {
    double keyPath = 0;
    for (Place place = forest_.size(); place-- > 1;) {
      // A required vertex gets a finite prize that is never worth losing, so sums can be undone.
      worth_[place] += std::min(space.prizeAt(place), 2 * tree.cost);
      worth_[forest_[place].parent] += worth_[place] - forest_[place].cost;
      keyPath = forest_[place].cost + (edit_.isKey(place) ? 0 : keyPath);
      longestKeyPath_ = std::max(longestKeyPath_, keyPath);
    }
  }

  Tree run() {
    findNearestTreeVertices();
    for (const Vertex centre : paths_.reached()) {
      if (space_.budget.exhausted()) break;
      const double prize = forest_.contains(centre) ? 0 : space_.goal.prize[centre];
      if (findArms(centre) > 1 || prize > 0) {
        if (prize - costOfBestChange() > edit_.leastGain()) applyBestChange();
      }
      for (const Place place : used_) options_[place] = {};
      used_.clear();
    }
    return edit_.result();
  }

 private:
  /// How a vertex gets to the star's centre.
  enum class Route : std::uint8_t { kByParent, kFromBelow, kNotAtAll };

  /// For a subtree, what each route of its top vertex adds to the present cost.
  struct Options {
    double byParent = 0;
    /// Beyond `byParent`. It uses the child `supplier`, or else the vertex's own arm.
    double extraFromBelow = kInfinity;
    /// Beyond the subtree's worth.
    double extraNotAtAll = 0;
    Place supplier = kNone;
    /// The arm's first arc, from the centre; null if the vertex is the centre itself.
    const Arc* arm = nullptr;
    Route route = Route::kByParent;

    double fromBelow() const { return byParent + extraFromBelow; }
  };

  void findNearestTreeVertices() {
    // Three arms of equal length replace at most two key paths.
    const double radius = longestKeyPath_ * 2 / 3;
    paths_.clear();
    for (Place place = 0; place < forest_.size(); ++place) paths_.addSource(forest_[place].vertex);
    for (Vertex v = paths_.next(); v != kNone && !space_.budget.exhausted(); v = paths_.next()) {
      for (const Arc& arc : space_.graph.arcs(v)) {
        const double distance = paths_.distance(v) + space_.netCost(arc);
        if (distance < (paths_.via(v) == kNone ? longestKeyPath_ : radius)) {
          paths_.relax(v, arc, distance);
        }
      }
    }
  }

  /// Each neighbour leads on to its nearest tree vertex. Returns how many of those there are.
  Index findArms(Vertex centre) {
    const Place own = forest_.placeOf(centre);
    if (own != kNone) offerArm(own, 0, nullptr);
    const std::span<const Arc> arcs = space_.graph.arcs(centre);
    space_.budget.spend(6 + 2 * arcs.size());
    for (const Arc& arc : arcs) {
      const double length = arc.cost + paths_.distance(arc.to);
      if (arc.edge != paths_.via(centre) &&
          (length >= longestKeyPath_ || paths_.source(arc.to) == paths_.source(centre))) {
        continue;
      }
      const Place end = forest_.placeOf(paths_.source(arc.to));
      if (own != kNone && (arc.edge == forest_[own].edge || arc.edge == forest_[end].edge))
        continue;
      offerArm(end, length, &arc);
    }
    return sizeOf(used_);
  }

  void offerArm(Place end, double length, const Arc* arc) {
    Options& options = options_[end];
    if (length >= options.extraFromBelow || edit_.touched(end)) return;
    if (options.extraFromBelow == kInfinity) used_.push_back(end);
    options.extraFromBelow = length;
    options.arm = arc;
  }

  double notAtAll(Place place) const { return worth_[place] + options_[place].extraNotAtAll; }

  /// The best without the edge to the parent.
  double detached(Place place) const {
    return std::min(options_[place].fromBelow(), notAtAll(place)) - forest_[place].cost;
  }

  /// Dynamic programming up the paths between the arms' ends.
  double costOfBestChange() {
    climb_.clear();
    for (const Place end : used_) climb_.add(end);
    const Index limit = parameters::tree_moves::kLongestClimb + sizeOf(used_);
    climbed_.clear();
    while (!climb_.empty() && sizeOf(climbed_) < limit) {
      space_.budget.spend(10);
      const Place place = climb_.next();
      climbed_.push_back(place);
      if (edit_.touched(place)) break;
      const Options& child = options_[place];
      if (climb_.empty()) return child.fromBelow();

      const RootedForest::Node& node = forest_[place];
      Options& parent = options_[node.parent];
      const double best = std::min(child.byParent, detached(place));
      parent.byParent += best;
      parent.extraNotAtAll += detached(place) - (worth_[place] - node.cost);
      if (child.fromBelow() - best < parent.extraFromBelow) {
        parent.extraFromBelow = child.fromBelow() - best;
        parent.supplier = place;
      }
      used_.push_back(node.parent);
      climb_.add(node.parent);
    }
    return kInfinity;
  }

  void applyBestChange() {
    for (Index i = sizeOf(climbed_); i-- > 0;) {
      const Place place = climbed_[i];
      Options& options = options_[place];
      options.route = place == climbed_.back() ? Route::kFromBelow : chooseRoute(place);
      if (options.route != Route::kFromBelow || options.supplier != kNone) continue;
      edit_.touch(place);
      if (options.arm == nullptr) continue;
      std::vector<EdgeId> arm{options.arm->edge};
      paths_.appendPathTo(options.arm->to, arm);
      for (const EdgeId edge : arm) edit_.add(edge);
    }
  }

  /// Given the parent's route. Cuts the edge to the parent if neither needs it.
  Route chooseRoute(Place place) {
    const Options& options = options_[place];
    const Options& parent = options_[forest_[place].parent];
    if (parent.route == Route::kFromBelow && parent.supplier == place) return Route::kFromBelow;
    if (parent.route != Route::kNotAtAll && options.byParent <= detached(place)) {
      return Route::kByParent;
    }
    edit_.cut(place);
    edit_.touch(forest_[place].parent);
    return options.fromBelow() <= notAtAll(place) ? Route::kFromBelow : Route::kNotAtAll;
  }

  TreeWorkspace& space_;
  const RootedForest& forest_;
  PathSearch& paths_;
  TreeEdit edit_;
  /// For each subtree, its prizes less its edges.
  std::vector<double> worth_;
  double longestKeyPath_ = 0;
  std::vector<Options> options_;
  /// The places whose options belong to the present star.
  std::vector<Place> used_;
  Climb climb_;
  std::vector<Place> climbed_;
};

}  // namespace

Tree insertStars(TreeWorkspace& space, const Tree& tree) {
  return StarInsertion(space, tree).run();
}

}  // namespace prizeforest
