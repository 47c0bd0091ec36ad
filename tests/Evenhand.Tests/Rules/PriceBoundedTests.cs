using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Rules;

/// <summary>The theorems about adjusted-winner, three-piles and tickets.</summary>
public class PriceBoundedTests
{
    [Theory]
    [InlineData("adjusted-winner", 2, 9, "12/11")]
    [InlineData("three-piles", 3, 6, "6/5")]
    [InlineData("tickets", 2, 9, "12/11")]
    [InlineData("tickets", 3, 6, "6/5")]
    [InlineData("tickets", 4, 4, "4/3")]
    public void EverySmallNormalizedInstanceIsEf1AndWithinTheBound(string id, int agents, int mostItems, string worstPrice)
    {
        Rational worst = 1;
        foreach (Instance instance in TernaryInstances.AllNormalized(agents, mostItems))
        {
            Division division = Named(id).Run(instance);
            AssertEf1(division);
            Assert.True(division.Price <= division.PriceBound, division.Allocation.Show());
            worst = division.Price > worst ? division.Price.Value : worst;
        }

        Assert.Equal(Rational.Parse(worstPrice), worst);
    }

    [Theory]
    [InlineData("three-piles", 3, 3)]
    [InlineData("tickets", 1, 9)]
    public void LargerTernaryInstancesAreEf1WhateverTheTotals(string id, int fewestAgents, int mostAgents) => Seeded.ForEach(
        3000,
        random => TernaryInstances.Create(random, random.Next(fewestAgents, mostAgents + 1)),
        instance => AssertEf1(Named(id).Run(instance)));

    [Fact]
    public void AdjustedWinnerHasTheBestEf1WelfareOnTernaryInstances() => Seeded.ForEach(
        1500,
        random => TernaryInstances.Create(random, 2),
        instance =>
        {
            Division best = Rule.BestEf1.Run(instance);
            Assert.Equal((DivisionStatus.Optimal, best.Welfare), (best.Status, Rule.AdjustedWinner.Run(instance).Welfare));
        });

    [Fact]
    public void AdjustedWinnerIsEf1ForAnyValues() => Seeded.ForEach(
        3000,
        random => RandomInstances.Create(random, 2, random.Next(40)),
        instance => AssertEf1(Rule.AdjustedWinner.Run(instance)));

    [Fact]
    public void ThreePilesBreaksEveryTieAsThePlainRuleDoes() => Seeded.ForEach(
        3000,
        random => TernaryInstances.Create(random, 3),
        instance => Assert.Equal(new PlainThreePiles(instance).Allocation.Show(), Rule.ThreePiles.Run(instance).Allocation.Show()));

    [Fact]
    public void TicketsGivesEachAgentWhatThePlainRuleDoes() => Seeded.ForEach(
        1000,
        random => TernaryInstances.Create(random, random.Next(1, 8)),
        instance => Assert.Equal(
            PlainTickets.Values(PlainTickets.Allocate(instance)),
            PlainTickets.Values(Rule.Tickets.Run(instance).Allocation!)));

    [Theory]
    [InlineData("three-piles")]
    [InlineData("tickets")]
    public void ValuesTooCloseForADoubleAreToldApart(string id)
    {
        // Were a taken for b, the spare item would go to the first agent.
        const string A = "1.00000000000000001";
        Division division = Named(id).Run(Grid($"1 1 1 1 | {A} {A} {A} {A} | 1 1 1 1"));
        Assert.Equal([1, 2, 1], division.Allocation!.Loads());
    }

    [Theory]
    [InlineData("adjusted-winner", "3 3 3 0 | 2 2 2 3", "12/11")]
    [InlineData("adjusted-winner", "3 3 3 0 | 2 2 2 2", null)]
    [InlineData("adjusted-winner", "50 50 0 | 49 26 25", null)]
    [InlineData("three-piles", "2 1 1 | 2 1 1 | 0 2 2", "6/5")]
    [InlineData("three-piles", "2 1 1 | 2 1 1 | 0 2 1", null)]
    [InlineData("tickets", "2 2 0 0 | 0 0 2 2 | 1 1 1 1 | 1 1 1 1", "4/3")]
    [InlineData("tickets", "2 2 0 0 | 0 0 2 2 | 1 1 1 1 | 1 1 1 0", null)]
    [InlineData("m2rr", "3 3 3 0 | 2 2 2 3", null)]
    public void ABoundIsStatedOnlyUnderTheTheoremsConditions(string id, string grid, string? bound) =>
        Assert.Equal(bound, Named(id).Run(Grid(grid)).PriceBound?.ToString());

    [Theory]
    [InlineData("adjusted-winner", "1 | 1 | 1", "is for exactly two people, not 3")]
    [InlineData("three-piles", "1 | 1", "is for exactly three people, not 2")]
    [InlineData("three-piles", "3 | 1 | 2", "is for ternary values (0 and at most two others), but the values include 1, 2 and 3")]
    [InlineData("tickets", "3 0.5 | 1 0", "is for ternary values (0 and at most two others), but the values include 0.5, 1 and 3")]
    public void OtherInputIsRefusedByName(string id, string grid, string objection)
    {
        Assert.Equal($"{id} {objection}", Assert.Throws<UnsupportedInstanceException>(() => Named(id).Run(Grid(grid))).Message);
        Assert.Null(Named(id).PriceBoundFor(Grid(grid)));
    }

    /// <summary>By the definition, without the audit.</summary>
    private static void AssertEf1(Division division)
    {
        (Instance instance, Allocation allocation) = (division.Instance, division.Allocation!);
        int[] agents = [.. Enumerable.Range(0, instance.Agents.Count)];
        Assert.Equal(instance.Items.Count, allocation.Loads().Sum());
        foreach (int agent in agents)
        {
            Rational Worth(int holder, int setAside) => allocation.Bundle(holder)
                .Select(item => instance.Value(agent, item))
                .OrderDescending()
                .Skip(setAside)
                .Aggregate((Rational)0, (sum, value) => sum + value);

            Rational own = Worth(agent, setAside: 0);
            Assert.True(Array.TrueForAll(agents, other => own >= Worth(other, setAside: 1)), allocation.Show());
        }
    }
}
