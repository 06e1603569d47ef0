#include "improve/forest/improve_forest.h"

#include <algorithm>
#include <optional>

#include "check/bound_check.h"
#include "improve/bounds/forest_bound.h"
#include "improve/bounds/whole_amounts.h"
#include "improve/forest/forest_search.h"
#include "improve/forest/narrowed_problem.h"

namespace prizeforest {

namespace {

// The parts of a round. The first search need only find a fair guide for the bound.
constexpr double kForFirstSearch = 0.2;
constexpr double kForBound = 0.33;
constexpr double kForGuidedSearch = 0.37;
/// The bound has settled after so many passes without a gain, and leaves its steps to the search.
constexpr Index kMostIdlePasses = 40;
/// Many short searches from different hints beat a few long ones, down to so many steps an edge.
constexpr Index kGuidedSearches = 30;
constexpr Steps kLeastGuidedStepsPerEdge = 1000;
/// The forests of so many guided searches are then searched together.
constexpr Index kForestsPerPool = 3;
/// In mean costs of a demand: the longest detour that is promising, and the widest gap at which
/// reduced costs rule out enough to be worth working out.
constexpr double kPromisingDetour = 0.5;
constexpr double kWidestGapForSurvey = 0.5;

class ForestImprovement {
 public:
  ForestImprovement(const Problem& problem, BoundedSolution& best, Random& random, Budget& budget,
                    const std::function<void()>& onBetter)
      : problem_(problem),
        best_(best),
        budget_(budget),
        onBetter_(onBetter),
        whole_(hasWholeAmounts(problem)),
        random_(random),
        useful_(problem.graph.edgeCount(), true),
        needed_(problem.demands.size()) {}

  void runRound(Steps steps) {
    const auto part = [&](double share) {
      return static_cast<Steps>(share * static_cast<double>(steps));
    };
    const Budget::Share round(budget_, steps);
    const Steps stepsPerHint = kLeastGuidedStepsPerEdge * problem_.graph.edgeCount();
    // On a huge graph the guided searches would never get going, so the others share their part.
    const double spare =
        stepsPerHint * kForestsPerPool > part(kForGuidedSearch) ? kForGuidedSearch / 2 : 0;
    search(part(kForFirstSearch + spare));
    raiseBound(part(kForBound + spare));
    if (finished()) return;
    if (spare > 0 || !bound_->seesWholePenalty()) return search(budget_.left());
    if (best_.solution.cost() - best_.lowerBound < kWidestGapForSurvey * meanCost()) ruleOut();
    searchByHints(part(kForGuidedSearch),
                  std::max(stepsPerHint, part(kForGuidedSearch) / kGuidedSearches));
    searchAmong(useful_, {}, budget_.left());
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
    const Budget::Share share(budget_, steps);
    if (!bound_) bound_.emplace(problem_, best_.solution, budget_);
    Certificate latest;
    std::optional<Certificate> highest;
    double claim = best_.lowerBound;
    Steps stepsPerPass = 0;
    Index idlePasses = 0;
    do {
      const Steps before = budget_.spent();
      const double bound = bound_->pass(best_.solution, latest);
      stepsPerPass = budget_.spent() - before;
      idlePasses = clearlyLess(claim, bound) ? 0 : idlePasses + 1;
      if (bound <= claim) continue;
      claim = bound;
      highest = std::move(latest);
    } while (budget_.left() > stepsPerPass / 5 * 4 && idlePasses < kMostIdlePasses &&
             !proves(claim));
    if (!highest) return;
    const double bound = check::provenBound(problem_, *highest);
    best_.lowerBound =
        std::min(std::max(best_.lowerBound, sharpened(bound)), best_.solution.cost());
    onBetter_();
  }

  double sharpened(double bound) const { return whole_ ? roundedUp(bound) : bound; }
  bool proves(double bound) const { return !clearlyLess(sharpened(bound), best_.solution.cost()); }

  double meanCost() const { return best_.solution.cost() / sizeOf(problem_.demands); }

  /// No better forest uses an edge, or leaves out a demand, whose bound proves the best optimal.
  void ruleOut() {
    const Budget::Share share(budget_, budget_.left() / 4);
    const ForestBound::Survey survey = bound_->survey(best_.solution);
    for (Index id = 0; id < sizeOf(useful_); ++id)
      useful_[id] = useful_[id] && !proves(survey.withEdge[id]);
    for (Index id = 0; id < sizeOf(needed_); ++id)
      needed_[id] = needed_[id] || proves(survey.withoutDemand[id]);
  }

  void searchByHints(Steps steps, Steps stepsPerSearch) {
    const Budget::Share share(budget_, steps);
    while (!finished()) {
      std::vector<bool> pool(problem_.graph.edgeCount());
      for (Index turn = 0; turn < kForestsPerPool && !finished(); ++turn) {
        for (const EdgeId id : followHint(stepsPerSearch).edges) pool[id] = true;
      }
      searchAmong(std::move(pool), {}, stepsPerSearch);
    }
  }

  /// A vertex of the best forest, or now and then of an unmet demand, since it may lack a whole
  /// tree.
  Vertex placeForHint() {
    constexpr Index kHintsPerNewPlace = 8;
    const Solution& best = best_.solution;
    const bool elsewhere = hints_++ % kHintsPerNewPlace == 0 || best.edges.empty();
    if (!elsewhere || best.unmet.empty()) return problem_.graph.edge(random_.pick(best.edges)).u;
    const Demand& unmet = problem_.demands[random_.pick(best.unmet)];
    return random_.pick(unmet.charges).vertex;
  }

  Solution followHint(Steps steps) {
    const Vertex root = placeForHint();
    const ForestBound::Hint hint = bound_->hintFrom(root, best_.solution);
    const double limit = kPromisingDetour * meanCost() * random_.fraction();
    std::vector<bool> promising = useful_;
    for (Index id = 0; id < sizeOf(promising); ++id)
      promising[id] = promising[id] && hint.detours[id] <= limit;
    return searchAmong(std::move(promising), hint.worthServing, steps);
  }

  /// Among these edges and the best forest's.
  Solution searchAmong(std::vector<bool> edges, std::span<const DemandId> favoured, Steps steps) {
    if (finished()) return best_.solution;
    const Budget::Share share(budget_, steps);
    NarrowedProblem narrowed(problem_, best_.solution, std::move(edges), budget_);
    const std::vector<DemandId>& unmet = narrowed.start.unmet;
    for (DemandId id = 0; id < sizeOf(needed_); ++id) {
      if (needed_[id] && !std::binary_search(unmet.begin(), unmet.end(), id))
        narrowed.problem.demands[id].penalty = kInfinity;
    }
    const auto onBetter = [&](const Solution& solution) {
      if (solution.cost() < best_.solution.cost()) offer(narrowed.lift(solution));
    };
    return narrowed.lift(searchForest(narrowed.problem, {narrowed.start, best_.lowerBound},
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
  /// The edges that a better forest could use, and the demands that it must meet.
  std::vector<bool> useful_;
  std::vector<bool> needed_;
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
