#pragma once

#include <array>

#include "common/budget.h"

// Every setting of the reductions, the bounds and the searches. None affects what is true: only how
// good an answer or a bound is found with the work allowed. "One in n" is a chance.

namespace prizeforest::parameters {

/// The steps allowed at effort 1, by the size: vertices, edges and demands together.
namespace effort {
/// Small problems are solved on every edit.
inline constexpr double kUnnoticedPerSize = 6e4;
inline constexpr double kMostUnnoticed = 5e6;
inline constexpr double kPerSizeSquared = 30;
inline constexpr double kMostForSearch = 2e8;
/// Huge problems still need a few passes over the graph.
inline constexpr double kPassesPerSize = 70;
/// A tree's bound takes one ascent, which counts only on a huge graph.
inline constexpr double kTreeBoundPerSize = 130;
/// A forest's takes many, and proves little unless it gets through all its classes.
inline constexpr double kForestBoundPart = 0.2;
inline constexpr double kPerFurtherClass = 5e4;
inline constexpr double kClassesIncluded = 2000;
/// What `exact` adds for reductions, and for branching on one tree.
inline constexpr Steps kToReduceForProof = 500'000'000;
inline constexpr Steps kToBranchForProof = 300'000'000;
}  // namespace effort

namespace reductions {
/// Of the work that is left.
inline constexpr double kPart = 0.15;
/// The tests go on while a turn removes this part of the edges.
inline constexpr double kLeastGain = 0.05;
/// Copying the graph pays once the bounds rule out this part of the edges.
inline constexpr double kLeastGainByBounds = 0.02;
/// With so many edges to a vertex, one search thins the graph out before the many small ones.
inline constexpr Index kDenseEdgesPerVertex = 8;
/// For the search from each vertex. A tree's reductions are repeated, and have stronger tests.
inline constexpr Steps kStepsPerVertexForTree = 600;
inline constexpr Steps kStepsPerVertexForForest = 3000;
inline constexpr Steps kStepsPerArc = 20;
/// Before a proof, so many ascents in a row must have ruled out too little.
inline constexpr Index kFruitlessAscents = 12;
}  // namespace reductions

namespace ascent {
/// A terminal keeps its turn until its set is this much larger than the next one's. Even turns give
/// a better bound, but with many terminals the work would run out first.
inline constexpr double kPatience = 1.2;
inline constexpr double kPatienceWithMany = 2;
inline constexpr Index kManyTerminals = 5000;
/// Where vertices have many payers, a set looks at so many at a time, and at no more once it has
/// enough in hand. Of a vertex with only a few, it looks at all.
inline constexpr Index kPayersAtOnce = 10;
inline constexpr Index kPayersInHand = 16;
inline constexpr Index kFewPayers = 64;
/// A ball is grown again whenever one of its payers leaves, so it has this many and two a vertex.
inline constexpr Index kPayersPerBall = 8;
}  // namespace ascent

namespace forest_bound {
/// A hub's one class replaces this many, but knows of no distant vertex that its trees must reach.
inline constexpr Index kFewestDemandsAtHub = 6;
/// A vertex is a hub too if it has this many times the mean degree.
inline constexpr double kHubDegree = 10;
/// For the first allocation: the mean shares by which an unmet demand comes first, and the rounds.
inline constexpr double kLeadOfUnmet = 10;
inline constexpr Index kFirstAllocationRounds = 3;
/// The first step, in mean shares, and how it shrinks. After a cycle the steps are large again, to
/// leave the place where the shares have settled.
inline constexpr double kFirstStep = 0.6;
inline constexpr double kStepDecay = 0.8;
inline constexpr Index kPassesInCycle = 16;
/// A share's own step shrinks when it is cut, and grows when it stands.
inline constexpr double kFactorAfterCut = 0.8;
inline constexpr double kFactorAfterStanding = 1.3;
inline constexpr double kGreatestFactor = 3;
/// A class whose trees could profit goes later, where fewer demands are left.
inline constexpr double kWeightOfViolations = 2;
/// The first classes are the hard ones, so each may take several times its part of the work.
inline constexpr Steps kPartsInAdvance = 3;
/// An ascent from nothing needs work in hand for so many more. If it takes more than a class's
/// part, then for each part of the work left it must stand to save this much of that part of the
/// bound.
inline constexpr Steps kRestartsInHand = 12;
inline constexpr double kLeastReturn = 0.01;
/// On a map they come to lie at the corners and sides.
inline constexpr Index kLandmarks = 6;
/// In mean shares: how deep the shallower end of a demand tends to lie in the balls.
inline constexpr double kUsualDepth = 1.5;
/// A larger reserve would lose more than it spares.
inline constexpr double kMostReserve = 0.04;
/// The bound has settled after so many passes without a gain, and leaves its steps to the search.
inline constexpr Index kMostIdlePasses = 40;
}  // namespace forest_bound

namespace tree_moves {
// These three keep a pass over a huge tree near linear.
inline constexpr Index kLongestClimb = 400;
inline constexpr Index kMostPieces = 10;
inline constexpr Index kMostSourcesPerPiece = 48;
/// On a tree of so many edges some move always gains a little, so a pass must gain this part.
inline constexpr Index kHugeTree = 5000;
inline constexpr double kLeastGainOnHugeTree = 1e-3;
/// Enough to leave a local optimum, while the new tree still resembles a good one.
inline constexpr double kMostNoise = 0.4;
/// Reduced costs are a guide already, so noise need only break their ties.
inline constexpr double kNoiseForTies = 0.02;
}  // namespace tree_moves

namespace tree_search {
/// Of all the work. On a huge graph it could take all, and leave nothing for the bound.
inline constexpr double kFirstDescentPart = 0.6;
/// Each method has one share of the work, but restarts and branching have this.
inline constexpr double kLesserShare = 0.5;
/// Branching seldom closes a gap of more than this part of the cost, so annealing gets its turns.
inline constexpr double kWidestGapToBranch = 0.03;
/// Edges are promising up to this part of the gap; more would leave a subproblem as hard as the
/// whole.
inline constexpr double kPromisingPartOfGap = 0.02;
/// The edges of so many trees make a subproblem that the bound still settles, as a rule.
inline constexpr Index kTreesPerPool = 3;
/// A window holds enough vertices for a detour, and few enough to be settled.
inline constexpr Index kSmallestWindow = 40;
inline constexpr Index kWindowSizes = 300;
inline constexpr Index kFewestEdgesForWindows = 20;

/// Annealing moves single vertices, so it gets most of the work only where paths are short.
struct AnnealingPlan {
  double share;
  Steps stepsPerEdge;
};
inline constexpr AnnealingPlan kWithShortPaths{5, 5000};
inline constexpr AnnealingPlan kWithLongPaths{0.5, 500};
inline constexpr Index kEdgesInShortPath = 3;
/// In mean edge costs. Much hotter forgets the tree, and at the coldest only ties still move.
inline constexpr double kLeastStartTemperature = 0.06;
inline constexpr double kStartTemperatures = 0.12;
inline constexpr double kEndTemperature = 0.02;
}  // namespace tree_search

namespace branching {
/// So many ascents in a row must have ruled out too little.
inline constexpr Index kFruitlessAscents = 2;
/// Of the work that is left.
inline constexpr double kPartForBranch = 0.7;
/// To choose a vertex, its edges in the best tree count 1. These are for those whose reduced cost
/// is within a hundredth of the gap, and for all others.
inline constexpr double kWeightOfTightEdge = 0.2;
inline constexpr double kWeightOfOtherEdge = 0.001;
}  // namespace branching

namespace forest_search {
/// The parts of a round. The first search need only find a fair guide for the bound.
inline constexpr double kFirstSearchPart = 0.2;
inline constexpr double kBoundPart = 0.33;
inline constexpr double kGuidedPart = 0.37;
/// Many short searches from different hints beat a few long ones, down to so many steps an edge.
inline constexpr Index kGuidedSearches = 30;
inline constexpr Steps kLeastGuidedStepsPerEdge = 1000;
/// The forests of so many guided searches are then searched together.
inline constexpr Index kForestsPerPool = 3;
/// One hint in so many is at an unmet demand, since the best forest may lack a whole tree.
inline constexpr Index kHintsPerNewPlace = 8;
/// In mean costs of a demand: how far a hint raises the shares, and its longest detour.
inline constexpr double kMostHintRaise = 2;
inline constexpr double kPromisingDetour = 0.5;
/// In mean costs of a demand: at first the walk may give one up for nothing.
inline constexpr double kFirstThreshold = 1.6;
/// Polishing seldom wins back more than this many thresholds.
inline constexpr double kThresholdsWorthPolishing = 1.5;
// Each move is chosen one in so many times that those above it were not.
inline constexpr Index kOddsOfJoin = 3;
inline constexpr Index kOddsOfBypass = 4;
inline constexpr Index kOddsOfReshape = 4;
inline constexpr Index kOddsOfRestart = 40;
inline constexpr Index kOddsOfForcing = 3;
/// Most of the demands that did not pay before will not pay now, so only so many get a search.
inline constexpr Index kUnmetToRetry = 8;
/// A tree with less than one in so many of the forest's edges would chase prizes meant for others.
inline constexpr Index kMostEdgesPerOwn = 5;
/// A path may end at any tree of so many vertices, since searching all over one takes long.
inline constexpr Index kLargeTree = 100;
/// Trimming tries the users of an edge as a group only where they are so few.
inline constexpr Index kMostUsers = 6;
}  // namespace forest_search

/// For a budget or a coverage. Efforts are multiples of the caller's.
namespace plan {
/// The solves that look for the penalty factor, and those that the bound rests on.
inline constexpr Index kRoughSolves = 10;
inline constexpr double kRoughEffort = 0.1;
inline constexpr Index kThoroughSolves = 3;
inline constexpr double kSearchEffort = 3;
inline constexpr double kLeastSearch = 1e8;
/// Whatever the effort, the two corners are fitted to the limit.
inline constexpr Steps kStepsToFitPerVertex = 3000;
inline constexpr Index kBisections = 10;
inline constexpr double kWorkToEnumerate = 2e8;
inline constexpr double kEffortOfExact = 250;
/// As in `forest_search`.
inline constexpr double kFirstThreshold = 1;
inline constexpr double kWorthPolishing = 3;
/// Cutting back weighs the penalties by this much at first, and then by less and less.
inline constexpr double kFirstWeight = 1.5;
inline constexpr double kWeightDecay = 0.85;
/// Growing pays these multiples of a penalty in turn.
inline constexpr std::array kPrices{1.0, 1.4, 2.0, 4.0, 16.0, 1000.0};
}  // namespace plan

}  // namespace prizeforest::parameters
