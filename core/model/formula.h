#pragma once

#include <cstdint>
#include <vector>

namespace prizeforest {

enum class Operation : std::uint8_t {
  kNumber,
  kX,
  kAdd,
  kSubtract,
  kMultiply,
  kDivide,
  kPower,
  kNegate,
  kSqrt,
  kLog,
  kExp,
  kMin,
  kMax,
};

/// A function of x, as operations on a stack.
class Formula {
 public:
  struct Step {
    Operation operation = Operation::kNumber;
    double number = 0;
  };

  /// The function 0.
  Formula() : Formula({Step{}}) {}
  /// Throws a Refusal unless the steps leave exactly one value.
  explicit Formula(std::vector<Step> postfix);

  double operator()(double x) const;

  /// About how far rounding may have taken the value from the true one. That is far more than its
  /// last digit where terms cancel, as in 1 - exp(-x) near 0.
  double roundingAt(double x) const;

  Formula times(double factor) const;

 private:
  std::vector<Step> steps_;
  mutable std::vector<double> stack_;
};

}  // namespace prizeforest
