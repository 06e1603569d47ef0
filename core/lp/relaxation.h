#pragma once

#include <cstdint>
#include <vector>

#include "lp/formulation.h"
#include "lp/lp_solver.h"

namespace prizeforest {

/// A formulation's linear program in the solver, with the cuts that matter at present.
class Relaxation {
 public:
  struct Fixing {
    Column column = 0;
    double value = 0;
  };

  /// `magnitude` is above 0, and near the optimum.
  Relaxation(Formulation& formulation, LpSolver& solver, double magnitude);

  /// Holds these columns at their values, the ruled-out ones at 0, and frees all others.
  void fix(std::span<const Fixing> fixings);
  LpAnswer::Status solve(Monitor& monitor);
  /// Adds cuts that the values break, and drops idle ones. False if there is none to add, or no
  /// time.
  bool tighten(Monitor& monitor);
  /// Wakes trees that could lower the bound. False if there is none.
  bool widen();

  Values values() const { return answer_.values; }
  /// Worked out here from the duals and the true costs, so no tolerance of the solver can raise it.
  double bound() const { return bound_ - dormantProfit_; }
  /// For the solutions that have no dormant tree.
  double boundWhileDormant() const { return bound_; }
  /// The bound rises by at least this much if the column is 1.
  double reducedCost(Column column) const { return reducedCosts_[column]; }

 private:
  void admit(Column column);
  void add(std::vector<Row> rows, bool areCuts);
  void setBounds();
  void computeBound();
  void dropIdleCuts();

  Formulation& formulation_;
  const Program& program_;
  LpSolver& solver_;
  /// What the solver's costs are divided by.
  double unit_;
  /// The solver has only the columns that were awake at the start, or are in a row.
  std::vector<Column> inSolver_;
  /// For each column, its place among those, or kNone.
  std::vector<Column> places_;
  std::vector<Row> rows_;
  /// For each row: a cut's fingerprint, or 0 for a row that stays. A cut that the solver holds only
  /// within its tolerance is not added again.
  std::vector<std::uint64_t> cuts_;
  Index columnsSent_ = 0;
  std::vector<Fixing> fixings_;
  std::vector<double> lower_;
  std::vector<double> upper_;
  LpAnswer answer_;
  std::vector<double> reducedCosts_;
  double bound_ = 0;
  double dormantProfit_ = 0;
  double boundAtLastDrop_ = 0;
};

}  // namespace prizeforest
