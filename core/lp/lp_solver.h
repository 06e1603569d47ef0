#pragma once

#include "lp/program.h"

namespace prizeforest {

struct LpAnswer {
  /// wasm/solver/highs/highs-solver.ts has the same numbers.
  enum class Status : std::uint8_t { kOptimal, kInfeasible, kStopped };

  Status status = Status::kStopped;
  /// One for each column, if optimal.
  std::vector<double> values;
  /// One for each row, if optimal.
  std::vector<double> duals;
};

/// A simplex solver that keeps its basis while the program changes.
class LpSolver {
 public:
  virtual ~LpSolver() = default;

  /// Starts a new, empty program.
  virtual void reset() = 0;
  /// They lie between 0 and 1, and are in no row yet.
  virtual void addColumns(Values costs) = 0;
  virtual void addRows(std::span<const Row> rows) = 0;
  /// `places` ascend. The other rows keep their order.
  virtual void removeRows(std::span<const Index> places) = 0;
  virtual void setBounds(Values lower, Values upper) = 0;
  virtual LpAnswer solve() = 0;
};

}  // namespace prizeforest
