using Evenhand.Instances;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Lagrangian;
using Evenhand.Solver.Search.Scheduling;
using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Solver;

/// <summary>
/// The subgradient method by itself, on instances so small that a search would never use it. Its bound and its reduced problem go into
/// proofs.
/// </summary>
public class LagrangianTests
{
    private const ConstraintKinds Sellable = RandomInstances.EveryKind & ~(ConstraintKinds.Copies | ConstraintKinds.Money);

    /// <summary>The kinds that the subproblem keeps. It relaxes the others.</summary>
    private const ConstraintKinds Unrelaxed = ConstraintKinds.AgentConflicts | ConstraintKinds.Entitlements | ConstraintKinds.Partial;

    [Theory]
    [InlineData(FairnessProperty.Ef1, false)]
    [InlineData(FairnessProperty.Efx, false)]
    [InlineData(FairnessProperty.EnvyFree, false)]
    [InlineData(FairnessProperty.Ef1, true)]
    [InlineData(FairnessProperty.Efx, true)]
    [InlineData(FairnessProperty.EnvyFree, true)]
    public void NoFairSolutionIsAboveTheBoundOrOutsideTheReducedProblem(FairnessProperty property, bool hasChores)
    {
        (int belowTheFlow, int narrowed) = (0, 0);
        Instance Generate(Random random) => hasChores
            ? RandomInstances.Small(random, random.Next(2) == 0 ? Unrelaxed : Sellable, random.Next(2) == 0 ? Signs.Chores : Signs.Mixed)
            : RandomInstances.Small(random, random.Next(2) == 0 ? Unrelaxed : Sellable, Signs.Goods);
        Seeded.ForEach(900, Generate, (instance, random) =>
        {
            var oracle = new BruteForce(instance);
            var model = new SparseModel(instance, property) { Required = oracle.Feasible.Count == 0 ? 0 : oracle.CopiesDue };
            Solution[] fair = [.. oracle.FairSolutions(model)];
            if (fair.Length == 0 || (model.Required > 0 && !model.EverythingGoes))
            {
                return;
            }

            var scale = CommonScale.OfValues(instance);
            var goal = new WelfareGoal(model, scale, System.Numerics.BigInteger.Pow(10, 300));
            var subgradient = new SubgradientMethod(model, scale);
            var incumbent = new Incumbent(model, goal);
            while (subgradient.LagrangianBound is null)
            {
                TestContext.Current.CancellationToken.ThrowIfCancellationRequested();
                subgradient.Run(incumbent, random.Next(1, 100_000), NoDeadline);
            }

            Solution[] ranked = [.. fair.OrderByDescending(solution => scale.Sum(solution.Utility))];
            Assert.True(goal.AtMost(null, goal.Linear(subgradient.Bound)) >= scale.Sum(ranked[0].Utility));
            belowTheFlow += scale.Worth(scale.WholeCommonUnits(subgradient.Bound)) < Rule.MaxWelfare.Run(instance).Welfare ? 1 : 0;

            Solution beaten = ranked[random.Next(Math.Min(ranked.Length, 6))];
            ReducedProblem reduced = subgradient.LagrangianBound.ReduceToReach(model, scale.JustBelow(scale.Sum(beaten.Utility) + 1));
            Assert.All(
                ranked.TakeWhile(solution => goal.Compare(solution.Utility, beaten.Utility) > 0),
                solution => Assert.True(solution.IsWithin(model, reduced)));
            narrowed += reduced.Rows < ReducedProblem.Whole(model).Rows ? 1 : 0;
        });

        Assert.True(belowTheFlow > 30 && narrowed > 30, $"The bound was of use {belowTheFlow} times, and the core {narrowed} times.");
    }

