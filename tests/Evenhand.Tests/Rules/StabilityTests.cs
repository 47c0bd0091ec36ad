using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Rules;

/// <summary>Coq proves that every stable allocation is EF1 and within the price. These tests show that tickets returns one.</summary>
public class StabilityTests
{
    [Fact]
    public void TicketsIsStableWithEqualTotals() => Seeded.ForEach(
        3000,
        random => TernaryInstances.CreateNormalized(random, random.Next(2, 13)),
        instance =>
        {
            Assert.True(instance is { IsNormalized: true, IsTernary: true });
            AssertTicketsIsStable(instance);
        });

    [Fact]
    public void TicketsIsStableWhateverTheTotals() =>
        Seeded.ForEach(3000, random => TernaryInstances.Create(random, random.Next(1, 10)), AssertTicketsIsStable);

    [Theory]
    [InlineData(2, 7)]
    [InlineData(3, 5)]
    [InlineData(4, 3)]
    public void TicketsIsStableOnEverySmallInstance(int agents, int mostItems) =>
        Assert.All(TernaryInstances.AllNormalized(agents, mostItems), AssertTicketsIsStable);

    /// <summary>The owners count from 0, and a dash leaves the item out.</summary>
    [Theory]
    [InlineData("2 1 | 1 2", "01", "")]
    [InlineData("2 1 | 1 2", "0-", "stable_allocation")]
    [InlineData("1 0 | 0 1", "00", "no_waste")]
    [InlineData("2 2 1 1 | 2 2 1 1", "0011", "wanted_frozen substitute_frozen")]
    [InlineData("2 1 | 1 2", "10", "wanted_frozen substitute_frozen")]
    [InlineData("2 0 0 0 | 2 2 0 0 | 0 2 2 1", "1222", "substitute_frozen")]
    [InlineData("2 2 | 1 1", "00", "liked_not_ahead")]
    [InlineData("1 1 | 1 1", "00", "liked_not_ahead")]
    public void EachClauseCanFail(string grid, string owners, string broken)
    {
        Instance instance = Grid(grid);
        IEnumerable<int> Bundle(int agent) => Enumerable.Range(0, owners.Length).Where(item => owners[item] - '0' == agent);
        var allocation = Allocation.Create(instance, Enumerable.Range(0, instance.Agents.Count).Select(Bundle));

        Assert.Equal(broken, string.Join(' ', Stability.BrokenClauses(allocation)));
    }

    private static void AssertTicketsIsStable(Instance instance) =>
        Assert.Empty(Stability.BrokenClauses(Rule.Tickets.Run(instance).Allocation!));
}
