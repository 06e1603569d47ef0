#pragma once

#include <span>
#include <vector>

#include "bounds/ascent.h"

namespace prizeforest {

/// Goes through the classes in order, and shows for each that no tree of that class serves shares
/// above its cost. Most of one class's balls do for the next, so they are kept for as long as they
/// are enough, then mended around the new vertex, and only then grown afresh.
class TreePricing {
 public:
  /// If `log` is given, it starts anew, and gets the classes and the balls.
  TreePricing(const Graph& graph, const Payers& demands, std::vector<double> shares, double reserve,
              Budget& budget, Certificate* log = nullptr);

  /// Takes up the next class, and returns the most by which one of its trees could serve shares
  /// above its cost. It tries no further once that is down to `enough`, and gives mending so many
  /// steps.
  double price(const TreeClass& treeClass, double enough, Steps steps);

  /// A class's excess is at most the shares not paid for, plus the depth of its vertex in the
  /// balls.
  double shortfall();
  double depth(Vertex vertex) const { return depths_[vertex]; }

  /// Lowers the shares that are not paid for, by this much in all or as far as they go.
  void lower(double amount);

  /// Leaves the class in hand, or passes over this one if `price` was not called for it.
  void leave(const TreeClass& treeClass);

  const std::vector<double>& shares() const { return shares_; }

 private:
  double excess();
  bool isRestartWorthIt(double gain, Steps steps) const;
  void grow(double enough);
  void keep(const Ball& ball);
  void remove(std::vector<Index>& balls);
  void forget(Index ball);
  void startAfresh();
  void refresh(Index demand);

  const Graph& graph_;
  const Payers& demands_;
  Budget& budget_;
  Ascent ascent_;
  Certificate* log_;
  std::vector<double> shares_;
  std::vector<double> paid_;
  /// The demands, as they are given their funds.
  std::vector<Index> order_;
  /// Whether the demand's trees all had earlier classes.
  std::vector<bool> gone_;
  /// The demands whose shares may be above what they have paid.
  std::vector<Index> short_;
  std::vector<bool> isShort_;
  std::vector<Vertex> closed_;
  TreeClass current_;
  Index place_ = 0;
  /// An excess that is only rounding, and not worth any work.
  double tolerance_ = 0;
  /// What growing afresh took the last time; 0 before the first.
  Steps stepsAfresh_ = 0;
  /// As they were at first.
  double totalShares_ = 0;

  /// Emptied when they are removed.
  std::vector<Certificate::UsedBall> balls_;
  std::vector<std::vector<Index>> ballsAt_;
  std::vector<std::vector<Index>> ballsOf_;
  /// The sum of each vertex's heights.
  std::vector<double> depths_;
};

}  // namespace prizeforest
