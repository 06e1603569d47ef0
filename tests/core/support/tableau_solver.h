#pragma once

#include <vector>

#include "lp/lp_solver.h"

namespace prizeforest::testing {

/// The dual simplex method on a dense tableau, with Bland's rule, from scratch each time. It stands
/// in for HiGHS, which exists only on the JavaScript side.
class TableauSolver : public LpSolver {
 public:
  void reset() override;
  void addColumns(Values costs) override;
  void addRows(std::span<const Row> rows) override;
  void removeRows(std::span<const Index> places) override;
  void setBounds(Values lower, Values upper) override;
  LpAnswer solve() override;

 private:
  std::vector<double> costs_;
  std::vector<double> lower_;
  std::vector<double> upper_;
  std::vector<Row> rows_;
};

}  // namespace prizeforest::testing
