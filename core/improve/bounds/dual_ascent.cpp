#include "improve/bounds/dual_ascent.h"

#include <algorithm>
#include <utility>

namespace prizeforest {
namespace {

/// Each terminal raises the dual of the set of vertices that reach it by saturated arcs. No arc
/// is charged more than its cost, and no terminal spends more than its prize. A tree that is
/// directed away from a vertex outside such a set enters the set or pays the prize. So it costs at
/// least the duals of all sets without that vertex, plus what is left of its arcs' costs.
class DualAscent {
 public:
  DualAscent(const Graph& graph, const TreeGoal& goal, Vertex root, Budget& budget)
      : graph_(graph),
        goal_(goal),
        budget_(budget),
        paths_(graph, budget),
        root_(root),
        rootIsFree_(goal.prize[root] < kInfinity),
        unspent_(goal.prize),
        reachedFromRoot_(graph_.vertexCount()),
        growing_(graph_.vertexCount()),
        shortfall_(graph_.vertexCount(), 0.0) {
    budget.spend(2 * Steps{graph_.edgeCount()} + graph_.vertexCount());
    slack_.reserve(2 * graph_.edges().size());
    for (const Edge& edge : graph_.edges()) slack_.insert(slack_.end(), 2, edge.cost);
  }

  DualBounds run() {
    growTowardsRoot();
    if (rootIsFree_) growAroundRoot();
    DualBounds bounds{std::max(0.0, total_ - worstShortfall()), {}};
    if (!budget_.exhausted()) bounds.withEdge = boundsWithEdges(bounds.overall);
    return bounds;
  }

 private:
  struct Turn {
    double raised = 0;
    /// The arcs at the set's vertices.
    double size = 0;
    bool finished = true;
    /// A growing terminal that the set has come to hold, or kNone.
    Vertex leader = kNone;
  };

  /// A terminal keeps its turn until its set is this much larger than the next one's.
  static constexpr double kPatience = 1.2;

  double& slack(Vertex tail, Vertex head, EdgeId edge) {
    return slack_[2 * edge + static_cast<Index>(tail < head)];
  }

  /// Small sets first, since they use up the fewest arcs. A terminal whose set holds a growing one
  /// waits for that to finish, since it may well bring the root to both.
  void growTowardsRoot() {
    reachedFromRoot_[root_] = true;
    std::vector<Vertex> firstFollower(graph_.vertexCount(), kNone);
    std::vector<Vertex> nextFollower(graph_.vertexCount(), kNone);
    MinHeap<Vertex> queue;
    const auto enqueue = [&](Vertex terminal, double size) {
      growing_[terminal] = true;
      queue.push(size, terminal);
    };
    for (const Vertex v : goal_.terminals) {
      if (v != root_) enqueue(v, sizeOf(graph_.arcs(v)));
    }
    while (!queue.empty() && !budget_.exhausted()) {
      const Vertex terminal = queue.pop().item;
      growing_[terminal] = false;
      const Turn turn = raise(terminal, queue.empty() ? kInfinity : kPatience * queue.top().key);
      total_ += turn.raised;
      for (const Vertex v : inside_) shortfall_[v] += turn.raised - paths_.distance(v);
      if (turn.leader != kNone) {
        nextFollower[terminal] = std::exchange(firstFollower[turn.leader], terminal);
      } else if (!turn.finished) {
        enqueue(terminal, turn.size);
      } else {
        for (Vertex v = firstFollower[terminal]; v != kNone; v = nextFollower[v]) enqueue(v, 0);
      }
    }
  }

  /// Sets that hold the root add nothing for trees through it, but make up others' shortfall.
  void growAroundRoot() {
    reachedFromRoot_.assign(graph_.vertexCount(), false);
    MinHeap<Vertex> richest;
    for (const Vertex v : goal_.terminals) {
      if (unspent_[v] > 0) richest.push(v == root_ ? -kInfinity : -unspent_[v], v);
    }
    while (!richest.empty() && !budget_.exhausted()) {
      const Vertex terminal = richest.pop().item;
      unspent_[terminal] = std::min(unspent_[terminal], worstShortfall());
      if (unspent_[terminal] <= total_ * kTolerance) break;
      const double raised = raise(terminal, kInfinity).raised;
      budget_.spend(2 * Steps{goal_.terminals.size()});
      for (const Vertex v : goal_.terminals) {
        shortfall_[v] -= std::min(raised, paths_.distance(v));
      }
    }
  }

