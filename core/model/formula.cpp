#include "model/formula.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/refusal.h"

namespace prizeforest {
namespace {

Index operandCount(Operation operation) {
  using enum Operation;
  if (operation == kNumber || operation == kX) return 0;
  return operation >= kNegate && operation <= kExp ? 1 : 2;
}

/// `operands` points at as many values as the step takes.
double applyStep(const Formula::Step& step, const double* operands, double x) {
  using enum Operation;
  switch (step.operation) {
    case kNumber: return step.number;
    case kX: return x;
    case kAdd: return operands[0] + operands[1];
    case kSubtract: return operands[0] - operands[1];
    case kMultiply: return operands[0] * operands[1];
    case kDivide: return operands[0] / operands[1];
    case kPower: return std::pow(operands[0], operands[1]);
    case kNegate: return -operands[0];
    case kSqrt: return std::sqrt(operands[0]);
    case kLog: return std::log(operands[0]);
    case kExp: return std::exp(operands[0]);
    case kMin:
    case kMax:
      // std::min and std::max would hide an undefined second operand.
      if (std::isnan(operands[1])) return operands[1];
      return step.operation == kMin ? std::min(operands[0], operands[1])
                                    : std::max(operands[0], operands[1]);
  }
  return NAN;
}

}  // namespace

Formula::Formula(std::vector<Step> postfix) : steps_(std::move(postfix)), stack_(steps_.size()) {
  Index height = 0;
  for (const Step& step : steps_) {
    const Index operands = operandCount(step.operation);
    if (height < operands) throw Refusal(Reason::kMalformed);
    height = height - operands + 1;
  }
  if (height != 1) throw Refusal(Reason::kMalformed);
}

Formula Formula::times(double factor) const {
  std::vector<Step> steps = steps_;
  steps.insert(steps.end(), {{Operation::kNumber, factor}, {Operation::kMultiply}});
  return Formula(std::move(steps));
}

double Formula::operator()(double x) const {
  double* top = stack_.data();
  for (const Step& step : steps_) {
    top -= operandCount(step.operation);
    *top = applyStep(step, top, x);
    ++top;
  }
  return stack_.front();
}

// A running error analysis: each step rounds once, and passes on what its operands' errors do to
// it.
double Formula::roundingAt(double x) const {
  constexpr double kLastDigits = 0x1p-51;
  std::vector<double> errors(stack_.size());
  Index top = 0;
  for (const Step& step : steps_) {
    const Index operands = operandCount(step.operation);
    top -= operands;
    const double value = applyStep(step, &stack_[top], x);
    double error = operands > 0 ? kLastDigits * std::abs(value) : 0;
    for (Index i = top; i < top + operands; ++i) {
      const double operand = std::exchange(stack_[i], stack_[i] + errors[i]);
      const double change = std::abs(applyStep(step, &stack_[top], x) - value);
      if (std::isfinite(change)) error += change;
      stack_[i] = operand;
    }
    stack_[top] = value;
    errors[top++] = error;
  }
  return errors.front();
}

}  // namespace prizeforest
