#include "improve/forest/forest_search.h"

#include <algorithm>
#include <utility>

#include "improve/bounds/whole_amounts.h"
#include "improve/forest/prize_search.h"
#include "improve/forest/rebuild.h"
#include "improve/forest/tree_polisher.h"
#include "improve/forest/trim.h"
#include "improve/shared/random.h"

namespace prizeforest {
namespace {

/// The walk takes the easy gains first, since a full search is wasted on a tree that will go.
constexpr Index kRoundsBeforeTreeSearch = 10;
/// Which demands share a tree matters more than each tree's shape.
constexpr double kShareOfTreeSearch = 0.35;
/// In mean costs of a demand: at first the walk may give one up for nothing.
constexpr double kFirstTolerance = 1.6;
/// Polishing seldom wins back more than this many tolerances.
constexpr double kTolerancesWorthPolishing = 1.5;

class ForestSearch {
 public:
  ForestSearch(const Problem& problem, const BoundedSolution& start, Random& random, Budget& budget,
               const std::function<void(const Solution&)>& onBetter)
      : budget_(budget),
        total_(budget.left()),
        onBetter_(onBetter),
        random_(random),
        space_(problem, start.solution.root, budget),
        polisher_(space_, random_, hasWholeAmounts(problem)),
        rebuilder_(space_, random_),
        best_(start),
        current_(start.solution) {}

  Solution run(std::span<const DemandId> favoured) {
    if (favoured.empty()) {
      const Solution start = current_;
      consider(space_.evaluate({}));
      settle(trim(space_, start.edges), kNone, 0);
      if (!finished()) settle(trim(space_, rebuilder_.serveAll(current_)), kNone, 0);
    } else {
      Solution fresh = space_.evaluate(rebuilder_.serveOnly(favoured));
      if (fresh.cost() < kInfinity) {
        onBetter_(current_ = best_.solution = std::move(fresh));
        settle(current_, kNone, 0);
      }
    }
    Steps spentOnTrees = 0;
    for (Index round = 0; !finished(); ++round) {
      budget_.spend(200);
      const Steps before = budget_.spent();
      if (round < kRoundsBeforeTreeSearch || spentOnTrees > before * kShareOfTreeSearch) {
        walk();
      } else {
        // However large the effort, no one search takes much longer than all before it.
        const Steps steps = std::min(total_ / 10, before + 20'000'000);
        searchTrees(steps);
        spentOnTrees += std::max(budget_.spent() - before, steps / 20);
      }
    }
    return best_.solution;
  }

 private:
  bool finished() const { return budget_.exhausted() || best_.isOptimal(); }

  /// How much worse a forest the walk may move to: a part of one demand's cost, falling to 0.
  double tolerance() const {
    const Index parts = 4 + sizeOf(space_.problem.demands) + sizeOf(space_.watched);
    return kFirstTolerance * best_.solution.cost() / parts * static_cast<double>(budget_.left()) /
           static_cast<double>(total_);
  }

  void walk() {
    space_.root = current_.root;
    if (random_.oneIn(space_.watched.empty() ? 8 : 3)) return joinTrees(current_, 0);
    if (!space_.watched.empty() && random_.oneIn(4)) return bypass(random_.pick(space_.watched));
    if (random_.oneIn(4) && reshape(current_, 0)) return;
    const Draft draft = rebuilder_.rebuild(current_);
    Solution solution = trim(space_, draft.edges);
    if (!space_.watched.empty() && random_.oneIn(2)) return joinTrees(solution, 0);
    const bool isNew = solution.edges != current_.edges || solution.root != current_.root;
    if (isNew && solution.cost() < current_.cost() + kTolerancesWorthPolishing * tolerance()) {
      settle(std::move(solution), draft.focus, 0);
    }
  }

  /// No cut can free a watched vertex that lies inside a tree.
  void bypass(Vertex watched) {
    Solution solution = trim(space_, polisher_.polish(current_, 0, watched));
    if (solution.edges != current_.edges) settle(std::move(solution), watched, 0);
  }

  void searchTrees(Steps steps) {
    const Solution& solution = random_.oneIn(4) ? current_ : best_.solution;
    space_.root = solution.root;
    if (!random_.oneIn(3) && reshape(solution, steps)) return;
    if (random_.oneIn(2)) return joinTrees(solution, steps);
    settle(solution, kNone, steps);
  }

  /// False where that move does not apply.
  bool reshape(const Solution& solution, Steps searchSteps) {
    const auto edges = reshapeByPrizes(space_, solution, searchSteps, random_);
    if (edges) settle(trim(space_, rebuilder_.serveWhatPays(*edges)), kNone, 0);
    return edges.has_value();
  }

  /// A join costs more at first. It pays if the one tree can then be made cheaper than the two.
  void joinTrees(const Solution& solution, Steps searchSteps) {
    Draft draft = rebuilder_.joinTrees(solution);
    if (draft.edges.size() == solution.edges.size() && searchSteps == 0) return consider(solution);
    settle(space_.evaluate(std::move(draft.edges)), draft.focus, searchSteps);
  }

  /// Polishes and trims for as long as that helps.
  void settle(Solution solution, Vertex focus, Steps searchSteps) {
    while (!budget_.exhausted()) {
      const std::vector<EdgeId> edges = polisher_.polish(solution, std::exchange(searchSteps, 0));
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
    const double allowed = current_.cost() + tolerance() * random_.fraction();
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