  double worstShortfall() const {
    double worst = 0;
    if (!rootIsFree_) return worst;
    for (const Vertex v : goal_.terminals) worst = std::max(worst, shortfall_[v]);
    return worst;
  }

  /// Many steps of the ascent at once: the sets are the balls of one backward search.
  Turn raise(Vertex terminal, double largestSize) {
    Turn turn;
    inside_.clear();
    paths_.clear();
    paths_.addSource(terminal);
    while (true) {
      const Vertex v = paths_.next();
      const double distance = v == kNone ? kInfinity : paths_.distance(v);
      if (distance > turn.raised && (turn.size > largestSize || budget_.exhausted())) {
        turn.finished = false;
        break;
      }
      turn.raised = std::min(distance, unspent_[terminal]);
      if (distance >= unspent_[terminal]) break;
      if (reachedFromRoot_[v]) {
        for (Vertex w = v; w != terminal;) reachedFromRoot_[w = paths_.previous(w)] = true;
        break;
      }
      if (growing_[v]) {
        turn.leader = v;
        break;
      }
      inside_.push_back(v);
      turn.size += sizeOf(graph_.arcs(v));
      for (const Arc& arc : graph_.arcs(v)) {
        paths_.relax(v, arc, distance + slack(arc.to, v, arc.edge));
      }
    }
    unspent_[terminal] -= turn.raised;
    if (turn.raised > 0) chargeArcs(turn.raised);
    return turn;
  }

  void chargeArcs(double radius) {
    for (const Vertex v : inside_) {
      const double from = paths_.distance(v);
      budget_.spend(2 + 2 * graph_.arcs(v).size());
      for (const Arc& arc : graph_.arcs(v)) {
        const double until = std::min(radius, paths_.distance(arc.to));
        double& left = slack(arc.to, v, arc.edge);
        if (from < until) left = std::max(0.0, from + left - until);
      }
    }
  }

  /// Runs the search from the sources already given, along the arcs or against them.
  void searchBySlack(bool forwards) {
    for (Vertex v = paths_.next(); v != kNone; v = paths_.next()) {
      for (const Arc& arc : graph_.arcs(v)) {
        const double length = forwards ? slack(v, arc.to, arc.edge) : slack(arc.to, v, arc.edge);
        paths_.relax(v, arc, paths_.distance(v) + length);
      }
    }
  }

  /// A tree with an arc holds a path to it from the tree's root, and one from it to a terminal.
  std::vector<double> boundsWithEdges(double overall) {
    const double worst = worstShortfall();
    paths_.clear();
    for (const Vertex v : goal_.terminals) {
      if (rootIsFree_ || v == root_) paths_.addSource(v, worst - shortfall_[v]);
    }
    searchBySlack(true);
    std::vector<double> fromRoot(graph_.vertexCount());
    for (Vertex v = 0; v < graph_.vertexCount(); ++v) fromRoot[v] = paths_.distance(v);

    paths_.clear();
    for (const Vertex v : goal_.terminals) {
      if (rootIsFree_ || v != root_) paths_.addSource(v);
    }
    searchBySlack(false);
    budget_.spend(3 * Steps{graph_.edgeCount()});
    const double base = std::min(overall, total_ - worst);
    std::vector<double> bounds(graph_.edgeCount());
    for (EdgeId id = 0; id < graph_.edgeCount(); ++id) {
      const auto through = [&](Vertex tail, Vertex head) {
        return fromRoot[tail] + slack(tail, head, id) + paths_.distance(head);
      };
      const Edge& edge = graph_.edge(id);
      bounds[id] = base + std::min(through(edge.u, edge.v), through(edge.v, edge.u));
    }
    return bounds;
  }

  const Graph& graph_;
  const TreeGoal& goal_;
  Budget& budget_;
  PathSearch paths_;
  Vertex root_;
  bool rootIsFree_;
  /// For each edge and direction, the cost that is not yet charged.
  std::vector<double> slack_;
  std::vector<double> unspent_;
  std::vector<bool> reachedFromRoot_;
  /// The terminals that are queued for a turn.
  std::vector<bool> growing_;
  /// The sum of the duals of the sets without the root.
  double total_ = 0;
  /// For each vertex, by how much the duals of the sets without it fall short of `total_`.
  std::vector<double> shortfall_;
  /// The vertices of the last turn's largest set.
  std::vector<Vertex> inside_;
};

}  // namespace

DualBounds ascend(const Graph& graph, const TreeGoal& goal, Vertex root, Budget& budget) {
  return DualAscent(graph, goal, root, budget).run();
}

}  // namespace prizeforest
