#pragma once

#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "bounds/payers.h"
#include "common/path_search.h"
#include "model/certificate.h"

namespace prizeforest {

/// Wong's dual ascent on the directed cuts. A terminal raises the price of the set of vertices that
/// reach it by saturated arcs, for as long as a payer in that set has something left.
///
/// Invariant: no arc is charged more than it costs. A tree that is directed away from a vertex
/// outside such a set enters the set, or else misses the payer. So it costs at least what its
/// payers have paid, plus the slack of its arcs.
class Ascent {
 public:
  /// Hears of each ball once it is charged, and says whether to go on.
  using OnBall = std::function<bool(const Ball&)>;

  /// Only the part `usable` of each edge's cost is charged.
  Ascent(const Graph& graph, const Payers& payers, Budget& budget, double usable = 1);

  /// Takes all charges off the arcs.
  void reset();
  /// Takes one ball's charges off the arcs.
  void lift(const Ball& ball) { charge(ball, -1); }
  /// No tree uses this vertex any more, until the next reset.
  void close(Vertex vertex);

  /// Grows the terminals' sets until the root reaches each, or its payers or the budget run out.
  void growTowards(Vertex root, std::span<const Vertex> terminals, const OnBall& onBall);
  /// One ball, which stops at no root.
  const Ball& growAlone(Vertex terminal);

  /// For each edge, the least slack on a path through it from one of `starts`, whose heights count
  /// as slack, to one of `ends`.
  std::vector<double> detours(std::span<const Ball::Level> starts, std::span<const Vertex> ends);

  /// What a payer may still pay.
  double funds(Index payer) const { return funds_[payer]; }
  void setFunds(Index payer, double amount);

  /// Pays before all others.
  Index firstPayer = kNone;

 private:
  struct Turn {
    /// The arcs at the set's vertices.
    double size = 0;
    bool finished = true;
    /// A growing terminal that the set has come to hold, or kNone.
    Vertex leader = kNone;
  };

  /// A flag is set while it equals `growth_`.
  struct Flags {
    Index reachedFromRoot = 0;
    Index queued = 0;
    Index followed = 0;
    Vertex firstFollower = kNone;
    Vertex nextFollower = kNone;
  };

  /// One vertex of a payer, in that vertex's list of the payers that may have funds.
  struct Listing {
    Index payer = kNone;
    Index next = kNone;
  };

  double& slack(Vertex tail, Vertex head, EdgeId edge) {
    return slack_[2 * edge + static_cast<Index>(tail < head)];
  }
  bool isReached(Vertex v) const { return flags_[v].reachedFromRoot == growth_; }

  /// Unlinks the payers without funds that `link` leads to. Returns whether one with funds follows.
  bool skipSpent(Index& link);
  void enqueue(Vertex terminal, double size);
  void follow(Vertex leader, Vertex follower);
  void wakeFollowers(Vertex leader);
  Turn raise(Vertex terminal, double largestSize);
  void addPayersAt(Vertex v, Index* link, Index most);
  bool hasEnoughPayers() const;
  double payUpTo(double radius, double goal);
  void charge(const Ball& ball, double sign);
  void searchBySlack(bool forwards);

  const Graph& graph_;
  const Payers& payers_;
  Budget& budget_;
  double usable_;
  PathSearch paths_;
  /// For each edge and direction, the cost that is not yet charged.
  std::vector<double> slack_;
  std::vector<double> funds_;
  /// In the order of the payers' ends. One that is in no list has no payer.
  std::vector<Listing> listings_;
  std::vector<Index> firstListing_;
  std::vector<Flags> flags_;
  Index growth_ = 0;
  MinHeap<Vertex> queue_;
  /// The payers of the set in hand, the next first.
  MinHeap<Index> pool_;
  /// Where the lists of its vertices go on, that have more payers than were needed so far.
  std::vector<std::pair<Vertex, Index*>> deferred_;
  Ball ball_;
  /// Zero but while a ball is charged.
  std::vector<double> heights_;
};

}  // namespace prizeforest
