using Evenhand.Instances;
using Evenhand.Solver.Model;
using Evenhand.Solver.Search.Lagrangian;
using Evenhand.Solver.Search.Scheduling;
using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Solver;

/// <summary>The bound by prices on items, on instances so small that a search would never use it. It goes into proofs.</summary>
public class AgentDecompositionTests
{
    [Theory]
    [InlineData(Signs.Goods)]
    [InlineData(Signs.Chores)]
    [InlineData(Signs.Mixed)]
    public void NoAllocationIsAboveTheBound(Signs signs)
    {
        const ConstraintKinds Others = RandomInstances.AnyConstraint | ConstraintKinds.Pins | ConstraintKinds.MinCopies;
        const ConstraintKinds Overlapping = ConstraintKinds.ItemConflicts | ConstraintKinds.Groups | ConstraintKinds.Copies;
        int tight = 0;
        Instance Generate(Random random) => RandomInstances.NotNormalized(
            random, random.Next(2, 4), random.Next(4, 7), RandomInstances.MixOfEveryKind(random, Others) | Overlapping, signs);
        Seeded.ForEach(200, Generate, instance =>
        {
            SearchSpace space = MaxWelfareSearch.Prepare(new(instance, null), new(NoDeadline, 0, 1), 1);
            if (space is not { HighestWelfare: not null, FirstDuals.Value: { } duals }
                || AgentDecomposition.Of(space.Model, space.Scale, duals) is not { } decomposition)
            {
                return;
            }

            decomposition.Run(long.MaxValue / 2, NoDeadline);

            Rational bound = space.Scale.Worth(decomposition.Ceiling!.Value);
            Rational highest = new BruteForce(instance).HighestWelfare!.Value;
            Assert.True(bound >= highest);
            tight += bound == highest ? 1 : 0;
        });

        Assert.True(tight > 10, $"The bound was the optimum {tight} times.");
    }

    /// <summary>With more offers than fit in a mask it may only bound the gain.</summary>
    [Theory]
    [InlineData(12)]
    [InlineData(64)]
    [InlineData(90)]
    public void TheBestBundleGainsWhatTheBestTripleWithoutAClashDoes(int items)
    {
        Instance Clashes(Random random) => RandomInstances.Builder(1, items).Build().With(builder =>
        {
            foreach (int item in Arithmetic.Indexes(items))
            {
                builder.SetValue(0, item, 1000 + (10 * item));
                int[] rivals = Array.FindAll(Arithmetic.Indexes(item), _ => random.Next(3) > 0);
                Array.ForEach(rivals, other => builder.AddItemConflict(item, other));
            }
        });
        Seeded.ForEach(10, Clashes, (instance, random) =>
        {
            var model = new SparseModel(instance, null);
            long[] gains = Array.ConvertAll(new long[items], _ => (long)random.Next(1, 100));
            var bundle = new BestBundle(model.Groups);
            Array.ForEach(Arithmetic.Indexes(items), item => bundle.Offer(model.Items.TypeOf(item), gains[item]));
            int[] After(int item, int[] open) => [.. open.Where(next => next > item).Except(instance.Constraints.ItemConflicts(item))];
            long Best(int[] open, int room) =>
                room == 0 ? 0 : open.Select(item => gains[item] + Best(After(item, open), room - 1)).DefaultIfEmpty().Max();

            long most = bundle.Choose(3, new long[model.Types]);

            long best = Best(Arithmetic.Indexes(items), 3);
            Assert.True(items > 64 ? most >= best && most <= best + (3 * gains.OrderDescending().ElementAt(64)) : most == best);
        });
    }
}
