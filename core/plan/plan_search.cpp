#include "plan/plan_search.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "common/parameters.h"
#include "penalty/evaluate.h"
#include "search/forest/forest_builder.h"
#include "search/forest/rebuild.h"
#include "search/forest/tree_polisher.h"
#include "search/forest/trim.h"
#include "whatif/plain_problem.h"

namespace prizeforest {
namespace {

/// Ruin and recreate among forests of about the same edge cost. It compares them by their cost at
/// the factor, which gives credit for what is left unspent.
class PlanSearch {
 public:
  PlanSearch(const Problem& problem, double factor, Incumbent& incumbent, Random& random,
             Budget& work)
      : problem_(problem),
        factor_(factor),
        priced_(withPenaltyFactor(problem, factor)),
        incumbent_(incumbent),
        random_(random),
        space_(priced_, incumbent.best().root, work),
        polisher_(space_),
        rebuilder_(space_, random) {
    current_.penalty = kInfinity;
  }

  void run(std::span<const Solution> starts) {
    if (!incumbent_.limit.isBudget) bisect();
    for (const Solution& start : starts) {
      space_.root = start.root;
      aimFrom(space_.evaluate(start.edges));
      settle(fitted(start.edges), 0);
    }
    if (current_.cost() == kInfinity) return;
    const auto total = static_cast<double>(space_.budget.left());
    const double firstThreshold = parameters::plan::kFirstThreshold * current_.cost() /
                                  (4 + sizeOf(problem_.demands) + sizeOf(space_.watched));
    while (!space_.budget.exhausted() && !incumbent_.isProven())
      move(firstThreshold * static_cast<double>(space_.budget.left()) / total);
  }

 private:
  /// Cuts the incumbent back until it only just has the coverage.
  void bisect() {
    double tooLittle = incumbent_.bound();
    for (Index turn = 0; turn < parameters::plan::kBisections; ++turn) {
      aim_ = (tooLittle + incumbent_.best().edgeCost) / 2;
      fitted(incumbent_.best().edges);
      if (incumbent_.best().edgeCost > aim_) tooLittle = aim_;
    }
  }

  /// For a coverage, the edge cost to aim at lies between the incumbent's and what should just do.
  void aimFrom(const Solution& near) {
    aim_ = incumbent_.limit.most;
    if (incumbent_.limit.isBudget) return;
    const double most = incumbent_.best().edgeCost;
    const double least = std::clamp(near.cost() - factor_ * incumbent_.limit.most, 0.0, most);
    aim_ = least + random_.fraction() * (most - least);
  }

  void move(double threshold) {
    space_.budget.spend(200);
    space_.root = current_.root;
    aimFrom(current_);
    const bool joins = !space_.watched.empty() && random_.oneIn(2);
    const Draft draft = joins ? rebuilder_.joinTrees(current_) : rebuilder_.rebuild(current_);
    Solution plan = fitted(draft.edges);
    const double worthPolishing = current_.cost() + parameters::plan::kWorthPolishing * threshold;
    if (plan.edges != current_.edges && plan.cost() < worthPolishing)
      settle(std::move(plan), threshold * random_.fraction());
  }

  /// Cheaper trees leave room for more demands.
  void settle(Solution plan, double allowance) {
    while (plan.cost() < kInfinity && !space_.budget.exhausted()) {
      Solution next = fitted(polisher_.polish(plan));
      if (!clearlyLess(next.cost(), plan.cost())) break;
      plan = std::move(next);
    }
    if (plan.edgeCost <= aim_ && plan.cost() <= current_.cost() + allowance)
      current_ = std::move(plan);
  }

  Solution fitted(std::span<const EdgeId> edges) {
    Solution plan = grown(cutBack(edges));
    incumbent_.offer(evaluate(problem_, plan.edges));
    return plan;
  }

  /// Gives up first what saves the most for its penalty.
  Solution cutBack(std::span<const EdgeId> edges) {
    using namespace parameters::plan;
    Solution plan = space_.evaluate(edgesInUse(space_, edges));
    double weight = kFirstWeight;
    while (plan.edgeCost > aim_ && weight > 0 && !space_.budget.exhausted()) {
      Cutback cutback{weight, plan.edgeCost - aim_};
      plan = trim(space_, plan.edges, &cutback);
      if (!space_.watched.empty()) plan = splitTrees(space_, std::move(plan), kNone, &cutback);
      weight = kWeightDecay * cutback.nextWeight;
    }
    return plan;
  }

  /// Serves first what costs the least for its penalty.
  Solution grown(const Solution& plan) {
    ForestBuilder builder(space_, plan.edges);
    std::vector<bool> unmet(problem_.demands.size());
    for (const DemandId id : plan.unmet) unmet[id] = true;
    std::vector<DemandId> open = plan.unmet;
    random_.shuffle(open);
    double room = aim_ - plan.edgeCost;
    for (const double price : parameters::plan::kPrices) {
      for (const DemandId id : open) {
        if (!unmet[id] || space_.budget.exhausted()) continue;
        unmet[id] = false;
        const double worth = price * space_.penaltyForLosing({&id, 1}, unmet);
        const Index before = sizeOf(builder.edges());
        unmet[id] = !builder.serve(id, std::min(worth, std::nextafter(room, kInfinity)));
        room -= space_.graph.costOf(std::span(builder.edges()).subspan(before));
      }
    }
    return space_.evaluate(edgesInUse(space_, builder.edges()));
  }

  const Problem& problem_;
  double factor_;
  Problem priced_;
  Incumbent& incumbent_;
  Random& random_;
  ForestWorkspace space_;
  TreePolisher polisher_;
  Rebuilder rebuilder_;
  double aim_ = 0;
  /// At the factor.
  Solution current_;
};

}  // namespace

void searchPlans(const Problem& problem, double factor, std::span<const Solution> starts,
                 Incumbent& incumbent, Random& random, Budget& work) {
  PlanSearch(problem, factor, incumbent, random, work).run(starts);
}

}  // namespace prizeforest
