using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Exact;
using Evenhand.Solver.Search.Goals;
using Evenhand.Solver.Search.Scheduling;
using Evenhand.Tests.Oracle;

namespace Evenhand.Tests.Solver;

/// <summary>
/// The branch and bound by itself. On small instances the local searches nearly always find the optimum first,
/// and would hide a cut or a bound that wrongly rules it out.
/// </summary>
public class BranchAndCutTests
{
    [Theory]
    [InlineData(FairnessProperty.Ef1)]
    [InlineData(FairnessProperty.Efx)]
    [InlineData(FairnessProperty.EnvyFree)]
    public void FindsTheBestFairWelfare(FairnessProperty property) => Agrees(property, (model, _, _) => Welfare(model));

    [Theory]
    [InlineData(FairnessProperty.Ef1, RandomInstances.EveryKind)]
    [InlineData(FairnessProperty.Efx, RandomInstances.EveryKind & ~ConstraintKinds.Money)]
    [InlineData(FairnessProperty.EnvyFree, RandomInstances.EveryKind)]
    public void FindsTheBestFairWelfareWithChoresPinsAndMoney(FairnessProperty property, ConstraintKinds kinds) =>
        Agrees(property, (model, _, _) => Welfare(model), random => RandomInstances.Small(random, kinds, (Signs)random.Next(3)), 2000);

    [Fact]
    public void FindsTheBestWelfareUnderACapOnEnvy() => Seeded.ForEach(1500, WithoutMoney, (instance, random) =>
    {
        var oracle = new BruteForce(instance);
        List<(Rational Envy, Rational Welfare)> points = oracle.TradeOff();
        if (points.Count == 0 || points[^1].Envy.Sign == 0)
        {
            return;
        }

        Rational cap = points[random.Next(points[0].Envy.Sign == 0 ? 1 : 0, points.Count)].Envy;
        bool strict = random.Next(2) == 0;
        SparseModel model = ThresholdSearch.Capped(ModelOf(oracle, FairnessProperty.Ef1), cap, strict);
        Solution? found = Solve(model, Welfare(model), null);

        Assert.Equal(
            points.Where(point => point.Envy < cap || (point.Envy == cap && !strict)).Max(point => (Rational?)point.Welfare),
            found is null ? null : Audit.Of(Allocation.Create(instance, model.Items.Deal(found.Bundles))).Welfare);
    });

    [Fact]
    public void FindsTheBestNashProduct() =>
        Agrees(null, (model, solutions, _) =>
            new NashGoal(model, solutions.Max(solution => new PositiveCountGoal(model).Count(solution.Utility))));

    [Fact]
    public void FindsTheMostAgentsWithSomething() => Agrees(null, (model, _, _) => new PositiveCountGoal(model));

    [Fact]
    public void FindsEachPlaceOfLeximin() => Agrees(null, (model, solutions, random) =>
    {
        LowestSumGoal Settled(System.Numerics.BigInteger[] sums) =>
            new(model, CommonScale.OfValues(model.Instance), Arithmetic.Indexes(model.Agents), sums);
        LowestSumGoal goal = Settled([]);
        for (int places = random.Next(model.Agents); places > 0; places--)
        {
            goal = Settled(goal.Sums(Best(goal, solutions)!.Utility));
        }

        return goal;
    });

    [Fact]
    public void RoundingCutsKeepTheOptimumOfLargeCounts() => Seeded.ForEach(60, LargeCounts, instance =>
    {
        var model = new SparseModel(instance, FairnessProperty.Ef1) { Required = instance.Items.Count };
        Assert.True(model.HasLargeCounts);

        Solution? found = Solve(model, Welfare(model), null);

        Assert.Equal(BestByCounting(instance), Audit.Of(Allocation.Create(instance, model.Items.Deal(found!.Bundles))).Welfare);
    });

    private static Instance WithoutMoney(Random random) =>
        RandomInstances.Small(random, RandomInstances.EveryKind & ~ConstraintKinds.Money, (Signs)random.Next(3));

    private static Instance Goods(Random random) =>
        RandomInstances.Small(random, random.Next(2) == 0 ? ConstraintKinds.None : RandomInstances.AnyConstraint);

    private static SparseModel ModelOf(BruteForce oracle, FairnessProperty? property) =>
        new SparseModel(oracle.Terms.Instance, property)
            .WithWhatComesAfterTheCount(mustSettle: oracle.Feasible.Count % 2 == 0) with
        { Required = oracle.CopiesDue };

