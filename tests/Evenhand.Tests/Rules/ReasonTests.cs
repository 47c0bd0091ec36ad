using Evenhand.Solver.Search.Scheduling;
using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Rules;

/// <summary>What the user is told when a request cannot be met, or needs a second thought.</summary>
public class ReasonTests
{
    private static readonly Instance Bids = Instance.Create(["Ann", "Raj", "Mei"], ["Paper 11", "Paper 12"], [[2, 1], [1, 2], [2, 2]]);

    [Fact]
    public void AnItemShortOfTakersIsLeftOverOrRefusedAsTheHandoutSays()
    {
        Instance instance = Bids.With(builder => builder.SetCopies(1, 3).AddConflict(0, 1));

        Leftover leftover = Assert.Single(Rule.BestEf1.Run(instance).Unallocated);

        Assert.Equal((1, 1, "needs 3 people and only 2 have no conflict"), (leftover.Item, leftover.Copies, leftover.Reason));
        Assert.Contains(
            "Paper 12 needs 3 people and only 2 have no conflict", Reason(instance.With(builder => builder.SetHandout(Handout.All))));
    }

    [Fact]
    public void MinimumsBeyondTheSupplyAreAddedUp() =>
        Assert.Contains(
            "add up to 3 and there are only 2 copies", Reason(Bids.With(builder => builder.SetMinItems(0, 1).SetMinItems(1, 2))));

    [Fact]
    public void AgentsWhoCompeteForTooFewItemsAreNamed() => Assert.StartsWith(
        "The minimum load of Ann and Raj cannot be met: the items that they may hold fall 1 short.",
        Reason(Bids.With(builder => builder.SetMinItems(0, 1).SetMinItems(1, 1).AddConflict(0, 1).AddConflict(1, 1))));

    [Theory]
    [InlineData("round-robin")]
    [InlineData("rmm")]
    public void PickingOwnsUpWhenThereWasNoTimeToRuleTheMinimumsOut(string id)
    {
        Instance instance = Bids.With(builder => builder.SetMinItems(0, 1).SetMinItems(1, 1).AddConflict(0, 1).AddConflict(1, 1));
        var undecided = new MaxWelfareResult(Impossibility: null, Required: 0, CountIsProved: false, Welfare: null);

        Division division = Named(id).Run(instance, OneThread, undecided, TestContext.Current.CancellationToken);

        Assert.Equal((DivisionStatus.Unknown, null), (division.Status, division.Allocation));
        Assert.Contains("not decided in time whether they can be met", division.Reason);
    }

    [Fact]
    public void ConflictingItemsAreNamed() =>
        Assert.Contains("Paper 11 and Paper 12", Reason(Bids.With(builder => builder.SetMinItems(0, 2).AddItemConflict(0, 1))));

    [Fact]
    public void WhenOnlyFairnessIsImpossibleTheLeastEnviousAllocationIsGiven()
    {
        // The first agent must hold three of four. The second does best with the item worth 4, and then envies by 2.
        Division division = Rule.BestEf1.Run(Grid("1 1 1 9 | 3 3 3 4").With(builder => builder.SetMinItems(0, 3)));

        Assert.Equal(DivisionStatus.Infeasible, division.Status);
        Assert.StartsWith("The constraints can be met, but no allocation that meets them is EF1.", division.Reason);
        Assert.Equal("0 1 2 | 3", division.Allocation.Show());
    }

    [Theory]
    [InlineData("10 20 | 100 200", true)]
    [InlineData("10 20 | 20 15", false)]
    [InlineData("2 2 2 | 1 0 0", false)]
    public void WidelyDifferentTotalsGetANoteUnlessTheyAreYesMaybeNo(string rows, bool noted) =>
        Assert.Equal(noted, Rule.BestEf1.Run(Grid(rows)).Notes.Any(note => note.Kind == NoteKind.UnevenTotals));

    [Fact]
    public void FarMoreSeatsThanTakersSuggestsAPartialHandout()
    {
        Instance seats = Bids.With(builder => builder.SetCopies(0, 40).SetCopies(1, 40));

        Assert.Equal(NoteKind.SpareCopies, Assert.Single(Rule.BestEf1.Run(seats).Notes).Kind);
        Assert.Empty(Rule.BestEf1.Run(seats.With(builder => builder.SetHandout(Handout.Partial))).Notes);
    }

    private static string? Reason(Instance instance)
    {
        Division division = Rule.BestEf1.Run(instance);
        Assert.Equal((DivisionStatus.Infeasible, null), (division.Status, division.Allocation));
        return division.Reason;
    }
}
