#include "search/tree/tree_search.h"

#include <algorithm>
#include <array>
#include <utility>

#include "common/parameters.h"
#include "search/tree/anneal.h"
#include "search/tree/branch_and_bound.h"
#include "search/tree/perturb.h"
#include "search/tree/tree_moves.h"

namespace prizeforest {
namespace {

using namespace parameters::tree_search;

void keep(Fates& fates, std::span<const EdgeId> edges) {
  for (const EdgeId id : edges) fates[id] = Fate::kKeep;
}

class TreeSearch {
 public:
  TreeSearch(Kernel& kernel, Random& random)
      : kernel_(kernel), budget_(kernel.space().budget), random_(random) {}

  /// The methods take turns, each with its share of the work.
  void run() {
    if (!kernel_.isFinished()) {
      const Budget::Share share(budget_, budget_.partOfLeft(kFirstDescentPart));
      kernel_.offer(descend(space(), best()));
    }
    std::array<double, kMethodCount> charged{};
    while (!kernel_.isFinished()) {
      const auto method =
          static_cast<Method>(std::min_element(charged.begin(), charged.end()) - charged.begin());
      const Steps before = budget_.spent();
      const Index edgeCount = graph().edgeCount();
      budget_.spend(1000);
      takeTurn(method);
      // A turn that shrinks the kernel makes all later ones cheaper, and so is free.
      if (graph().edgeCount() < edgeCount) {
        pooledTrees_ = 0;
      } else {
        charged[method] += static_cast<double>(budget_.spent() - before) / shareOf(method);
      }
    }
  }

 private:
  enum Method : Index { kBound, kRestart, kShake, kWindow, kAnneal, kBranch, kMethodCount };

  TreeWorkspace& space() { return kernel_.space(); }
  const Graph& graph() const { return kernel_.graph(); }
  const Tree& best() const { return kernel_.best(); }

  void takeTurn(Method method) {
    switch (method) {
      case kBound: return followBound();
      case kRestart: return pool(regrow(space(), best(), {}, random_));
      case kShake: return pool(shake(space(), best(), random_));
      case kWindow: return searchWindow();
      case kAnneal: return pool(annealBest());
      default: return branch();
    }
  }

  double shareOf(Method method) {
    if (method == kAnneal) return annealingPlan().share;
    return method == kRestart || method == kBranch ? kLesserShare : 1;
  }

  /// Good trees tend to lie among the edges whose bounds are lowest.
  void followBound() {
    const DualBounds bounds = kernel_.raiseBound(random_);
    if (kernel_.isFinished() || kernel_.reduceBy(bounds)) return;
    const double gap = kernel_.target() - bounds.overall;
    const double limit = bounds.overall + gap * kPromisingPartOfGap * random_.fraction();
    Fates fates;
    for (const double bound : bounds.withEdge)
      fates.push_back(clearlyLess(limit, bound) ? Fate::kDelete : Fate::kKeep);
    searchAmong(std::move(fates));
    kernel_.reduceBy(bounds);
  }

  /// Each try may take longer than all before it.
  void branch() {
    const double gap = kernel_.result().tree.cost - kernel_.result().lowerBound;
    if (gap > kWidestGapToBranch * kernel_.target()) return pool(annealBest());
    const Budget::Share share(budget_,
                              std::min(budget_.left() / 4, 2 * (budget_.spent() - start_)));
    branchAndBound(kernel_, random_);
  }

  /// Descends from the tree. Every few trees, searches among the edges of them all.
  void pool(Tree tree) {
    tree = descend(space(), std::move(tree));
    if (pooledTrees_ == 0) pool_.assign(graph().edgeCount(), Fate::kDelete);
    keep(pool_, best().edges);
    keep(pool_, tree.edges);
    kernel_.offer(std::move(tree));
    pooledTrees_ = (pooledTrees_ + 1) % kTreesPerPool;
    if (pooledTrees_ == 0 && !kernel_.isFinished()) searchAmong(pool_);
  }

  AnnealingPlan annealingPlan() {
    const Index paths = sizeOf(space().goal.terminals);
    return sizeOf(best().edges) < kEdgesInShortPath * paths ? kWithShortPaths : kWithLongPaths;
  }

  Tree annealBest() {
    const Steps steps = annealingPlan().stepsPerEdge * Steps{graph().edgeCount()};
    const Budget::Share share(budget_, std::min(steps, budget_.left() / 5 * 2));
    const double hottest = kLeastStartTemperature + kStartTemperatures * random_.fraction();
    return anneal(space(), best(), hottest, kEndTemperature, random_);
  }

  /// Searches among the vertices nearest to one of the tree's, with the rest of the tree fixed.
  void searchWindow() {
    const Index size = kSmallestWindow + random_.below(kWindowSizes);
    if (best().edges.size() < kFewestEdgesForWindows || graph().vertexCount() < 2 * size) return;
    PathSearch& paths = space().paths;
    paths.clear();
    paths.addSource(graph().edge(random_.pick(best().edges)).u);
    for (Vertex v = paths.next(); v != kNone && paths.reached().size() < size; v = paths.next())
      paths.scan(v);

    Restriction window{space().goal.prize, Fates(graph().edgeCount(), Fate::kDelete)};
    for (const EdgeId id : best().edges) window.fates[id] = Fate::kContract;
    for (const Vertex v : paths.reached()) {
      for (const Arc& arc : graph().arcs(v)) {
        if (paths.source(arc.to) != kNone) window.fates[arc.edge] = Fate::kKeep;
      }
    }
    for (const EdgeId id : best().edges) {
      const Edge& edge = graph().edge(id);
      if (window.fates[id] == Fate::kContract)
        window.prizes[edge.u] = window.prizes[edge.v] = kInfinity;
    }
    search(std::move(window));
  }

  void searchAmong(Fates fates) {
    keep(fates, best().edges);
    search({space().goal.prize, std::move(fates)});
  }

  /// A subproblem is small, so the bound often settles it.
  void search(Restriction restriction) {
    Kernel part(kernel_, std::move(restriction));
    ascendAndReduce(part, random_);
    kernel_.offer(part.result().tree);
  }

  Kernel& kernel_;
  Budget& budget_;
  Random& random_;
  Steps start_ = budget_.spent();
  /// Keeps the edges of the last few trees.
  Fates pool_;
  Index pooledTrees_ = 0;
};

}  // namespace

BoundedTree searchTree(TreeWorkspace& space, BoundedTree start, bool isWhole, Random& random,
                       const OnBetterTree& onBetter) {
  const Cutoff cutoff{start.tree.cost, isWhole};
  if (cutoff.isReachedBy(start.lowerBound)) return start;
  Kernel kernel(space, std::move(start), {space.goal.prize, Fates(space.graph.edgeCount())}, cutoff,
                onBetter);
  TreeSearch(kernel, random).run();
  return kernel.result();
}

}  // namespace prizeforest