    private static WelfareGoal Welfare(SparseModel model) =>
        new(model, CommonScale.OfValues(model.Instance), System.Numerics.BigInteger.Pow(10, 300));

    private static Solution? Best(Goal goal, IEnumerable<Solution> solutions) =>
        solutions.Where(solution => goal.Admits(solution.Utility)).Aggregate(
            (Solution?)null, (best, solution) => best is null || goal.Compare(solution.Utility, best.Utility) > 0 ? solution : best);

    private static void Agrees(
        FairnessProperty? property,
        Func<SparseModel, Solution[], Random, Goal> makeGoal,
        Func<Random, Instance>? generate = null,
        int count = 700) =>
        Seeded.ForEach(count, generate ?? Goods, (instance, random) =>
        {
            var oracle = new BruteForce(instance);
            if (oracle.Feasible.Count == 0)
            {
                return;
            }

            SparseModel model = ModelOf(oracle, property);
            Solution[] solutions = [.. oracle.FairSolutions(model)];
            Goal goal = makeGoal(model, solutions, random);
            Solution? best = Best(goal, solutions);

            // Starting from the runner-up leaves the least room for a bound to be wrong in.
            Solution? start = random.Next(2) == 0
                ? null
                : Best(goal, solutions.Where(solution => goal.Compare(solution.Utility, best!.Utility) < 0));
            Solution? found = Solve(model, goal, start);

            Assert.Equal(best is null, found is null);
            Assert.Equal(0, best is null ? 0 : goal.Compare(found!.Utility, best.Utility));
        });

    private static Solution? Solve(SparseModel model, Goal goal, Solution? start)
    {
        // So little effort a round that nodes are handed back and taken up again all the time.
        const long Effort = 3_000;
        var incumbent = new Incumbent(model, goal);
        incumbent.Offer(start);
        var deadline = new Deadline(TimeSpan.FromSeconds(60), TestContext.Current.CancellationToken);
        var tree = new BranchAndCut(new(model, goal, ReducedProblem.Whole(model), new()), deadline);
        while (!tree.HasRoot)
        {
            tree.SolveRoot(incumbent, Effort);
        }

        while (!tree.IsExhausted(incumbent))
        {
            Assert.False(deadline.HasPassed);
            List<SearchTask> tasks = [];
            tree.Deal(2, model.HasLargeCounts ? 100 * Effort : Effort, tasks);
            tasks.ForEach(task => task.Run(incumbent));
            tree.Collect(incumbent);
        }

        return incumbent.Best;
    }

    /// <summary>Three agents; two hundred items of one kind and a few of two others.</summary>
    private static Instance LargeCounts(Random random)
    {
        int[] sizes = [random.Next(201, 215), random.Next(1, 4), random.Next(1, 4)];
        return Instance.Create([.. Enumerable.Range(0, 3).Select(
            _ => sizes.SelectMany((size, type) => Enumerable.Repeat((Rational)random.Next(type == 0 ? 12 : 60), size)).ToArray())]);
    }

    private static Rational BestByCounting(Instance instance)
    {
        (long[] Values, int Size)[] types = [.. Enumerable.Range(0, instance.Items.Count)
            .CountBy(item => (instance.Value(0, item), instance.Value(1, item), instance.Value(2, item)))
            .Select(type =>
            (new[] { type.Key.Item1, type.Key.Item2, type.Key.Item3 }.Select(value => (long)value.Numerator).ToArray(), type.Value))];
        int[,] held = new int[3, types.Length];

        long Worth(int agent, int holder, bool lessOne)
        {
            (long sum, long top) = (0, 0);
            for (int type = 0; type < types.Length; type++)
            {
                sum += types[type].Values[agent] * held[holder, type];
                top = lessOne && held[holder, type] > 0 ? Math.Max(top, types[type].Values[agent]) : top;
            }

            return sum - top;
        }

        bool Content(int agent) =>
            Worth(agent, agent, false) >= Math.Max(Worth(agent, (agent + 1) % 3, true), Worth(agent, (agent + 2) % 3, true));

        long Deal(int type)
        {
            if (type == types.Length)
            {
                return Content(0) && Content(1) && Content(2) ? Worth(0, 0, false) + Worth(1, 1, false) + Worth(2, 2, false) : -1;
            }

            long best = -1;
            for (int first = 0; first <= types[type].Size; first++)
            {
                for (int second = 0; first + second <= types[type].Size; second++)
                {
                    (held[0, type], held[1, type], held[2, type]) = (first, second, types[type].Size - first - second);
                    best = Math.Max(best, Deal(type + 1));
                }
            }

            return best;
        }

        return Deal(0);
    }
}
