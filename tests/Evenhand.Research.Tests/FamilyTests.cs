using Evenhand.Common;
using Evenhand.Formats.Reading.Tables;
using Evenhand.Research.Families;
using Evenhand.Research.Tests.Oracle;

namespace Evenhand.Research.Tests;

public class FamilyTests
{
    private static readonly Dictionary<string, Func<int, int, int, Instance>> Families = new()
    {
        ["ternary"] = RandomFamilies.Ternary,
        ["points"] = RandomFamilies.Points,
        ["money"] = RandomFamilies.Money,
        ["chores"] = RandomFamilies.Chores,
        ["bids"] = RandomFamilies.Bids,
    };

    public static TheoryData<int, int> Sizes => new() { { 1, 1 }, { 1, 9 }, { 9, 1 }, { 2, 2 }, { 3, 12 }, { 7, 40 } };

    [Fact]
    public void ConstructionsHaveThePublishedWelfares()
    {
        (Instance Instance, Rational Highest, Rational BestEf1)[] cases =
        [
            (Constructions.TwoAgents(), 6, new(11, 2)),
            (Constructions.ThreeAgents(), 12, 10),
            (Constructions.M2rrCounterexample(), 70, 67),
            (Constructions.Square(2), 8, 6),
            (Constructions.Square(3), 27, 15),
            (Constructions.RichAgents(3, 1), 3, 3),
            (Constructions.RichAgents(5, Constructions.WorstRichCount(5)), 20, 14),
            (Constructions.RichAgents(6, 3), 54, 36),
            (Constructions.RichAgents(7, Constructions.WorstRichCount(7)), 63, 39),
        ];

        Assert.All(cases, known =>
        {
            Division division = Rule.BestEf1.Divide(known.Instance, cancellationToken: TestContext.Current.CancellationToken);
            Assert.True(known.Instance is { IsNormalized: true, IsTernary: true });
            Assert.Equal((known.Highest, known.BestEf1), (division.MaxWelfare!.Value, division.Welfare!.Value));
        });
        Assert.Equal(64, UnluckyRules.LibraryWelfare("m2rr", Rows.Of(Constructions.M2rrCounterexample())));
    }

    [Theory]
    [InlineData(1, "1")]
    [InlineData(2, "12/11")]
    [InlineData(3, "6/5")]
    [InlineData(4, "4/3")]
    [InlineData(5, "10/7")]
    [InlineData(6, "3/2")]
    [InlineData(7, "21/13")]
    [InlineData(8, "12/7")]
    [InlineData(10, "15/8")]
    [InlineData(11, "33/17")]
    public void NoEf1AllocationOfTheTightInstanceBeatsThePrice(int agents, string price)
    {
        Division best = Rule.BestEf1.Divide(Constructions.Tight(agents), cancellationToken: TestContext.Current.CancellationToken);

        Assert.Equal((DivisionStatus.Optimal, Rational.Parse(price)), (best.Status, best.Price!.Value));
    }

    [Fact]
    public void TicketsMeetsItsBoundExactlyOnBothTightFamilies() => Assert.All(Enumerable.Range(3, 60), agents =>
    {
        Instance[] instances = [Constructions.Tight(agents), Constructions.RichAgents(agents, Constructions.WorstRichCount(agents))];
        Assert.All(instances, instance =>
        {
            Division division = Rule.Tickets.Divide(instance, cancellationToken: TestContext.Current.CancellationToken);
            Assert.Equal(division.PriceBound!.Value, division.Price!.Value);
        });
    });

    [Fact]
    public void TheSquareInstanceIsThePublishedOne() =>
        Assert.Equal([[2, 2, 0, 0], [0, 0, 2, 2], [1, 1, 1, 1], [1, 1, 1, 1]], Rows.Of(Constructions.Square(2)));

    [Fact]
    public void TheRulesWithProvedBoundsMeetTheHardInstances()
    {
        Assert.Equal(67, UnluckyRules.LibraryWelfare("adjusted-winner", Rows.Of(Constructions.M2rrCounterexample())));
        Assert.Equal(2193, UnluckyRules.LibraryWelfare("three-piles", Rows.Of(Constructions.RmmNearBound())));
        Assert.Equal(2193, UnluckyRules.LibraryWelfare("tickets", Rows.Of(Constructions.RmmNearBound())));
        Assert.Equal(15, UnluckyRules.LibraryWelfare("tickets", Rows.Of(Constructions.Square(3))));
    }

