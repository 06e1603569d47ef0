#include "lp/branch_and_cut.h"

#include <algorithm>
#include <utility>

#include "bounds/cutoff.h"
#include "common/min_heap.h"
#include "lp/relaxation.h"
#include "model/sorting.h"
#include "penalty/evaluate.h"
#include "search/improve.h"

namespace prizeforest {
namespace {

constexpr Index kRoundingsBeforeSearch = 16;
constexpr double kSearchEffort = 0.1;
constexpr double kLeastPartOfGap = 0.05;

class BranchAndCut {
 public:
  BranchAndCut(const Problem& problem, BoundedSolution& best, LpSolver& solver, Monitor& monitor)
      : problem_(problem),
        best_(best),
        monitor_(monitor),
        formulation_(problem, best.solution),
        program_(formulation_.program()),
        wholeCosts_(hasWholeAmounts(problem)),
        firstGap_(cost() - best.lowerBound),
        relaxation_(formulation_, solver, cost()) {}

  void run() {
    open({best_.lowerBound, {}});
    while (!open_.empty() && !best_.isOptimal()) {
      Node node = std::move(nodes_[open_.pop().item]);
      if (!solve(node)) return;
      if (!isSettled(node.bound)) branch(node);
      report(kInfinity);
    }
  }

 private:
  struct Node {
    double bound = 0;
    std::vector<Relaxation::Fixing> fixings;
  };

  double cost() const { return best_.solution.cost(); }
  bool isSettled(double bound) const { return !clearlyLess(bound, cost()); }

  double sharpened(double bound) const { return wholeCosts_ ? roundedUp(bound) : bound; }

  /// Raises the node's bound as far as cuts can. False if it had to stop short.
  bool solve(Node& node) {
    relaxation_.fix(node.fixings);
    for (double before = 0; !monitor_.timeIsUp();) {
      const LpAnswer::Status status = relaxation_.solve(monitor_);
      if (status == LpAnswer::Status::kStopped) break;
      if (status == LpAnswer::Status::kInfeasible) {
        node.bound = kInfinity;
        return true;
      }
      node.bound = std::max(node.bound, sharpened(relaxation_.bound()));
      tryRounding();
      report(node.bound);
      if (node.fixings.empty() && ruleOutColumns()) relaxation_.fix({});
      if (isSettled(node.bound)) return true;
      // Cuts are no use once the trees that are awake cannot beat the best solution, and little
      // use once they hardly raise the bound.
      const double awake = relaxation_.boundWhileDormant();
      const double gain = awake - std::exchange(before, awake);
      const bool lacksTrees = isSettled(sharpened(awake));
      const bool tailsOff = gain > 0 && gain < kLeastPartOfGap * (cost() - awake);
      if ((lacksTrees || tailsOff) && relaxation_.widen()) continue;
      if (lacksTrees || !(relaxation_.tighten(monitor_) || relaxation_.widen())) return true;
    }
    return false;
  }

  /// Those that no better solution can use. True if there is a new one.
  bool ruleOutColumns() {
    bool found = false;
    for (Column column = 0; column < sizeOf(program_.costs); ++column) {
      if (program_.ruledOut[column] || program_.dormant[column] ||
          program_.decisions[column] == Decision::kReal)
        continue;
      const double least = relaxation_.bound() + relaxation_.reducedCost(column);
      if (isSettled(sharpened(least))) program_.ruledOut[column] = found = true;
    }
    return found;
  }

  void tryRounding() {
    const std::vector<double> fractions = formulation_.fractions(relaxation_.values());
    std::vector<EdgeId> edges;
    for (EdgeId id = 0; id < sizeOf(fractions); ++id) {
      if (fractions[id] > 0.5) edges.push_back(id);
    }
    offer(evaluate(problem_, withoutCycles(problem_.graph, edges)));
    if (++roundings_ == nextSearch_) {
      nextSearch_ *= 2;
      searchNear(fractions);
    }
  }

  /// Local search from the edges that the relaxation uses most. Those of the best solution come
  /// last, so that the required demands are met.
  void searchNear(const std::vector<double>& fractions) {
    std::vector<EdgeId> edges;
    for (const EdgeId id :
         placesBy<EdgeId>(sizeOf(fractions), [&](Index i) { return -fractions[i]; })) {
      if (fractions[id] > kLpTolerance) edges.push_back(id);
    }
    for (const EdgeId id : best_.solution.edges) edges.push_back(id);
    const Solution start = evaluate(problem_, withoutCycles(problem_.graph, edges));
    ClockOnly clock(monitor_);
    offer(improve(problem_, {start, best_.lowerBound}, kSearchEffort, clock).solution);
  }

  void offer(Solution solution) {
    if (solution.cost() >= cost()) return;
    best_.solution = std::move(solution);
    best_.lowerBound = std::min(best_.lowerBound, cost());
    monitor_.onBetterSolution(best_);
  }

  void branch(const Node& node) {
    Column chosen = kNone;
    double highest = 0;
    for (Column column = 0; column < sizeOf(program_.costs); ++column) {
      const double value = relaxation_.values()[column];
      const double doubt = std::min(value, 1 - value);
      if (doubt <= kLpTolerance || program_.decisions[column] == Decision::kReal) continue;
      const double priority = static_cast<int>(program_.decisions[column]) + doubt;
      if (priority <= highest) continue;
      highest = priority;
      chosen = column;
    }
    // A whole solution above its own bound: the solver's rounding has left a gap, and it stays.
    if (chosen == kNone) {
      unsettled_ = std::min(unsettled_, node.bound);
      return;
    }
    for (const double value : {0.0, 1.0}) {
      Node child = node;
      child.fixings.push_back({chosen, value});
      open(std::move(child));
    }
  }

  void open(Node node) {
    open_.push(node.bound, sizeOf(nodes_));
    nodes_.push_back(std::move(node));
  }

  /// `current` is the bound of the node in hand.
  void report(double current) {
    double bound = std::min({current, unsettled_, cost()});
    if (!open_.empty()) bound = std::min(bound, open_.top().key);
    if (bound > best_.lowerBound) {
      best_.lowerBound = isSettled(bound) ? cost() : bound;
      monitor_.onBetterSolution(best_);
    }
    monitor_.onProgress(Phase::kProving, 1 - (cost() - best_.lowerBound) / firstGap_);
  }

  const Problem& problem_;
  BoundedSolution& best_;
  Monitor& monitor_;
  Formulation formulation_;
  Program& program_;
  bool wholeCosts_;
  double firstGap_;
  Relaxation relaxation_;
  std::vector<Node> nodes_;
  /// Those still to be solved, by bound.
  MinHeap<Index> open_;
  double unsettled_ = kInfinity;
  Index roundings_ = 0;
  Index nextSearch_ = kRoundingsBeforeSearch;
};

}  // namespace

void proveByCuts(const Problem& problem, BoundedSolution& best, LpSolver& solver,
                 Monitor& monitor) {
  if (best.isOptimal()) return;
  PenaltyModel::checkCovers(problem);
  BranchAndCut(problem, best, solver, monitor).run();
}

}  // namespace prizeforest
