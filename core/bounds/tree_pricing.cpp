#include "bounds/tree_pricing.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "bounds/tree_classes.h"
#include "common/parameters.h"
#include "common/random.h"
#include "model/numbers.h"

namespace prizeforest {
namespace {

constexpr double kBeyond = 1e-9;

}  // namespace

TreePricing::TreePricing(const Graph& graph, const Payers& demands, std::vector<double> shares,
                         double reserve, Budget& budget, Certificate* log)
    : graph_(graph),
      demands_(demands),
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
  // In the given order, the last vertices of a traffic matrix would pay for all the others.
  order_.resize(demands.size());
  std::iota(order_.begin(), order_.end(), Index{0});
  Random().shuffle(order_);
  for (const Index id : order_) {
    refresh(id);
    totalShares_ += shares_[id];
    tolerance_ = std::max(tolerance_, shares_[id] * kTolerance / 100);
  }
}

double TreePricing::price(const TreeClass& treeClass, double enough, Steps steps) {
  current_ = treeClass;
  ascent_.firstPayer = treeClass.demand;
  const auto isEnough = [&] { return excess() <= enough + tolerance_; };
  if (stepsAfresh_ > 0 && !isEnough()) {
    const Budget::Share share(budget_, steps);
    remove(ballsAt_[treeClass.vertex]);
    depths_[treeClass.vertex] = 0;
    grow(enough);
  }
  if (!isEnough() && isRestartWorthIt(excess() - enough, steps)) {
    const Budget::Share share(budget_, budget_.left() / 2);
    const Steps before = budget_.spent();
    startAfresh();
    grow(enough);
    stepsAfresh_ = std::max(stepsAfresh_, budget_.spent() - before);
  }
  return excess();
}

bool TreePricing::isRestartWorthIt(double gain, Steps steps) const {
  using namespace parameters::forest_bound;
  if (budget_.left() / kRestartsInHand < stepsAfresh_) return false;
  return stepsAfresh_ <= steps ||
         gain * static_cast<double>(budget_.left()) >
             kLeastReturn * totalShares_ * static_cast<double>(stepsAfresh_);
}

double TreePricing::shortfall() {
  budget_.spend(4 + 2 * Steps{short_.size()});
  std::erase_if(short_,
                [&](Index id) { return !(isShort_[id] = !gone_[id] && shares_[id] > paid_[id]); });
  double sum = 0;
  for (const Index id : short_) sum += shares_[id] - paid_[id];
  return sum;
}

// A tree enters each set that a demand of its own has paid for, unless the set holds its root.
// The class's own demand is sure to be served, so all that it has paid counts.
double TreePricing::excess() {
  double sum = shortfall() + depths_[current_.vertex];
  if (current_.demand != kNone)
    sum -= std::max(0.0, paid_[current_.demand] - shares_[current_.demand]);
  return sum;
}

void TreePricing::grow(double enough) {
  // Aiming a little further keeps rounding from leaving a trace of the excess.
  double missing = excess() - enough;
  const double aim = missing * kBeyond;
  missing += aim;
  std::vector<Vertex> terminals;
  const auto addEndsOf = [&](Index id) {
    for (const Vertex v : demands_.endsOf(id)) terminals.push_back(v);
  };
  std::for_each(short_.begin(), short_.end(), addEndsOf);
  const DemandId own = current_.demand;
  if (own != kNone) {
    addEndsOf(own);
    ascent_.setFunds(own, missing);
  }
  ascent_.growTowards(current_.vertex, terminals, [&](const Ball& ball) {
    keep(ball);
    missing -= ball.levels.front().height;
    if (own != kNone) ascent_.setFunds(own, missing);
    return missing > aim / 2;
  });
}

void TreePricing::keep(const Ball& ball) {
  budget_.spend(40 + 3 * Steps{ball.levels.size()});
  for (const auto& [v, height] : ball.levels) {
    depths_[v] += height;
    if (!demands_.at(v).empty() || isJunction(graph_, v)) ballsAt_[v].push_back(sizeOf(balls_));
  }
  for (const auto& [id, amount] : ball.payments) {
    paid_[id] += amount;
    ballsOf_[id].push_back(sizeOf(balls_));
  }
  // Whoever has paid all, perhaps in several parts, must not be left short by rounding.
  for (const auto& [id, amount] : ball.payments) {
    if (ascent_.funds(id) <= 0 && id != current_.demand)
      shares_[id] = std::min(shares_[id], paid_[id]);
  }
  balls_.push_back({ball, place_});
}

void TreePricing::remove(std::vector<Index>& balls) {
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

void TreePricing::forget(Index ball) {
  Certificate::UsedBall used = std::exchange(balls_[ball], {});
  used.until = place_;
  if (log_ != nullptr && !used.ball.levels.empty() && used.from < place_)
    log_->balls.push_back(std::move(used));
}

void TreePricing::startAfresh() {
  for (Index ball = 0; ball < sizeOf(balls_); ++ball) forget(ball);
  balls_.clear();
  for (std::vector<Index>& balls : ballsAt_) balls.clear();
  std::fill(depths_.begin(), depths_.end(), 0.0);
  budget_.spend(4 * Steps{order_.size()});
  for (const Index id : order_) {
    ballsOf_[id].clear();
    paid_[id] = 0;
    refresh(id);
  }
  ascent_.reset();
  for (const Vertex v : closed_) ascent_.close(v);
}

void TreePricing::refresh(Index demand) {
  ascent_.setFunds(demand, gone_[demand] ? 0 : shares_[demand] - paid_[demand]);
  if (ascent_.funds(demand) <= 0 || isShort_[demand]) return;
  isShort_[demand] = true;
  short_.push_back(demand);
}

// The class's own share goes last, since lowering it is no help to later classes.
void TreePricing::lower(double amount) {
  double others = 0;
  for (const Index id : short_) others += id == current_.demand ? 0 : shares_[id] - paid_[id];
  const double kept = amount < others ? 1 - amount / others : 0;
  for (const Index id : short_) {
    if (id == current_.demand) continue;
    shares_[id] = paid_[id] + kept * (shares_[id] - paid_[id]);
    ascent_.setFunds(id, shares_[id] - paid_[id]);
  }
  if (amount <= others || current_.demand == kNone) return;
  double& own = shares_[current_.demand];
  own = std::max(std::min(own, paid_[current_.demand]), own - (amount - others));
}

void TreePricing::leave(const TreeClass& treeClass) {
  ++place_;
  if (log_ != nullptr) log_->classes.push_back(treeClass);
  const auto retire = [&](Index id) {
    gone_[id] = true;
    ascent_.setFunds(id, 0);
    remove(ballsOf_[id]);
  };
  if (treeClass.demand != kNone) return retire(treeClass.demand);
  const bool isHub = treeClass.kind == TreeClass::Kind::kHub;
  for (const Index id : demands_.at(treeClass.vertex)) {
    if (isHub || demands_.endsOf(id).size() == 1) retire(id);
  }
  if (!isHub) return;
  closed_.push_back(treeClass.vertex);
  ascent_.close(treeClass.vertex);
}

}  // namespace prizeforest
