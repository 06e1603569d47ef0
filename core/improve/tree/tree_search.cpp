#include "improve/tree/tree_search.h"

#include <algorithm>
#include <array>
#include <memory>
#include <utility>

#include "improve/bounds/tree_bound.h"
#include "improve/bounds/whole_amounts.h"
#include "improve/tree/anneal.h"
#include "improve/tree/perturb.h"
#include "improve/tree/subproblem.h"
#include "improve/tree/tree_moves.h"

namespace prizeforest {
namespace {

/// What a turn is charged for its work if it raised the bound, or found a better tree.
constexpr double kRateAfterBound = 0.7;
constexpr double kRateAfterTree = 0.3;
/// Copying the graph pays only once one edge in so many can be dropped.
constexpr Index kEdgesPerDropped = 20;
/// Edges are promising up to this part of the gap; more would leave a subproblem as hard as the
/// whole.
constexpr double kPromisingPartOfGap = 0.02;
/// The edges of so many trees make a subproblem that the bound still settles, as a rule.
constexpr Index kTreesPerPool = 3;
/// A window holds enough vertices for a detour, and few enough to be settled.
constexpr Index kSmallestWindow = 40;
constexpr Index kWindowSizes = 300;
/// A smaller tree has no part that is worth a search of its own.
constexpr Index kFewestEdgesForWindows = 20;

/// Annealing moves single vertices, so it gets most of the work only where paths are short.
struct AnnealingPlan {
  double share;
  Steps stepsPerEdge;
};
constexpr AnnealingPlan kWithShortPaths{5, 5000};
constexpr AnnealingPlan kWithLongPaths{0.5, 500};
constexpr Index kEdgesInShortPath = 3;
/// In mean edge costs. Much hotter forgets the tree, and at the coldest only ties still move.
constexpr double kLeastStartTemperature = 0.06;
constexpr double kStartTemperatures = 0.12;
constexpr double kEndTemperature = 0.02;

/// A subproblem with its workspace and its best tree.
struct Arena {
  Arena(Subproblem subproblem, Budget& budget)
      : problem(std::move(subproblem)),
        space(problem.graph, problem.goal, budget),
        best(prune(space, problem.start.edges, problem.start.anchor)) {}

  Subproblem problem;
  TreeWorkspace space;
  Tree best;
};

void choose(std::vector<bool>& chosen, std::span<const EdgeId> edges) {
  for (const EdgeId id : edges) chosen[id] = true;
}

class TreeSearch {
 public:
  TreeSearch(TreeWorkspace& whole, BoundedTree start, Random& random,
             const TreeSearchOptions& options)
      : whole_(whole),
        budget_(whole.budget),
        random_(random),
        options_(options),
        result_(std::move(start)) {}

  /// The methods take turns, each with its share of the work. A turn that finds a better tree is
  /// charged little, so the work goes to what helps on the problem at hand.
  BoundedTree runFully() {
    {
      // On a huge graph this could take all, and leave nothing for the bound.
      const Budget::Share share(budget_, budget_.left() / 5 * 3);
      offerWhole(descend(whole_, result_.tree));
    }
    if (!finished()) narrowTo(std::vector<bool>(whole_.graph.edgeCount(), true));
    std::array<double, kMethodCount> charged{};
    while (!finished()) {
      const auto method =
          static_cast<Method>(std::min_element(charged.begin(), charged.end()) - charged.begin());
      const Steps spentBefore = budget_.spent();
      const double costBefore = result_.tree.cost;
      const double boundBefore = result_.lowerBound;
      budget_.spend(1000);
      takeTurn(method);
      double rate = result_.lowerBound > boundBefore ? kRateAfterBound : 1;
      if (result_.tree.cost < costBefore) rate = kRateAfterTree;
      charged[method] +=
          rate * static_cast<double>(budget_.spent() - spentBefore) / shareOf(method);
    }
    return result_;
  }

 private:
  enum Method : Index { kBound, kRestart, kShake, kWindow, kAnneal, kMethodCount };

  /// For the subproblems of a full search. They are small, so the bound often settles them.
  Tree runBriefly() {
    narrowTo(std::vector<bool>(whole_.graph.edgeCount(), true));
    for (Index round = 0; round < 2 && !finished(); ++round) {
      DualBounds bounds = raiseBound();
      if (finished() || bounds.withEdge.empty()) break;
      std::vector<double> surcharges;
      for (const double bound : bounds.withEdge) {
        surcharges.push_back(std::clamp(bound - bounds.overall, 0.0, result_.tree.cost));
      }
      offer(descend(reduced_->space, regrow(reduced_->space, reduced_->best, surcharges, random_)));
      dropUselessEdges(bounds);
      if (!finished())
        offer(descend(reduced_->space, shake(reduced_->space, reduced_->best, random_)));
    }
    return result_.tree;
  }

  void takeTurn(Method method) {
    switch (method) {
      case kBound: return followBound();
      case kRestart: return pool(regrow(reduced_->space, reduced_->best, {}, random_));
      case kShake: return pool(shake(reduced_->space, reduced_->best, random_));
      case kWindow: return searchWindow();
      default: return pool(annealBest());
    }
  }

  double shareOf(Method method) const {
    if (method == kAnneal) return annealingPlan().share;
    return method == kRestart ? 0.5 : 1;
  }

  bool proves(double bound) const {
    return !clearlyLess(options_.whole ? roundedUp(bound) : bound, result_.tree.cost);
  }