    /// <summary>
    /// The prices are drawn at random, far from any that would be learnt, and the bids are added up plan by plan. At the tiny rate a float
    /// underflows.
    /// </summary>
    [Theory]
    [InlineData(1)]
    [InlineData(1e-44)]
    public void AtAnyPricesTheBoundIsTheBestSolutionsBidsAndTheReducedProblemKeepsThoseNearIt(double rate) =>
        Seeded.ForEach(150, random => RandomInstances.Small(random, Unrelaxed), (instance, random) =>
    {
        var oracle = new BruteForce(instance);
        if (oracle.Feasible.Count == 0)
        {
            return;
        }

        var model = new SparseModel(instance, FairnessProperty.EnvyFree) { Required = oracle.CopiesDue };
        int[] agents = Arithmetic.Indexes(model.Agents);
        var scale = CommonScale.OfValues(instance);
        Array.ForEach(agents, agent => scale.Rate[agent] *= rate);
        (LagrangianSubproblem subproblem, LagrangeMultipliers prices, float[][] bids) =
            (new(model, scale), new(model), new float[model.Agents][]);
        double step = subproblem.WorthOfTotal.Max();
        foreach (int agent in random.GetItems(agents, 3 * agents.Length))
        {
            prices.Learn(agent, Array.ConvertAll(agents, _ => new BundleFractions(random.NextDouble(), 0, 0)), step, caution: 0);
        }

        double bound = subproblem.Solve(prices, bids);

        double Sees(int agent, Holding[] bundle) =>
            bundle.Sum(held => held.Count * (double)model.Values[agent][held.Type]) / Math.Max(1, instance.TotalUnits(agent));
        double Priced(Solution solution) =>
            agents.Sum(agent => ((subproblem.WorthOfTotal[agent] + prices.OnUtilityOf(agent)) * Sees(agent, solution.Bundles[agent]))
            - agents.Sum(other => prices.OnEnvy(agent, other).Price * Sees(agent, solution.Bundles[other])));
        (Solution Solution,
            double Worth)[] ranked = [.. oracle.FairSolutions(model.WithoutEnvy()).Select(solution => (solution, Priced(solution)))
            .OrderByDescending(entry => entry.Item2)];
        Assert.InRange(bound, ranked[0].Worth, ranked[0].Worth + (1e-9 * step) + 1e-100);
        int reaching = random.Next(Math.Min(ranked.Length, 4));
        ReducedProblem reduced = new LagrangianBound(bound, subproblem.Winners(), bids).ReduceToReach(model, ranked[reaching].Worth);
        Assert.All(ranked[..(reaching + 1)], entry => Assert.True(entry.Solution.IsWithin(model, reduced)));
    });

    [Fact]
    public void AnIdleLoadOrAPinLeavesTheBoundOn()
    {
        Instance instance = ManyItems(new(1)).With(builder => builder.SetMaxItems(0, builder.Items.Count - 1).AddPin(1, 0));
        Assert.True(SubgradientMethod.Fits(new(instance, FairnessProperty.Ef1)));
        Assert.False(SubgradientMethod.Fits(new(instance.With(builder => builder.SetCopies(0, 2)), FairnessProperty.Ef1)));
    }

    [Theory]
    [InlineData(FairnessProperty.Ef1)]
    [InlineData(FairnessProperty.EnvyFree)]
    public void ASearchWithALagrangianBoundProvesWhatThePlainTreeProves(FairnessProperty property) =>
        Seeded.ForEach(6, ManyItems, instance =>
    {
        var model =
            new SparseModel(instance, property) { Required = instance.Constraints.Handout == Handout.Partial ? 0 : instance.Items.Count };
        var scale = CommonScale.OfValues(instance);

        Division division = (property == FairnessProperty.Ef1 ? Rule.BestEf1 : Rule.BestEnvyFree).Run(instance);
        SearchResult plain = SearchLoop.Run(model, new WelfareGoal(model, scale, 1_000_000_000), [], new(NoDeadline, 0, 1));

        Assert.Equal((DivisionStatus.Optimal, scale.Worth(scale.Sum(plain.Best!.Utility))), (division.Status, division.Welfare));
    });

    [Fact]
    public void ThousandsOfDifferentItemsAreDividedAlmostAsWellAsTheBoundAllows()
    {
        // Far past the size of the tree. The first agent values everything twice as much, so the flow gives her nearly all.
        var random = new Random(1);
        Instance instance = Instance.Create([.. Enumerable.Range(0, 4).Select(
            agent => Enumerable.Range(0, 6_000).Select(_ => (Rational)random.Next(agent == 0 ? 2_000 : 1_000)).ToArray())]);
        var settings = new SearchSettings(NoDeadline, 0, 1) { WorkLimit = 100_000_000 };
        SearchSpace space = MaxWelfareSearch.Prepare(new(instance, FairnessProperty.Ef1), settings, 1);
        var goal = space.Welfare();

        SearchResult result = SearchLoop.Run(space.Model, goal, [space.Construct()], settings, space);

        Audit audit = Audit.Of(Allocation.Create(instance, space.Model.Items.Deal(result.Best!.Bundles)));
        Assert.True(audit.Ef1.Holds);
        Assert.InRange(space.Scale.Worth(goal.AtMost(null, result.Bound)), audit.Welfare, audit.Welfare * 1.001m);
        Assert.True(MaxWelfareResult.Of(space.Presolved).Welfare > audit.Welfare * 1.05m);
    }

    private static Instance ManyItems(Random random)
    {
        int agents = random.Next(2, 5);
        int[] common = [.. Enumerable.Range(0, 440 / agents).Select(_ => random.Next(5, 60))];
        Instance instance = Instance.Create([.. Enumerable.Range(0, agents).Select(
            agent => common.Select(value => (Rational)((value * (agent + 3) / 3) + random.Next(25))).ToArray())]);
        return instance.With(builder => builder
            .SetEntitlement(0, random.Next(1, 3))
            .AddConflict(agents - 1, random.Next(common.Length))
            .SetHandout(random.Next(3) == 0 ? Handout.Partial : Handout.AsManyAsPossible));
    }
}
