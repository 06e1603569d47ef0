#include "search/improve.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "bounds/cutoff.h"
#include "common/parameters.h"
#include "model/prizes.h"
#include "penalty/evaluate.h"
#include "search/forest/improve_forest.h"
#include "search/on_reduced.h"
#include "search/tree/tree_search.h"

namespace prizeforest {
namespace {

/// Stands between the budget and the caller's monitor, to pass on news that has had to wait.
class Improvement final : Monitor {
 public:
  Improvement(const Problem& problem, BoundedSolution start, Steps steps, Steps firstRound,
              Monitor& monitor, std::uint64_t seed)
      : problem_(problem),
        monitor_(monitor),
        budget_(steps, *this),
        firstRound_(firstRound),
        random_(seed),
        whole_(hasWholeAmounts(problem)),
        best_(std::move(start)) {}

  BoundedSolution run() {
    raiseBound(best_.lowerBound);
    if (best_.isOptimal()) return best_;
    budget_.spend(0);
    if (std::optional<Prizes> prizes = asPrizes(problem_)) {
      improveTree(*prizes);
    } else {
      improveForest(problem_, best_, firstRound_, random_, budget_, [&] { announce(); });
    }
    return best_;
  }

 private:
  void improveTree(const Prizes& prizes) {
    const TreeGoal goal(prizes.withRequiredRoot());
    TreeWorkspace space(problem_.graph, goal, budget_);
    const auto onBetter = [&](const BoundedTree& found) {
      latestTree_ = found;
      announce();
    };
    adopt(searchTree(space, {prune(space, best_.solution.edges, goal.richest()), best_.lowerBound},
                     whole_, random_, onBetter));
  }

  void adopt(const BoundedTree& found) {
    if (clearlyLess(found.tree.cost, best_.solution.cost()))
      best_.solution = evaluate(problem_, found.tree.edges);
    raiseBound(found.lowerBound);
  }

  void raiseBound(double bound) { best_.raiseBound(whole_ ? roundedUp(bound) : bound); }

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

Steps stepsFor(const Problem& problem, double effort) {
  using namespace parameters::effort;
  const double size = static_cast<double>(problem.graph.vertexCount()) + problem.graph.edgeCount() +
                      sizeOf(problem.demands);
  const double forSearch = std::min(kUnnoticedPerSize * size, kMostUnnoticed) +
                           std::min(kPerSizeSquared * size * size, kMostForSearch) +
                           kPassesPerSize * size;
  const double classes = std::min(sizeOf(problem.demands), problem.graph.vertexCount());
  const double forBound = asPrizes(problem)
                              ? kTreeBoundPerSize * size
                              : kForestBoundPart * forSearch +
                                    kPerFurtherClass * std::max(0.0, classes - kClassesIncluded);
  return static_cast<Steps>(std::min<double>(effort * (forSearch + forBound), kEndlessSteps));
}

BoundedSolution improve(const Problem& problem, BoundedSolution start, double effort,
                        Monitor& monitor, std::uint64_t seed) {
  if (effort == 0) return start;
  const Steps steps = stepsFor(problem, effort);
  const Steps firstRound = stepsFor(problem, 1);
  const Improver search = [&](const Problem& part, BoundedSolution& best, Monitor& listener) {
    best = Improvement(part, std::move(best), steps, firstRound, listener, seed).run();
  };
  // The search for one tree reduces as it goes.
  if (asPrizes(problem)) {
    search(problem, start, monitor);
  } else {
    onReduced(problem, start, steps, monitor, search);
  }
  return start;
}

}  // namespace prizeforest
