#include "bounds/ascent.h"

#include <algorithm>
#include <utility>

#include "common/parameters.h"
#include "model/numbers.h"

namespace prizeforest {
namespace {

/// A few units in the last place.
constexpr double kRounding = 1e-15;

}  // namespace

Ascent::Ascent(const Graph& graph, const Payers& payers, Budget& budget, double usable)
    : graph_(graph),
      payers_(payers),
      budget_(budget),
      usable_(usable),
      paths_(graph, budget),
      slack_(2 * graph.edges().size()),
      funds_(payers.size(), 0.0),
      listings_(payers.firstEndOf(payers.size())),
      firstListing_(graph.vertexCount(), kNone),
      flags_(graph.vertexCount()),
      heights_(graph.vertexCount(), 0.0) {
  reset();
}

void Ascent::reset() {
  budget_.spend(2 * Steps{graph_.edgeCount()} + graph_.vertexCount());
  for (Index way = 0; way < sizeOf(slack_); ++way)
    slack_[way] = usable_ * graph_.edges()[way / 2].cost;
}

void Ascent::close(Vertex vertex) {
  budget_.spend(graph_.arcs(vertex).size());
  for (const Arc& arc : graph_.arcs(vertex)) {
    slack(vertex, arc.to, arc.edge) = slack(arc.to, vertex, arc.edge) = kInfinity;
  }
}

// Small sets go first, since they use up the fewest arcs. A terminal whose set holds a growing one
// waits for that to finish, since it may well bring the root to both.
void Ascent::growTowards(Vertex root, std::span<const Vertex> terminals, const OnBall& onBall) {
  using namespace parameters::ascent;
  const double patience = terminals.size() > kManyTerminals ? kPatienceWithMany : kPatience;
  flags_[root].reachedFromRoot = ++growth_;
  queue_.clear();
  budget_.spend(8 * Steps{terminals.size()});
  for (const Vertex v : terminals) enqueue(v, sizeOf(graph_.arcs(v)));
  while (!queue_.empty() && !budget_.exhausted()) {
    const Vertex terminal = queue_.pop().item;
    flags_[terminal].queued = 0;
    const double largestSize = queue_.empty() ? kInfinity : patience * queue_.top().key;
    const Turn turn = skipSpent(firstListing_[terminal]) ? raise(terminal, largestSize) : Turn{};
    if (!ball_.levels.empty() && !onBall(ball_)) break;
    ball_.levels.clear();
    if (turn.leader != kNone) {
      follow(turn.leader, terminal);
    } else if (turn.finished) {
      wakeFollowers(terminal);
    } else {
      enqueue(terminal, turn.size);
    }
  }
  ball_.levels.clear();
}

const Ball& Ascent::growAlone(Vertex terminal) {
  ++growth_;
  raise(terminal, kInfinity);
  return ball_;
}

void Ascent::setFunds(Index payer, double amount) {
  if (std::exchange(funds_[payer], amount) > 0 || amount <= 0) return;
  Index place = payers_.firstEndOf(payer);
  for (const Vertex v : payers_.endsOf(payer)) {
    if (listings_[place].payer == kNone)
      listings_[place] = {payer, std::exchange(firstListing_[v], place)};
    ++place;
  }
}

bool Ascent::skipSpent(Index& link) {
  while (link != kNone && funds_[listings_[link].payer] <= 0)
    link = std::exchange(listings_[link], {}).next;
  return link != kNone;
}

void Ascent::enqueue(Vertex terminal, double size) {
  if (std::exchange(flags_[terminal].queued, growth_) != growth_) queue_.push(size, terminal);
}

void Ascent::follow(Vertex leader, Vertex follower) {
  Flags& flags = flags_[leader];
  if (std::exchange(flags.followed, growth_) != growth_) flags.firstFollower = kNone;
  flags_[follower].nextFollower = std::exchange(flags.firstFollower, follower);
}

void Ascent::wakeFollowers(Vertex leader) {
  if (std::exchange(flags_[leader].followed, 0) != growth_) return;
  for (Vertex v = flags_[leader].firstFollower; v != kNone; v = flags_[v].nextFollower)
    enqueue(v, 0);
}

// Many steps of the ascent at once: the sets are the balls of one backward search.
Ascent::Turn Ascent::raise(Vertex terminal, double largestSize) {
  using namespace parameters::ascent;
  Turn turn;
  double radius = 0;
  ball_.levels.clear();
  ball_.payments.clear();
  pool_.clear();
  deferred_.clear();
  paths_.clear();
  paths_.addSource(terminal);
  while (true) {
    const Vertex v = paths_.next();
    const double distance = v == kNone ? kInfinity : paths_.distance(v);
    if (distance > radius) {
      turn.finished = turn.size <= largestSize && !budget_.exhausted();
      if (turn.finished) radius = payUpTo(radius, distance);
      if (radius < distance && hasEnoughPayers()) turn.finished = false;
      if (radius < distance || v == kNone) break;
    }
    if (isReached(v)) {
      for (Vertex w = v; w != terminal;) flags_[w = paths_.previous(w)].reachedFromRoot = growth_;
      break;
    }
    if (flags_[v].queued == growth_) {
      turn.leader = v;
      break;
    }
    ball_.levels.push_back({v, distance});
    const Index most = pool_.size() < kPayersInHand ? kPayersAtOnce : 0;
    addPayersAt(v, &firstListing_[v], payers_.at(v).size() <= kFewPayers ? kFewPayers : most);
    turn.size += sizeOf(graph_.arcs(v));
    for (const Arc& arc : graph_.arcs(v))
      paths_.relax(v, arc, distance + slack(arc.to, v, arc.edge));
  }
  while (!ball_.levels.empty() && ball_.levels.back().height >= radius) ball_.levels.pop_back();
  for (Ball::Level& level : ball_.levels) level.height = radius - level.height;
  charge(ball_, 1);
  return turn;
}

// The richest pays first, but before it any payer that has no other use for what it has left.
void Ascent::addPayersAt(Vertex v, Index* link, Index most) {
  for (; skipSpent(*link); link = &listings_[*link].next) {
    if (most-- == 0) return deferred_.push_back({v, link});
    budget_.spend(10);
    const Index payer = listings_[*link].payer;
    const std::span<const Vertex> ends = payers_.endsOf(payer);
    const bool needsItElsewhere =
        ends.size() > 2 || !(ends.size() == 1 || isReached(ends[ends[0] == v ? 1 : 0]));
    pool_.push(payer == firstPayer ? -kInfinity
               : needsItElsewhere  ? 1 / funds_[payer]
                                   : -funds_[payer],
               payer);
  }
}

bool Ascent::hasEnoughPayers() const {
  return ball_.payments.size() > parameters::ascent::kPayersPerBall + 2 * ball_.levels.size();
}

/// Returns how far the pool has paid.
double Ascent::payUpTo(double radius, double goal) {
  for (;; pool_.pop()) {
    while (pool_.empty() && !deferred_.empty()) {
      const auto [v, link] = deferred_.back();
      deferred_.pop_back();
      addPayersAt(v, link, parameters::ascent::kPayersAtOnce);
    }
    if (pool_.empty() || hasEnoughPayers()) return radius;
    const Index payer = pool_.top().item;
    const double amount = std::min(funds_[payer], goal - radius);
    if (amount <= 0) continue;
    if (ball_.payments.empty() || ball_.payments.back().payer != payer)
      ball_.payments.push_back({payer, 0});
    ball_.payments.back().amount += amount;
    if (amount == goal - radius) {
      if (funds_[payer] < kInfinity) funds_[payer] -= amount;
      return goal;
    }
    funds_[payer] = 0;
    radius += amount;
  }
}

void Ascent::charge(const Ball& ball, double sign) {
  for (const auto& [v, height] : ball.levels) heights_[v] = height;
  for (const auto& [v, height] : ball.levels) {
    budget_.spend(2 + 2 * graph_.arcs(v).size());
    for (const Arc& arc : graph_.arcs(v)) {
      const double climb = height - heights_[arc.to];
      if (climb <= 0) continue;
      // An arc that the ball fills must come out full, whatever the rounding.
      double& left = slack(arc.to, v, arc.edge);
      left -= sign * climb;
      if (sign > 0 && left <= kRounding * ball.levels.front().height) left = 0;
    }
  }
  for (const Ball::Level& level : ball.levels) heights_[level.vertex] = 0;
}

/// Runs the search from the sources already given, along the arcs or against them.
void Ascent::searchBySlack(bool forwards) {
  for (Vertex v = paths_.next(); v != kNone; v = paths_.next()) {
    for (const Arc& arc : graph_.arcs(v)) {
      const double distance =
          paths_.distance(v) + (forwards ? slack(v, arc.to, arc.edge) : slack(arc.to, v, arc.edge));
      paths_.relax(v, arc, distance);
    }
  }
}

std::vector<double> Ascent::detours(std::span<const Ball::Level> starts,
                                    std::span<const Vertex> ends) {
  paths_.clear();
  for (const auto& [v, height] : starts) paths_.addSource(v, height);
  searchBySlack(true);
  std::vector<double> fromStart(graph_.vertexCount());
  for (Vertex v = 0; v < graph_.vertexCount(); ++v) fromStart[v] = paths_.distance(v);

  paths_.clear();
  for (const Vertex v : ends) {
    if (fromStart[v] < kInfinity) paths_.addSource(v);
  }
  searchBySlack(false);
  budget_.spend(3 * Steps{graph_.edgeCount()});
  std::vector<double> least(graph_.edgeCount());
  for (EdgeId id = 0; id < graph_.edgeCount(); ++id) {
    const auto through = [&](Vertex tail, Vertex head) {
      return fromStart[tail] + slack(tail, head, id) + paths_.distance(head);
    };
    const Edge& edge = graph_.edge(id);
    least[id] = std::min(through(edge.u, edge.v), through(edge.v, edge.u));
  }
  return least;
}

}  // namespace prizeforest
