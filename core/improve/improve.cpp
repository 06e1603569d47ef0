#include "improve/improve.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "improve/bounds/whole_amounts.h"
#include "improve/forest/forest_builder.h"
#include "improve/forest/improve_forest.h"
#include "improve/forest/trim.h"
#include "improve/tree/tree_search.h"
#include "model/prizes.h"
#include "penalty/evaluate.h"

namespace prizeforest {
namespace {

/// Small problems are solved on every edit, and huge ones still need a few passes over the graph.
Steps budgetFor(const Problem& problem, double effort) {
  const double size = static_cast<double>(problem.graph.vertexCount()) + problem.graph.edgeCount() +
                      sizeOf(problem.demands);
  const double unnoticed = std::min(6e4 * size, 5e6);
  const double forSearch = std::min(30 * size * size, 2e8);
  const double forPasses = 70 * size;
  // A tree's bound takes one ascent, which counts only on a huge graph. A forest's takes many, and
  // proves little unless it gets through all its names.
  const double names = std::min(sizeOf(problem.demands), problem.graph.vertexCount());
  const double forNames = 5e4 * std::max(0.0, names - 2000);
  const double forBound =
      asPrizes(problem) ? 130 * size : 0.2 * (unnoticed + forSearch + forPasses) + forNames;
  const double steps = unnoticed + forSearch + forPasses + forBound;
  return static_cast<Steps>(std::min(effort * steps, 1e18));
}

/// Stands between the budget and the caller's monitor, to pass on news that has had to wait.
class Improvement final : Monitor {
 public:
  Improvement(const Problem& problem, BoundedSolution start, double effort, Monitor& monitor,
              std::uint64_t seed)
      : problem_(problem),
        monitor_(monitor),
        budget_(budgetFor(problem, effort), *this),
        firstRound_(budgetFor(problem, 1)),
        random_(seed),
        whole_(hasWholeAmounts(problem)),
        best_(std::move(start)) {}

  BoundedSolution run() {
    raiseBound(best_.lowerBound);
    if (best_.isOptimal()) return best_;
    budget_.spend(0);
    if (std::optional<Prizes> prizes = asPrizes(problem_)) {
      improveTree(std::move(*prizes));
    } else {
      improveForest(problem_, best_, firstRound_, random_, budget_, [&] { announce(); });
    }
    return best_;
  }

 private:
  void improveTree(Prizes prizes) {
    if (prizes.root != kNone) prizes.prize[prizes.root] = kInfinity;
    const auto richest = static_cast<Vertex>(
        std::max_element(prizes.prize.begin(), prizes.prize.end()) - prizes.prize.begin());
    const TreeGoal goal(std::move(prizes.prize));
    TreeWorkspace space(problem_.graph, goal, budget_);
    const auto onBetter = [&](const BoundedTree& found) {
      latestTree_ = found;
      announce();
    };
    adopt(searchTree(space, {prune(space, best_.solution.edges, richest), best_.lowerBound},
                     random_, {whole_, onBetter}));
  }

  void adopt(const BoundedTree& found) {
    if (clearlyLess(found.tree.cost, best_.solution.cost()))
      best_.solution = evaluate(problem_, found.tree.edges);
    raiseBound(found.lowerBound);
  }

  void raiseBound(double bound) {
    if (whole_) bound = roundedUp(bound);
    best_.lowerBound = std::min(std::max(best_.lowerBound, bound), best_.solution.cost());
  }

  /// A report takes time in proportion to the graph, so they are spaced by more than that.
  void announce() {
    hasNews_ = budget_.spent() < nextReport_;
    if (hasNews_) return;
    nextReport_ = budget_.spent() + 100 * Steps{problem_.graph.vertexCount()};
    if (latestTree_) adopt(*latestTree_);
    monitor_.onBetterSolution(best_);
  }

  void onProgress(Phase phase, double fraction) override {
    if (hasNews_) announce();
    monitor_.onProgress(phase, fraction);
  }

  bool timeIsUp() override { return monitor_.timeIsUp(); }

  const Problem& problem_;
  Monitor& monitor_;
  Budget budget_;
  Steps firstRound_;
  Random random_;
  bool whole_;
  BoundedSolution best_;
  std::optional<BoundedTree> latestTree_;
  bool hasNews_ = false;
  Steps nextReport_ = 0;
};

}  // namespace

BoundedSolution improve(const Problem& problem, BoundedSolution start, double effort,
                        Monitor& monitor, std::uint64_t seed) {
  if (effort > 0) return Improvement(problem, std::move(start), effort, monitor, seed).run();
  return start;
}

Solution repaired(const Problem& problem, Solution solution) {
  if (solution.cost() < kInfinity) return solution;
  Monitor silent;
  Budget budget(budgetFor(problem, 1), silent);
  ForestWorkspace space(problem, solution.root, budget);
  ForestBuilder builder(space, solution.edges);
  for (const DemandId id : solution.unmet) {
    if (problem.demands[id].required()) builder.serve(id, kInfinity);
  }
  return trim(space, builder.edges());
}

}  // namespace prizeforest
