#pragma once

#include <cstdint>
#include <exception>
#include <utility>
#include <vector>

#include "model/partition.h"

namespace prizeforest {

/// Each comment lists the `numbers` and `families` that show the fault.
/// wasm/solver/refusal.ts puts them into words, in this order.
enum class Reason : std::uint8_t {
  kMalformed,           // an index or amount is out of range
  kCannotBeMet,         // item: a demand; one family: its vertices, by component of the graph
  kStepsRise,           // item: a rule; i, steps[i - 1], steps[i]
  kCurveUndefined,      // item: a rule; x, f(x)
  kCurveNotZero,        // item: a rule; f(0)
  kCurveFalls,          // item: a rule; a, f(a), b, f(b)
  kCurveNotConcave,     // item: a rule; a, f(a), b, f(b), c, f(c)
  kOracleValue,         // one family and its value, which is not finite or is negative
  kOracleEmpty,         // the empty family and its value
  kOracleMonotone,      // F and F + S, and their values
  kOracleSubmodular,    // F, F + S, F + T and F + S + T, and their values
  kOracleUnion,         // F and F + the union of two disjoint sets in it, and their values
  kOracleComplement,    // F and F + the complement of a set in it, and their values
  kOracleInconsistent,  // the solver met a breach that the sampled check had missed
  kNotCovered,          // the algorithm is for another kind of problem
  kNotForFlow,          // the flow engine was asked for entropy or an oracle
  kTooManyTerminals,    // for the oracle engine: their number, and the limit
  kRuleTooLarge,        // item: a rule; the links that it needs, and the limit
  kOverflow,            // a total does not fit a double
  kNotLinear,           // item: an entropy rule, or kNone for the oracle
  kProgramTooLarge,     // the columns that a linear program needs, and the limit
  kOverBudget,          // the cheapest edges found for what is required, their bound, the budget
  kCannotBeCovered,     // the largest share of the penalty that can be avoided, and that asked
  kSolverFailed,        // the linear programming solver gave up
};

/// Why a problem cannot be solved as asked. The core knows no names, so it gives numbers.
struct Refusal : std::exception {
  explicit Refusal(Reason reason, Index item = kNone, std::vector<double> numbers = {},
                   std::vector<Family> families = {})
      : reason(reason), item(item), numbers(std::move(numbers)), families(std::move(families)) {}

  const char* what() const noexcept override { return "the problem was refused"; }

  Reason reason;
  Index item;
  std::vector<double> numbers;
  std::vector<Family> families;
};

}  // namespace prizeforest
