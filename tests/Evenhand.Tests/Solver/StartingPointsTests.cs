using Evenhand.Solver.Search.Scheduling;

namespace Evenhand.Tests.Solver;

public class StartingPointsTests
{
    /// <summary>A search from another start may end on another optimum, so it must not be called optimal.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AFirstSolutionWithNoTimeForMatchingsIsFairButDoesNotRepeat(bool hurried)
    {
        var random = new Random(1);
        Instance instance = Instance.Create(
            [.. Enumerable.Range(0, 40).Select(_ => Enumerable.Range(0, 500).Select(_ => (Rational)random.Next(100)).ToArray())]);
        using var source = new CancellationTokenSource();
        SearchSpace space =
            MaxWelfareSearch.Prepare(new(instance, FairnessProperty.Ef1), new(new(Timeout.InfiniteTimeSpan, source.Token), 0, 1), 1);
        if (hurried)
        {
            source.Cancel();
        }

        Assert.True(Audit.Of(Allocation.Create(instance, space.Model.Items.Deal(space.Construct()!.Bundles))).Ef1.Holds);
        Assert.Equal(!hurried, space.Repeats);
    }
}