    [Fact]
    public void RmmComesWithinTwoThousandthsOfItsBound()
    {
        Instance instance = Constructions.RmmNearBound();
        int[][] rows = Rows.Of(instance);

        Assert.True(instance is { IsNormalized: true, IsTernary: true });
        Assert.Equal((2601, 2073), (PlainEf1.HighestWelfare(rows), UnluckyRules.LibraryWelfare("rmm", rows)));
    }

    // The first outputs of the reference implementation of SplitMix64 for this seed.
    [Fact]
    public void TheGeneratorIsSplitMix64()
    {
        var random = new SplitMix64(1234567);

        Assert.Equal([6457827717110365317UL, 3203168211198807973UL, 9817491932198370423UL], [random.Next(), random.Next(), random.Next()]);
    }

    // Published results name their instances by seed, so these may never change.
    [Theory]
    [InlineData("ternary", "5 3 3 5 3 3 5 3 / 5 5 5 5 0 5 0 5")]
    [InlineData("points", "476 60 22 0 211 17 214 0 / 0 86 59 344 0 33 281 197")]
    [InlineData("money", "737 76 75 696 296 33 544 202 / 459 62 92 486 155 34 406 236")]
    [InlineData("chores", "-100 -19 -9 -29 -30 -3 -58 -27 / -21 -6 -15 -120 -37 -3 -43 -56")]
    [InlineData("bids", "0 0 0 0 2 2 2 1 / 0 2 1 0 0 2 1 2")]
    public void ASeedAlwaysMeansTheSameInstance(string family, string expected)
    {
        Assert.Equal(expected, Rows.Text(Rows.Of(Families[family](2, 8, 1))));
        Assert.NotEqual(expected, Rows.Text(Rows.Of(Families[family](2, 8, 2))));
    }

    // Large enough for conflicts, several topics, and rounding to show.
    [Theory]
    [InlineData("ternary", 7, 150, -3, "7e4991805a82e862")]
    [InlineData("points", 20, 100, 2, "e1f5aea4403ea2e6")]
    [InlineData("money", 20, 100, 3, "408c38d6464a920a")]
    [InlineData("chores", 20, 100, 5, "ef9c512957cfcdd4")]
    [InlineData("bids", 60, 230, 4, "a0eb6a6774d8dc3d")]
    public void ASeedAlwaysMeansTheSameLargeInstance(string family, int agents, int items, int seed, string fingerprint)
    {
        Instance instance = Families[family](agents, items, seed);
        IEnumerable<string> groups =
            from agent in Enumerable.Range(0, agents)
            from item in Enumerable.Range(0, items)
            select instance.Constraints.HasConflict(agent, item) ? "x" : instance.Value(agent, item).ToString();

        Assert.Equal(fingerprint, Fingerprint.Of(string.Join(' ', groups)));
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void EachFamilyKeepsItsPromiseAtAnySize(int agents, int items) => Assert.All(Enumerable.Range(-5, 100), seed =>
    {
        Instance ternary = RandomFamilies.Ternary(agents, items, seed);
        Assert.True(ternary is { IsNormalized: true, IsTernary: true });
        Assert.All(Enumerable.Range(0, items), item => Assert.Contains(Rows.Of(ternary), row => row[item] > 0));
        Assert.All(Rows.Of(RandomFamilies.Points(agents, items, seed)), row => Assert.Equal(1000, row.Sum()));
        Assert.All(Rows.Of(RandomFamilies.Money(agents, items, seed)), row => Assert.True(row.Min() > 0));
        Assert.All(Rows.Of(RandomFamilies.Chores(agents, items, seed)), row => Assert.True(row.Max() < 0));
        Assert.All(Rows.Of(RandomFamilies.Bids(agents, items, seed)), row => Assert.InRange(row.Max(), 1, 2));
    });

    // The ranges span the medians of PrefLib's bid files 00037-00000001, 00037-00000003, 00039-00000001 and 00039-00000003.
    [Fact]
    public void BidsAreAsSparseAsRealOnes()
    {
        Instance bids = RandomFamilies.Bids(301, 600);
        int[][] rows = Rows.Of(bids);

        Assert.InRange(rows.Select(row => row.Count(value => value == 2)).Order().ElementAt(150), 5, 8);
        Assert.InRange(rows.Select(row => row.Count(value => value == 1)).Order().ElementAt(150), 1, 13);
        Assert.Equal(ConstraintKinds.AgentConflicts, bids.Constraints.Kinds);
    }
}