  bool finished() const { return budget_.exhausted() || proves(result_.lowerBound); }

  void report() const {
    if (options_.onBetter) options_.onBetter(result_);
  }

  void offerWhole(Tree tree) {
    if (keepBetter(result_.tree, std::move(tree))) report();
  }

  void offer(Tree tree) {
    if (!keepBetter(reduced_->best, std::move(tree))) return;
    offerWhole(reduced_->problem.lift(whole_, reduced_->best));
  }

  void narrowTo(std::vector<bool> chosen) {
    choose(chosen, result_.tree.edges);
    reduced_ = std::make_unique<Arena>(Subproblem::onEdges(whole_, result_.tree, std::move(chosen)),
                                       budget_);
    pooledTrees_ = 0;
  }

  DualBounds raiseBound() {
    const TreeGoal& goal = reduced_->space.goal;
    const Vertex terminal = random_.pick(goal.terminals);
    DualBounds bounds =
        ascend(reduced_->space.graph, goal,
               goal.prize[terminal] == kInfinity ? terminal : reduced_->best.anchor, budget_);
    // The reduced problem has lost only edges that no better tree uses.
    const double bound = std::min(bounds.overall, result_.tree.cost);
    if (bound > result_.lowerBound) {
      result_.lowerBound = bound;
      report();
    }
    return bounds;
  }

  void dropUselessEdges(const DualBounds& bounds) {
    std::vector<bool> useful(whole_.graph.edgeCount());
    Index uselessCount = 0;
    for (EdgeId id = 0; id < sizeOf(bounds.withEdge); ++id) {
      if (bounds.withEdge[id] == kInfinity || proves(bounds.withEdge[id])) {
        ++uselessCount;
      } else {
        choose(useful, reduced_->problem.pathOf(id));
      }
    }
    if (uselessCount > sizeOf(bounds.withEdge) / kEdgesPerDropped && !finished())
      narrowTo(std::move(useful));
  }

  /// Good trees tend to lie among the edges whose bounds are lowest.
  void followBound() {
    const DualBounds bounds = raiseBound();
    if (finished() || bounds.withEdge.empty()) return;
    const double gap = result_.tree.cost - bounds.overall;
    const double limit = bounds.overall + gap * kPromisingPartOfGap * random_.fraction();
    std::vector<bool> promising;
    for (const double bound : bounds.withEdge) promising.push_back(!clearlyLess(limit, bound));
    searchAmong(std::move(promising));
    dropUselessEdges(bounds);
  }

  /// Descends from the tree. Every few trees, searches among the edges of them all.
  void pool(Tree tree) {
    tree = descend(reduced_->space, std::move(tree));
    if (pooledTrees_ == 0) pooledEdges_.assign(reduced_->space.graph.edgeCount(), false);
    choose(pooledEdges_, reduced_->best.edges);
    choose(pooledEdges_, tree.edges);
    offer(std::move(tree));
    pooledTrees_ = (pooledTrees_ + 1) % kTreesPerPool;
    if (pooledTrees_ == 0 && !finished()) searchAmong(pooledEdges_);
  }

  AnnealingPlan annealingPlan() const {
    const Index paths = sizeOf(reduced_->space.goal.terminals);
    return sizeOf(reduced_->best.edges) < kEdgesInShortPath * paths ? kWithShortPaths
                                                                    : kWithLongPaths;
  }

  Tree annealBest() {
    const Steps steps = annealingPlan().stepsPerEdge * Steps{reduced_->space.graph.edgeCount()};
    const Budget::Share share(budget_, std::min(steps, budget_.left() / 5 * 2));
    const double hottest = kLeastStartTemperature + kStartTemperatures * random_.fraction();
    return anneal(reduced_->space, reduced_->best, hottest, kEndTemperature, random_);
  }

  void searchWindow() {
    const Tree& best = reduced_->best;
    const Graph& graph = reduced_->space.graph;
    const Index size = kSmallestWindow + random_.below(kWindowSizes);
    if (best.edges.size() < kFewestEdgesForWindows || graph.vertexCount() < 2 * size) return;
    search(Subproblem::around(reduced_->space, best, graph.edge(random_.pick(best.edges)).u, size));
  }

  void searchAmong(std::vector<bool> chosen) {
    choose(chosen, reduced_->best.edges);
    search(Subproblem::onEdges(reduced_->space, reduced_->best, std::move(chosen)));
  }

  void search(Subproblem subproblem) {
    Arena arena(std::move(subproblem), budget_);
    if (arena.problem.goal.terminals.empty()) return;
    const TreeSearchOptions silent{options_.whole};
    const Tree tree = TreeSearch(arena.space, {arena.best}, random_, silent).runBriefly();
    if (clearlyLess(tree.cost, arena.best.cost)) offer(arena.problem.lift(reduced_->space, tree));
  }

  TreeWorkspace& whole_;
  Budget& budget_;
  Random& random_;
  const TreeSearchOptions& options_;
  BoundedTree result_;
  /// What is left of the problem without the edges that cannot help.
  std::unique_ptr<Arena> reduced_;
  std::vector<bool> pooledEdges_;
  Index pooledTrees_ = 0;
};

}  // namespace

BoundedTree searchTree(TreeWorkspace& space, BoundedTree start, Random& random,
                       const TreeSearchOptions& options) {
  return TreeSearch(space, std::move(start), random, options).runFully();
}

}  // namespace prizeforest
