#include "support/tableau_solver.h"

#include <cmath>
#include <numeric>
#include <utility>

#include "model/numbers.h"

namespace prizeforest::testing {
namespace {

constexpr double kNegligible = 1e-9;

/// Its variables are the columns, and then each row's surplus.
struct Tableau {
  /// The row whose variable is out of its bounds, or kNone.
  Index leaving() const {
    Index chosen = kNone;
    for (Index row = 0; row < sizeOf(basic); ++row) {
      const Index v = basic[row];
      const bool outside = value[v] < lower[v] - kNegligible || value[v] > upper[v] + kNegligible;
      if (outside && (chosen == kNone || v < basic[chosen])) chosen = row;
    }
    return chosen;
  }

  /// The place of the free variable that moves the row's by this sign most cheaply, or kNone.
  Index entering(Index row, double sign) const {
    Index chosen = kNone;
    double least = kInfinity;
    for (Index place = 0; place < sizeOf(free); ++place) {
      const Index v = free[place];
      const double rate = rates[row][place] * sign * (value[v] == lower[v] ? 1 : -1);
      if (lower[v] == upper[v] || rate <= kNegligible) continue;
      const double ratio = std::abs(rates.back()[place]) / rate;
      if (ratio < least - kNegligible || (ratio < least + kNegligible && v < free[chosen])) {
        least = ratio;
        chosen = place;
      }
    }
    return chosen;
  }

  void pivot(Index row, Index place, double target) {
    std::vector<double>& pivotRow = rates[row];
    const double rate = pivotRow[place];
    const double step = (target - value[basic[row]]) / rate;
    for (Index i = 0; i < sizeOf(basic); ++i) value[basic[i]] += step * rates[i][place];
    value[free[place]] += step;
    value[basic[row]] = target;
    std::vector<Index> used;
    for (Index j = 0; j < sizeOf(free); ++j) {
      pivotRow[j] = j == place ? 1 / rate : -pivotRow[j] / rate;
      if (pivotRow[j] != 0) used.push_back(j);
    }
    for (std::vector<double>& other : rates) {
      if (&other == &pivotRow || other[place] == 0) continue;
      const double factor = std::exchange(other[place], 0.0);
      for (const Index j : used) other[j] += factor * pivotRow[j];
    }
    std::swap(basic[row], free[place]);
  }

  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<double> value;
  std::vector<Index> free = {};
  std::vector<Index> basic = {};
  /// How each basic variable, and last the cost, changes with each free one.
  std::vector<std::vector<double>> rates = {};
};

}  // namespace

void TableauSolver::reset() {
  costs_.clear();
  rows_.clear();
}

void TableauSolver::addColumns(Values costs) {
  costs_.insert(costs_.end(), costs.begin(), costs.end());
  lower_.resize(costs_.size(), 0);
  upper_.resize(costs_.size(), 1);
}

void TableauSolver::addRows(std::span<const Row> rows) {
  rows_.insert(rows_.end(), rows.begin(), rows.end());
}

void TableauSolver::removeRows(std::span<const Index> places) {
  for (Index i = sizeOf(places); i-- > 0;) rows_.erase(rows_.begin() + places[i]);
}

void TableauSolver::setBounds(Values lower, Values upper) {
  lower_.assign(lower.begin(), lower.end());
  upper_.assign(upper.begin(), upper.end());
}

LpAnswer TableauSolver::solve() {
  const Index columns = sizeOf(costs_);
  Tableau tableau{lower_, upper_, lower_};
  tableau.free.resize(columns);
  std::iota(tableau.free.begin(), tableau.free.end(), Index{0});
  for (const Row& row : rows_) {
    tableau.basic.push_back(sizeOf(tableau.value));
    tableau.lower.push_back(0);
    tableau.upper.push_back(row.isEquation ? 0 : kInfinity);
    tableau.value.push_back(row.surplusAt(lower_));
    tableau.rates.emplace_back(columns, 0.0);
    for (const Row::Term& term : row.terms) tableau.rates.back()[term.column] = term.coefficient;
  }
  tableau.rates.push_back(costs_);

  for (Index row = tableau.leaving(); row != kNone; row = tableau.leaving()) {
    const Index v = tableau.basic[row];
    const bool low = tableau.value[v] < tableau.lower[v];
    const Index place = tableau.entering(row, low ? 1 : -1);
    if (place == kNone) return {LpAnswer::Status::kInfeasible, {}, {}};
    tableau.pivot(row, place, low ? tableau.lower[v] : tableau.upper[v]);
  }
  std::vector<double> duals(rows_.size(), 0.0);
  for (Index place = 0; place < columns; ++place) {
    const Index v = tableau.free[place];
    if (v >= columns) duals[v - columns] = tableau.rates.back()[place];
  }
  tableau.value.resize(columns);
  return {LpAnswer::Status::kOptimal, std::move(tableau.value), std::move(duals)};
}

}  // namespace prizeforest::testing
