using System.Numerics;
using Evenhand.Results;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Scheduling;
using Evenhand.Tests.Oracle;
using static Evenhand.Results.SearchMethods;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Solver;

/// <summary>Each method does better, in the same counted effort, than the search does without it.</summary>
public class AblationTests
{
    [Fact]
    public void ConstraintWeightingFindsAFairDivisionUnderTightLimits() =>
        FindsMore(HouseRules.Teaching(30, seed: 2), EnvyAnnealing | EjectionChains, ConstraintWeighting, 100);

    [Fact]
    public void EnvyAnnealingRaisesAnEstate() => FindsMore(HouseRules.Estate(10, 80), ConstraintWeighting, EnvyAnnealing, 30);

    [Fact]
    public void GoalAnnealingRaisesTheNashProduct()
    {
        Rational Product(SearchMethods methods)
        {
            var settings = new SearchSettings(NoDeadline, 0, 1) { WorkLimit = 50_000_000, Parameters = new() { Methods = methods } };
            SearchSpace space = MaxWelfareSearch.Prepare(new(HouseRules.Estate(30, 150), FairnessProperty.Ef1), settings, 1);
            var goal = new NashGoal(space.Model, 30);
            return goal.Product(SearchLoop.Run(space.Model, goal, space.StartsForAnyGoal(), settings).Best!.Utility);
        }

        Assert.True(Product(ConstraintWeighting | GoalAnnealing) > Product(ConstraintWeighting));
    }

    [Fact]
    public void EjectionChainsMendTheFlow() => FindsMore(HouseRules.Bids(40, 60), None, EjectionChains, 30);

    [Fact]
    public void CyclicExchangesRaiseManyBundlesAtOnce() => FindsMore(HouseRules.Courses(400, 40), EjectionChains, CyclicExchanges, 200);

    [Fact]
    public void DivingFindsADivisionBeforeTheTreeDoes() => FindsMore(HouseRules.Bids(40, 60), BranchAndCut, Diving, 100);

    [Fact]
    public void NeighbourhoodsImproveOnTheTree() => FindsMore(HouseRules.Estate(10, 80), BranchAndCut, Neighbourhoods, 200);

    [Fact]
    public void MultipliersOnEnvyBoundAnEstate() => BoundsLower(HouseRules.Estate(10, 80), EnvyAnnealing, EnvyMultipliers, 30);

    [Fact]
    public void MultipliersOnSuppliesBoundATimetable() => BoundsLower(HouseRules.Courses(500, 40), CyclicExchanges, SupplyMultipliers, 300);

    [Fact]
    public void KnapsackCutsBoundHours() => BoundsLower(HouseRules.Budgets(10, 60), BranchAndCut, KnapsackCuts, 10);

    private static void FindsMore(Instance instance, SearchMethods others, SearchMethods method, int millions)
    {
        (BigInteger without, BigInteger with) =
            (Search(instance, others, millions).Reached, Search(instance, others | method, millions).Reached);
        Assert.True(with > without, $"{with} with it, and {without} without.");
    }

    private static void BoundsLower(Instance instance, SearchMethods others, SearchMethods method, int millions)
    {
        (BigInteger without, BigInteger with) =
            (Search(instance, others, millions).Bound, Search(instance, others | method, millions).Bound);
        Assert.True(with < without, $"{with} with it, and {without} without.");
    }

    private static (BigInteger Reached, BigInteger Bound) Search(Instance instance, SearchMethods methods, int millions)
    {
        var settings = new SearchSettings(NoDeadline, 0, 1);
        SearchSpace space = MaxWelfareSearch.Prepare(new(instance, FairnessProperty.Ef1), settings, 1);
        WelfareGoal goal = space.Welfare();
        SearchResult result = space.Search(
            goal, settings with { WorkLimit = millions * 1_000_000L, Parameters = new() { Methods = methods }, SavedRoot = new() });
        BigInteger? reached = result.Best is null ? null : space.Total(result.Best);
        return (reached ?? -1, goal.AtMost(reached, result.Bound));
    }
}
