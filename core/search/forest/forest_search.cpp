#include "search/forest/forest_search.h"

#include <utility>

#include "common/parameters.h"
#include "search/forest/prize_search.h"
#include "search/forest/rebuild.h"
#include "search/forest/tree_polisher.h"
#include "search/forest/trim.h"

namespace prizeforest {
namespace {

/// Ruin and recreate, with threshold accepting.
class ForestSearch {
 public:
  ForestSearch(const Problem& problem, const BoundedSolution& start, Random& random, Budget& budget,
               const std::function<void(const Solution&)>& onBetter)
      : budget_(budget),
        total_(budget.left()),
        onBetter_(onBetter),
        random_(random),
        space_(problem, start.solution.root, budget),
        polisher_(space_),
        rebuilder_(space_, random_),
        best_(start),
        current_(start.solution) {}

  Solution run(std::span<const DemandId> favoured) {
    if (favoured.empty()) {
      const Solution start = current_;
      consider(space_.evaluate({}));
      settle(trim(space_, start.edges));
    } else {
      Solution fresh = space_.evaluate(rebuilder_.serveOnly(favoured));
      if (fresh.cost() < kInfinity) {
        onBetter_(current_ = best_.solution = std::move(fresh));
        settle(current_);
      }
    }
    while (!budget_.exhausted() && !best_.isOptimal()) {
      budget_.spend(200);
      move();
    }
    return best_.solution;
  }

 private:
  /// How much worse a forest the walk may move to: a part of one demand's cost, falling to 0.
  double threshold() const {
    const Index parts = 4 + sizeOf(space_.problem.demands) + sizeOf(space_.watched);
    return parameters::forest_search::kFirstThreshold * best_.solution.cost() / parts *
           static_cast<double>(budget_.left()) / static_cast<double>(total_);
  }

  void move() {
    using namespace parameters::forest_search;
    space_.root = current_.root;
    if (!space_.watched.empty() && random_.oneIn(kOddsOfJoin)) {
      Draft draft = rebuilder_.joinTrees(current_);
      return settle(space_.evaluate(std::move(draft.edges)), draft.focus);
    }
    if (!space_.watched.empty() && random_.oneIn(kOddsOfBypass))
      return bypass(random_.pick(space_.watched));
    if (random_.oneIn(kOddsOfReshape)) {
      if (const auto edges = reshapeByPrizes(space_, current_, random_))
        return settle(trim(space_, rebuilder_.serveWhatPays(*edges)));
    }
    const Draft draft = rebuilder_.rebuild(current_);
    Solution solution = trim(space_, draft.edges);
    const bool isNew = solution.edges != current_.edges || solution.root != current_.root;
    if (isNew && solution.cost() < current_.cost() + kThresholdsWorthPolishing * threshold())
      settle(std::move(solution), draft.focus);
  }

  /// No cut can free a watched vertex that lies inside a tree.
  void bypass(Vertex watched) {
    Solution solution = trim(space_, polisher_.polish(current_, watched));
    if (solution.edges != current_.edges) settle(std::move(solution), watched);
  }

  /// Polishes and trims for as long as that helps.
  void settle(Solution solution, Vertex focus = kNone) {
    while (!budget_.exhausted()) {
      const std::vector<EdgeId> edges = polisher_.polish(solution);
      Solution next = trim(space_, edges);
      if (!space_.watched.empty()) next = splitTrees(space_, std::move(next), focus);
      if (!clearlyLess(next.cost(), solution.cost())) break;
      solution = std::move(next);
      const bool trimmedNothing = solution.edges.size() == edges.size();
      if (trimmedNothing) break;
    }
    consider(std::move(solution));
  }

  void consider(Solution solution) {
    if (clearlyLess(solution.cost(), best_.solution.cost())) {
      best_.solution = solution;
      onBetter_(solution);
    }
    const double allowed = current_.cost() + threshold() * random_.fraction();
    if (solution.cost() <= allowed) current_ = std::move(solution);
  }

  Budget& budget_;
  Steps total_;
  const std::function<void(const Solution&)>& onBetter_;
  Random& random_;
  ForestWorkspace space_;
  TreePolisher polisher_;
  Rebuilder rebuilder_;
  BoundedSolution best_;
  Solution current_;
};

}  // namespace

Solution searchForest(const Problem& problem, const BoundedSolution& start,
                      std::span<const DemandId> favoured, Random& random, Budget& budget,
                      const std::function<void(const Solution&)>& onBetter) {
  if (budget.exhausted()) return start.solution;
  return ForestSearch(problem, start, random, budget, onBetter).run(favoured);
}

}  // namespace prizeforest
