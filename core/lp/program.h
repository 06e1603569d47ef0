#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/refusal.h"

namespace prizeforest {

using Column = Index;
/// One for each column.
using Values = std::span<const double>;

/// A value this close to 0 or 1 counts as whole, and a row this close to holding, as held.
inline constexpr double kLpTolerance = 1e-6;

/// The sum of the terms is at least `bound`, or equal to it.
struct Row {
  struct Term {
    Column column = 0;
    double coefficient = 1;
  };

  double surplusAt(Values values) const {
    double sum = -bound;
    for (const Term& term : terms) sum += term.coefficient * values[term.column];
    return sum;
  }

  /// In distinct columns.
  std::vector<Term> terms = {};
  double bound = 0;
  bool isEquation = false;
};

/// What a column decides. Branching takes the later kinds first, and never a real number.
enum class Decision : std::uint8_t { kReal, kEdge, kVertex, kTree, kDemand };

/// To minimise the total cost of columns between 0 and 1, subject to these rows and further cuts.
struct Program {
  /// Throws a Refusal if a program cannot have so many.
  static void checkColumns(double count) {
    constexpr double kMostColumns = 1e6;
    if (count > kMostColumns) throw Refusal(Reason::kProgramTooLarge, kNone, {count, kMostColumns});
  }

  Column addColumn(double cost, Decision decision) {
    costs.push_back(cost);
    decisions.push_back(decision);
    ruledOut.push_back(false);
    dormant.push_back(false);
    return sizeOf(costs) - 1;
  }

  std::vector<double> costs;
  std::vector<Decision> decisions;
  /// Columns that are 0 in every solution still sought. Cuts leave them out.
  std::vector<bool> ruledOut;
  /// Columns that are held at 0 until their rows are added.
  std::vector<bool> dormant;
  std::vector<Row> rows;
};

}  // namespace prizeforest
