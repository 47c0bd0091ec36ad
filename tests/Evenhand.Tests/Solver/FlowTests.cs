using System.Numerics;
using Evenhand.Instances;
using Evenhand.Solver.Model;
using Evenhand.Solver.Presolve;
using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Solver;

/// <summary>The network simplex by itself. Shortest paths settle every instance that is small enough for brute force.</summary>
public class FlowTests
{
    private const ConstraintKinds OfAFlow = ConstraintKinds.AgentConflicts | ConstraintKinds.Copies | ConstraintKinds.MaxItems
        | ConstraintKinds.MinItems | ConstraintKinds.Categories | ConstraintKinds.Entitlements | ConstraintKinds.Partial
        | ConstraintKinds.Pins;

    [Fact]
    public void TheSimplexFindsTheHighestWelfareAndItsReducedCostsKeepTheRunnersUp() =>
        Seeded.ForEach(1500, random => RandomInstances.Small(random, OfAFlow, (Signs)random.Next(3)), (instance, random) =>
        {
            var oracle = new BruteForce(instance);
            if (oracle.Feasible.Count == 0)
            {
                return;
            }

            var model = new SparseModel(instance, null);
            var scale = CommonScale.OfValues(instance);
            MinCostFlow flow = MinCostFlow.BySimplex(model, scale, NoDeadline, null)!;
            model = model with { Required = oracle.CopiesDue };
            Solution[] ranked = [.. oracle.FairSolutions(model).OrderByDescending(solution => scale.Sum(solution.Utility)).Take(5)];
            ReducedProblem reduced = flow.ReduceWithin(model, scale.Sum(flow.Solution.Utility) - scale.Sum(ranked[^1].Utility));

            Assert.True(FeasibilityChecker.KeepsConstraints(model, flow.Solution));
            Assert.Equal(oracle.BestWelfare(), scale.Worth(scale.Sum(flow.Solution.Utility)));
            Assert.All(ranked, solution => Assert.True(solution.IsWithin(model, reduced)));
        });

    [Fact]
    public void BothMethodsAgreeOnLargerInstancesWithMinimumsAndPenalties() => Seeded.ForEach(300, Larger, (instance, random) =>
    {
        if (Infeasibility.AtAGlance(instance) is not null)
        {
            return;
        }

        int[][] previous = [.. instance.Agents.Select((_, agent) =>
            Arithmetic.Indexes(instance.Items.Count)
                .Where(item => random.Next(9) == 0 && !instance.Constraints.HasConflict(agent, item)).ToArray())];
        var model = new SparseModel(instance, null, previous);
        var scale = CommonScale.OfValues(instance);
        Penalty[] leading = [.. new[] { Penalty.OnChanges(model), Penalty.OnUnevenLoads(model) }.Where(_ => random.Next(2) == 0)];
        Solution byPaths = MinCostFlow.Solve(model, scale, NoDeadline, leading)!.Solution;
        Solution bySimplex = MinCostFlow.BySimplex(model, scale, NoDeadline, leading)!.Solution;
        BigInteger[] Merit(Solution flow) =>
            [model.IsPartial ? 0 : flow.Copies, .. leading.Select(penalty => penalty.Of(model, flow)), scale.Sum(flow.Utility)];

        Assert.Equal(Infeasibility.ShownBy(model, byPaths) is null, Infeasibility.ShownBy(model, bySimplex) is null);
        if (Infeasibility.ShownBy(model, byPaths) is null)
        {
            Assert.Equal(Merit(byPaths), Merit(bySimplex));
        }
    });

    private static Instance Larger(Random random) => RandomInstances.Create(
        random,
        random.Next(5, 25),
        random.Next(10, 40),
        RandomInstances.MixOfEveryKind(random, RandomInstances.EveryKind & ~(ConstraintKinds.Money | ConstraintKinds.MinValues)),
        (Signs)random.Next(3));
}
