#include "improve/bounds/tree_prover.h"

#include <algorithm>
#include <utility>

#include "model/numbers.h"

namespace prizeforest {
namespace {

constexpr double kBeyond = 1e-9;

}  // namespace

TreeProver::TreeProver(const Graph& graph, const Payers& demands, std::vector<double> shares,
                       double reserve, Budget& budget, Certificate* log)
    : demands_(demands),
      budget_(budget),
      ascent_(graph, demands, budget, 1 - reserve),
      log_(log),
      shares_(std::move(shares)),
      paid_(demands.size(), 0.0),
      gone_(demands.size()),
      isShort_(demands.size()),
      ballsAt_(graph.vertexCount()),
      ballsOf_(demands.size()),
      depths_(graph.vertexCount(), 0.0) {
  if (log != nullptr) {
    *log = {};
    log->reserve = reserve;
  }
  for (Index id = 0; id < demands.size(); ++id) {
    refresh(id);
    trifle_ = std::max(trifle_, shares_[id] * kTolerance / 100);
  }
}

double TreeProver::prove(const TreeName& name, double enough, Steps steps) {
  // With fewer left than this, growing afresh would starve the names to come.
  constexpr Steps kFreshGrowthsInHand = 12;
  name_ = name;
  ascent_.firstPayer = name.demand;
  const auto isEnough = [&] { return excess() <= enough + trifle_; };
  if (stepsAfresh_ > 0 && !isEnough()) {
    const Budget::Share share(budget_, steps);
    remove(ballsAt_[name.vertex]);
    depths_[name.vertex] = 0;
    grow(enough);
  }
  if (!isEnough() && budget_.left() / kFreshGrowthsInHand >= stepsAfresh_) {
    const Budget::Share share(budget_, budget_.left() / 2);
    const Steps before = budget_.spent();
    startAfresh();
    grow(enough);
    stepsAfresh_ = std::max(stepsAfresh_, budget_.spent() - before);
  }
  return excess();
}

double TreeProver::shortfall() {
  budget_.spend(4 + 2 * Steps{short_.size()});
  std::erase_if(short_,
                [&](Index id) { return !(isShort_[id] = !gone_[id] && shares_[id] > paid_[id]); });
  double sum = 0;
  for (const Index id : short_) sum += shares_[id] - paid_[id];
  return sum;
}

// A tree enters each set that a demand of its own has paid for, unless the set holds its root.
// The name's own demand is sure to be served, so all that it has paid counts.
double TreeProver::excess() {
  double sum = shortfall() + depths_[name_.vertex];
  if (name_.demand != kNone) sum -= std::max(0.0, paid_[name_.demand] - shares_[name_.demand]);
  return sum;
}

void TreeProver::grow(double enough) {
  // Aiming a little further keeps rounding from leaving a trace of the excess.
  double missing = excess() - enough;
  const double aim = missing * kBeyond;
  missing += aim;
  std::vector<Vertex> terminals;
  const auto addEndsOf = [&](Index id) {
    for (const Vertex v : demands_.endsOf(id)) terminals.push_back(v);
  };
  std::for_each(short_.begin(), short_.end(), addEndsOf);
  const DemandId own = name_.demand;
  if (own != kNone) {
    addEndsOf(own);
    ascent_.unspent[own] = missing;
  }
  ascent_.growTowards(name_.vertex, terminals, [&](const Ball& ball) {
    keep(ball);
    missing -= ball.levels.front().height;
    if (own != kNone) ascent_.unspent[own] = missing;
    return missing > aim / 2;
  });
}

void TreeProver::keep(const Ball& ball) {
  budget_.spend(40 + 3 * Steps{ball.levels.size()});
  for (const auto& [v, height] : ball.levels) {
    depths_[v] += height;
    if (!demands_.at(v).empty()) ballsAt_[v].push_back(sizeOf(balls_));
  }
  for (const auto& [id, amount] : ball.payments) {
    paid_[id] += amount;
    ballsOf_[id].push_back(sizeOf(balls_));
  }
  // Whoever has paid all, perhaps in several parts, must not be left short by rounding.
  for (const auto& [id, amount] : ball.payments) {
    if (ascent_.unspent[id] <= 0 && id != name_.demand)
      shares_[id] = std::min(shares_[id], paid_[id]);
  }
  balls_.push_back({ball, place_});
}

void TreeProver::remove(std::vector<Index>& balls) {
  for (const Index number : std::exchange(balls, {})) {
    const Ball& ball = balls_[number].ball;
    ascent_.lift(ball);
    for (const auto& [v, height] : ball.levels) depths_[v] -= height;
    for (const auto& [id, amount] : ball.payments) {
      paid_[id] = std::max(0.0, paid_[id] - amount);
      refresh(id);
    }
    forget(number);
  }
}

void TreeProver::forget(Index ball) {
  Certificate::UsedBall used = std::exchange(balls_[ball], {});
  used.until = place_;
  if (log_ != nullptr && !used.ball.levels.empty() && used.from < place_)
    log_->balls.push_back(std::move(used));
}

void TreeProver::startAfresh() {
  for (Index ball = 0; ball < sizeOf(balls_); ++ball) forget(ball);
  balls_.clear();
  for (std::vector<Index>& balls : ballsAt_) balls.clear();
  std::fill(depths_.begin(), depths_.end(), 0.0);
  for (Index id = 0; id < demands_.size(); ++id) {
    ballsOf_[id].clear();
    paid_[id] = 0;
    refresh(id);
  }
  ascent_.reset();
  for (const Vertex v : closed_) ascent_.close(v);
}

void TreeProver::refresh(Index demand) {
  ascent_.unspent[demand] = gone_[demand] ? 0 : shares_[demand] - paid_[demand];
  if (ascent_.unspent[demand] <= 0 || isShort_[demand]) return;
  isShort_[demand] = true;
  short_.push_back(demand);
}

// The name's own share goes last, since lowering it is no help to later names.
void TreeProver::lower(double amount) {
  double others = 0;
  for (const Index id : short_) others += id == name_.demand ? 0 : shares_[id] - paid_[id];
  const double kept = amount < others ? 1 - amount / others : 0;
  for (const Index id : short_) {
    if (id == name_.demand) continue;
    shares_[id] = paid_[id] + kept * (shares_[id] - paid_[id]);
    ascent_.unspent[id] = shares_[id] - paid_[id];
  }
  if (amount <= others || name_.demand == kNone) return;
  double& own = shares_[name_.demand];
  own = std::max(std::min(own, paid_[name_.demand]), own - (amount - others));
}

std::vector<double> TreeProver::detours(double limit) {
  std::vector<Vertex> leaves;
  for (Index id = 0; id < demands_.size(); ++id) {
    if (!gone_[id])
      leaves.insert(leaves.end(), demands_.endsOf(id).begin(), demands_.endsOf(id).end());
  }
  return ascent_.detours(std::vector<Ball::Level>{{name_.vertex, 0}}, leaves, limit);
}

void TreeProver::leave(const TreeName& name) {
  ++place_;
  if (log_ != nullptr) log_->names.push_back(name);
  const auto retire = [&](Index id) {
    gone_[id] = true;
    ascent_.unspent[id] = 0;
    remove(ballsOf_[id]);
  };
  if (name.demand != kNone) return retire(name.demand);
  const bool isHub = name.kind == TreeName::Kind::kHub;
  for (const Index id : demands_.at(name.vertex)) {
    if (isHub || demands_.endsOf(id).size() == 1) retire(id);
  }
  if (!isHub) return;
  closed_.push_back(name.vertex);
  ascent_.close(name.vertex);
}

}  // namespace prizeforest
