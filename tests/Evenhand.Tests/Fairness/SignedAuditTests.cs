using Evenhand.Results;
using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Fairness;

public class SignedAuditTests
{
    [Fact]
    public void ChoresAreExplainedAsCosts()
    {
        Instance instance = RandomInstances.Builder(["Ann", "Bo"], ["Bins", "Dishes", "Floors"], [[-6, -5, -9], [-1, -1, -1]]).Build();
        Audit audit = Audit.Of(instance.Allocate("0 1 | 2"));
        Assert.Equal(
            "You do Bins and Dishes. Your chores cost you 11. Bo's would cost you 9, and yours 5 without Bins. "
                + "So no share is lighter than yours by more than one chore.",
            audit.Explain(0));
        Assert.Equal((new Rational(1, 10), 0, 1), (audit.GreatestEnvy, audit.GreatestEnvyPair?.Agent, audit.GreatestEnvyPair?.Other));
        Witness? witness = Audit.Of(instance.Allocate("0 1 2 |")).Ef1.Witness;
        Assert.Equal("Ann envies Bo by 11, even if spared Floors (-11 against 0)", witness?.Text);
    }

    [Fact]
    public void MoneyIsExplainedInTheCallersCurrency()
    {
        Instance instance = Instance.Create(["Ann", "Bo"], ["attic", "den"], [[70, 30], [50, 50]]).With(builder => builder.SetCash(-100));
        Assert.Equal(
            "You get attic, and you pay $60. You value your items at $70, and your share with the money at $10. "
                + "You value Bo's at $-10 (money included). No share is worth more to you than yours.",
            Audit.Of(instance.Allocate("0 | 1").WithMoney([-60, -40])).Explain(0, amount => $"${amount}"));
    }

    [Fact]
    public void AnEstateWithAHouseIsLopsided()
    {
        Audit audit = Audit.Of(Grid("400 50 30 | 400 50 30 | 400 50 30").Allocate("0 | 1 | 2"));
        Assert.Equal(
            (FairnessGrade.Lopsided, 2, (Rational)130), (audit.Grade, audit.GreatestShortfall?.Agent, audit.GreatestShortfall?.Shortfall));
        Assert.Equal(1, audit.Summarize().MostItems);
    }

    [Fact]
    public void TheSummaryCountsWhoGotNothingThatSheAskedFor() =>
        Assert.Equal(1, Audit.Of(Grid("1 0 0 | 1 0 0 | 0 0 0").Allocate("0 | 1 | 2")).Summarize().AgentsWithNothingAskedFor);

    [Fact]
    public void AnAllocationThatIsEf1MayHaveNoSettledSharingOfMoney()
    {
        Instance instance = Grid("100 5000 | 200 4000");
        Assert.True(new Definitions(instance).CanBeFair([1, 2]));
        var withPayments = new Definitions(instance.With(builder => builder.SetMaxPayment(0, null).SetMaxPayment(1, null)));
        Assert.True(withPayments.CanBeFair([1, 2]));
        Assert.False(withPayments.CanBeFair([1, 2], mustSettle: true));
        Assert.True(withPayments.CanBeFair([2, 1], mustSettle: true));
    }

    [Theory]
    [InlineData(12, 10, "6/5")]
    [InlineData(-10, -12, "6/5")]
    [InlineData(0, 0, "1")]
    [InlineData(0, -3, null)]
    [InlineData(3, -3, null)]
    [InlineData(3, 0, null)]
    public void APriceNeedsOneSign(int highest, int reached, string? price) => Assert.Equal(price, Prices.Of(highest, reached)?.ToString());

    [Fact]
    public void LeftoversKnowGroupsClosedItemsAndChores()
    {
        static string Reason(Instance instance, string bundles) => Assert.Single(Leftovers.Of(instance.Allocate(bundles))).Reason;
        Assert.EndsWith("limit of a group that it is in", Reason(Grid("1 1").With(builder => builder.AddGroup("day", [0, 1], 1)), "0"));
        Instance optional = Grid("1 | 1").With(builder => builder.SetCopies(0, 2).SetMinCopies(0, 2).SetOptional(0, true));
        Assert.StartsWith("stays closed", Reason(optional, "|"));
        Assert.StartsWith("is a chore", Reason(RandomInstances.Builder(["a"], ["x"], [[-1]]).SetHandout(Handout.Partial).Build(), ""));
    }

    /// <summary>With so many agents the audit skips most pairs, and each pair's own view skips none.</summary>
    [Fact]
    public void AmongManyAgentsThePairsNotVisitedAreStillCounted() => Seeded.ForEach(30, Crowd, (instance, random) =>
    {
        int[] agents = [.. Enumerable.Range(0, instance.Agents.Count)];
        ILookup<int, int> items = Enumerable.Range(0, instance.Items.Count).ToLookup(_ => random.Next(agents.Length));
        var allocation = Allocation.Create(instance, agents.Select(agent => items[agent]));
        Audit audit = Audit.Of(random.Next(2) == 0 ? allocation : allocation.WithMoney(agents.Select(_ => (Rational)random.Next(3))));
        long envious = 0;
        long unfair = 0;
        Rational greatest = 0;
        foreach (int agent in agents)
        {
            PairView[] views = [.. agents.Where(other => other != agent).Select(other => audit.View(agent, other))];
            envious += views.Count(view => view.Envy.Sign > 0);
            unfair += views.Count(view => !view.IsFair);
            greatest = Rational.Max(greatest, views.Max(view => view.Envy) / instance.AbsoluteTotal(agent));
            if (views.Any(view => !view.IsFair))
            {
                PairView closest = audit.View(agent, audit.ClosestRivals(agent, 1)[0]);
                Assert.Equal(views.Where(view => !view.IsFair).Max(view => view.Envy), closest.Envy);
            }
        }

        Assert.Equal((envious, unfair, greatest), (audit.EnvyFree.Failures, audit.Ef1.Failures, audit.GreatestEnvy));
    });

    private static Instance Crowd(Random random)
    {
        const int Agents = 70;
        const int Items = 100;
        InstanceBuilder builder = RandomInstances.Builder(Agents, Items);
        for (int agent = 0; agent < Agents; agent++)
        {
            builder.SetEntitlement(agent, random.Next(1, 3)).SetValue(agent, Items - 1, -1).AddConflict(agent, random.Next(Items - 1));
            for (int bid = 0; bid < 9; bid++)
            {
                builder.SetValue(agent, random.Next(Items - 1), random.Next(-6, 3));
            }
        }

        return builder.Build();
    }
}
