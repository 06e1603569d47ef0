#include "search/forest/improve_forest.h"

#include <algorithm>
#include <optional>

#include "bounds/cutoff.h"
#include "bounds/forest_bound.h"
#include "check/bound_check.h"
#include "common/parameters.h"
#include "reduce/reduced_problem.h"
#include "search/forest/forest_search.h"

namespace prizeforest {
namespace {

class ForestImprovement {
 public:
  ForestImprovement(const Problem& problem, BoundedSolution& best, Random& random, Budget& budget,
                    const std::function<void()>& onBetter)
      : problem_(problem),
        best_(best),
        budget_(budget),
        onBetter_(onBetter),
        whole_(hasWholeAmounts(problem)),
        random_(random) {}

  void runRound(Steps steps) {
    using namespace parameters::forest_search;
    const auto part = [&](double share) {
      return static_cast<Steps>(share * static_cast<double>(steps));
    };
    const Budget::Share round(budget_, steps);
    const Steps stepsPerHint = kLeastGuidedStepsPerEdge * problem_.graph.edgeCount();
    // On a huge graph the guided searches would never get going, so the others share their part.
    const double spare = stepsPerHint * kForestsPerPool > part(kGuidedPart) ? kGuidedPart / 2 : 0;
    search(part(kFirstSearchPart + spare));
    raiseBound(part(kBoundPart + spare));
    if (finished()) return;
    if (spare > 0 || !bound_->seesWholePenalty()) return search(budget_.left());
    searchByHints(part(kGuidedPart), std::max(stepsPerHint, part(kGuidedPart) / kGuidedSearches));
    search(budget_.left());
  }

  bool finished() const { return budget_.exhausted() || best_.isOptimal(); }

 private:
  void offer(const Solution& solution) {
    if (!clearlyLess(solution.cost(), best_.solution.cost())) return;
    best_.solution = solution;
    best_.lowerBound = std::min(best_.lowerBound, solution.cost());
    onBetter_();
  }

  void search(Steps steps) {
    const Budget::Share share(budget_, steps);
    searchForest(problem_, best_, {}, random_, budget_,
                 [&](const Solution& solution) { offer(solution); });
  }

  /// The bound that counts is the one that the checker finds in the best certificate.
  void raiseBound(Steps steps) {
    if (finished()) return;
    const Steps start = budget_.spent();
    const bool isFirst = !bound_;
    if (isFirst) {
      const Budget::Share share(budget_, steps);
      bound_.emplace(problem_, best_.solution, budget_);
    }
    const auto left = [&] { return steps - std::min(steps, budget_.spent() - start); };
    Certificate latest;
    std::optional<Certificate> highest;
    double claim = best_.lowerBound;
    Steps stepsPerPass = 0;
    Index idlePasses = 0;
    do {
      const Steps before = budget_.spent();
      // A pass that has to hurry proves little, so the first may take the searches' steps too.
      const Budget::Share share(budget_, isFirst && stepsPerPass == 0 ? budget_.left() : left());
      const double bound = bound_->pass(best_.solution, latest);
      stepsPerPass = budget_.spent() - before;
      idlePasses = clearlyLess(claim, bound) ? 0 : idlePasses + 1;
      if (bound <= claim) continue;
      claim = bound;
      highest = std::move(latest);
    } while (!budget_.exhausted() && left() > stepsPerPass / 5 * 4 &&
             idlePasses < parameters::forest_bound::kMostIdlePasses &&
             !cutoff().isReachedBy(claim));
    if (!highest) return;
    const double bound = check::provenBound(problem_, *highest);
    best_.raiseBound(cutoff().sharpened(bound));
    onBetter_();
  }

  Cutoff cutoff() const { return {best_.solution.cost(), whole_}; }

  double meanCost() const { return best_.solution.cost() / sizeOf(problem_.demands); }

  void searchByHints(Steps steps, Steps stepsPerSearch) {
    const Budget::Share share(budget_, steps);
    while (!finished()) {
      Fates pool(problem_.graph.edgeCount(), Fate::kDelete);
      for (Index turn = 0; turn < parameters::forest_search::kForestsPerPool && !finished();
           ++turn) {
        for (const EdgeId id : followHint(stepsPerSearch).edges) pool[id] = Fate::kKeep;
      }
      searchAmong(std::move(pool), {}, stepsPerSearch);
    }
  }

  /// A vertex of the best forest, or now and then of an unmet demand.
  Vertex placeForHint() {
    const Solution& best = best_.solution;
    const bool elsewhere =
        hints_++ % parameters::forest_search::kHintsPerNewPlace == 0 || best.edges.empty();
    if (!elsewhere || best.unmet.empty()) return problem_.graph.edge(random_.pick(best.edges)).u;
    const Demand& unmet = problem_.demands[random_.pick(best.unmet)];
    return random_.pick(unmet.charges).vertex;
  }

  Solution followHint(Steps steps) {
    const Vertex root = placeForHint();
    const ForestBound::Hint hint = bound_->hintFrom(root, best_.solution, random_);
    const double limit =
        parameters::forest_search::kPromisingDetour * meanCost() * random_.fraction();
    Fates fates;
    for (const double detour : hint.detours)
      fates.push_back(detour <= limit ? Fate::kKeep : Fate::kDelete);
    return searchAmong(std::move(fates), hint.worthServing, steps);
  }

  /// Among the edges that are kept, and the best forest's.
  Solution searchAmong(Fates fates, std::span<const DemandId> favoured, Steps steps) {
    if (finished()) return best_.solution;
    const Budget::Share share(budget_, steps);
    const auto narrowed =
        ReducedProblem::onEdges(problem_, best_.solution, std::move(fates), budget_);
    const auto onBetter = [&](const Solution& solution) {
      if (solution.cost() < best_.solution.cost()) offer(narrowed.lift(solution));
    };
    return narrowed.lift(searchForest(narrowed.problem, {narrowed.start.solution, best_.lowerBound},
                                      favoured, random_, budget_, onBetter));
  }

  const Problem& problem_;
  BoundedSolution& best_;
  Budget& budget_;
  const std::function<void()>& onBetter_;
  bool whole_;
  Random& random_;
  Index hints_ = 0;
  std::optional<ForestBound> bound_;
};

}  // namespace

void improveForest(const Problem& problem, BoundedSolution& best, Steps firstRound, Random& random,
                   Budget& budget, const std::function<void()>& onBetter) {
  ForestImprovement improvement(problem, best, random, budget, onBetter);
  // Rounds grow, so that what is too large for one is reached by a later one.
  for (Steps steps = firstRound; !improvement.finished();
       steps += std::min(steps, budget.left()) / 4) {
    improvement.runRound(budget.left() / 2 < steps ? budget.left() : steps);
  }
}

}  // namespace prizeforest
