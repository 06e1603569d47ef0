#include "lp/relaxation.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <unordered_set>
#include <utility>

namespace prizeforest {
namespace {

/// The solver's tolerances are absolute, so it is shown costs at which the optimum is near this.
constexpr double kSolverMagnitude = 1 << 20;
constexpr double kSolverMostCost = 1e12;

std::uint64_t mixed(std::uint64_t bits) {
  for (int round = 0; round < 2; ++round) bits = (bits ^ bits >> 31) * 0x9e3779b97f4a7c15;
  return bits ^ bits >> 29;
}

/// The same for any order of the terms, and never 0.
std::uint64_t fingerprintOf(const Row& row) {
  std::uint64_t sum = 0;
  for (const Row::Term& term : row.terms) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &term.coefficient, sizeof bits);
    sum += mixed(mixed(bits) + term.column);
  }
  return sum | 1U;
}

}  // namespace

Relaxation::Relaxation(Formulation& formulation, LpSolver& solver, double magnitude)
    : formulation_(formulation),
      program_(formulation.program()),
      solver_(solver),
      unit_(std::max(std::ldexp(1 / kSolverMagnitude, std::ilogb(magnitude)),
                     std::numeric_limits<double>::min())) {
  places_.assign(program_.costs.size(), kNone);
  answer_.values.resize(places_.size());
  solver_.reset();
  for (Column column = 0; column < sizeOf(places_); ++column) {
    if (!program_.dormant[column]) admit(column);
  }
  add(std::move(formulation.program().rows), false);
  fix({});
}

void Relaxation::admit(Column column) {
  if (places_[column] != kNone) return;
  places_[column] = sizeOf(inSolver_);
  inSolver_.push_back(column);
}

void Relaxation::add(std::vector<Row> rows, bool areCuts) {
  for (const Row& row : rows) {
    cuts_.push_back(areCuts ? fingerprintOf(row) : 0);
    rows_.push_back(row);
  }
  for (Row& row : rows) {
    for (Row::Term& term : row.terms) {
      admit(term.column);
      term.column = places_[term.column];
    }
  }
  std::vector<double> costs;
  for (; columnsSent_ < sizeOf(inSolver_); ++columnsSent_) {
    costs.push_back(std::min(program_.costs[inSolver_[columnsSent_]] / unit_, kSolverMostCost));
  }
  if (!costs.empty()) solver_.addColumns(costs);
  solver_.addRows(rows);
}

void Relaxation::fix(std::span<const Fixing> fixings) {
  fixings_.assign(fixings.begin(), fixings.end());
  setBounds();
}

void Relaxation::setBounds() {
  lower_.assign(program_.costs.size(), 0);
  upper_.resize(lower_.size());
  for (Column column = 0; column < sizeOf(upper_); ++column) {
    upper_[column] = program_.ruledOut[column] || program_.dormant[column] ? 0 : 1;
  }
  for (const Fixing& fixing : fixings_)
    lower_[fixing.column] = upper_[fixing.column] = fixing.value;
  const auto forSolver = [&](const std::vector<double>& bounds) {
    std::vector<double> some;
    for (const Column column : inSolver_) some.push_back(bounds[column]);
    return some;
  };
  solver_.setBounds(forSolver(lower_), forSolver(upper_));
  boundAtLastDrop_ = 0;
}

LpAnswer::Status Relaxation::solve(Monitor& monitor) {
  if (auto seeds = formulation_.seed(monitor); !seeds.empty()) add(std::move(seeds), true);
  LpAnswer answer = solver_.solve();
  if (answer.status != LpAnswer::Status::kOptimal) return answer.status;
  for (Index place = 0; place < sizeOf(inSolver_); ++place)
    answer_.values[inSolver_[place]] = answer.values[place];
  answer_.duals = std::move(answer.duals);
  for (double& dual : answer_.duals) dual *= unit_;
  computeBound();
  dormantProfit_ = formulation_.price(answer_.duals, monitor);
  return answer.status;
}

/// Any multipliers of the right sign give a bound, as every column is bounded (Neumaier and
/// Shcherbina).
void Relaxation::computeBound() {
  reducedCosts_ = program_.costs;
  bound_ = 0;
  for (Index i = 0; i < sizeOf(rows_); ++i) {
    const double dual = answer_.duals[i];
    if (dual == 0 || (dual < 0 && !rows_[i].isEquation)) continue;
    bound_ += dual * rows_[i].bound;
    for (const Row::Term& term : rows_[i].terms)
      reducedCosts_[term.column] -= dual * term.coefficient;
  }
  for (Column column = 0; column < sizeOf(reducedCosts_); ++column) {
    const double cost = reducedCosts_[column];
    bound_ += cost * (cost < 0 ? upper_[column] : lower_[column]);
  }
}

bool Relaxation::tighten(Monitor& monitor) {
  std::unordered_set<std::uint64_t> known(cuts_.begin(), cuts_.end());
  std::vector<Row> fresh;
  for (Row& row : formulation_.separate(values(), monitor)) {
    if (known.insert(fingerprintOf(row)).second) fresh.push_back(std::move(row));
  }
  if (fresh.empty()) return false;
  dropIdleCuts();
  add(std::move(fresh), true);
  return true;
}

bool Relaxation::widen() {
  std::vector<Row> rows = formulation_.wake(values());
  if (rows.empty()) return false;
  add(std::move(rows), false);
  setBounds();
  return true;
}

void Relaxation::dropIdleCuts() {
  // Only after progress, or the same cuts could come and go for ever.
  if (bound_ <= boundAtLastDrop_ * (1 + kLpTolerance)) return;
  boundAtLastDrop_ = bound_;
  std::vector<Index> dropped;
  Index kept = 0;
  for (Index i = 0; i < sizeOf(rows_); ++i) {
    if (cuts_[i] != 0 && rows_[i].surplusAt(values()) > kLpTolerance) {
      dropped.push_back(i);
    } else {
      std::swap(rows_[kept], rows_[i]);
      cuts_[kept++] = cuts_[i];
    }
  }
  cuts_.resize(kept);
  rows_.resize(kept);
  if (!dropped.empty()) solver_.removeRows(dropped);
}

}  // namespace prizeforest
