using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Rules;

public class AppealTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [MemberData(nameof(EveryRule.Searching), MemberType = typeof(EveryRule))]
    public void AgreesWithBruteForce(string id)
    {
        Rule rule = Named(id);
        HashSet<AppealReason> seen = [];
        Signs AnySigns(Random random) => rule.SupportsNegativeValues ? (Signs)random.Next(3) : Signs.Goods;
        Instance Draw(Random random) => RandomInstances.Small(random, rule.Supports & ~ConstraintKinds.Money, AnySigns(random));
        Seeded.ForEach(300, Draw, (instance, random) =>
        {
            DivideOptions options =
                OneThread with { Seed = random.Next(), EvenLoads = instance.Constraints.Handout != Handout.Partial && random.Next(4) == 0 };
            if (instance.Items.Count == 0 || rule.Run(instance, options) is not { Succeeded: true } division)
            {
                return;
            }

            (int agent, int item) = (random.Next(instance.Agents.Count), random.Next(instance.Items.Count));
            Instance pinned = instance.With(builder => builder.AddPin(agent, item));
            var oracle = new BruteForce(pinned);
            int[] held = Definitions.Masks(division.Allocation);
            FairnessProperty? promise = rule.GuaranteeFor(pinned);
            Func<int[], Rational[]> aims = Optima.Aims(id, oracle, options.EvenLoads);
            int[]? best = oracle.Feasible.Where(bundles => promise is null || oracle.Terms.Holds(promise.Value, bundles))
                .MaxBy(aims, Optima.Lexicographic);
            AppealReason expected = division.Allocation.Bundle(agent).Contains(item) ? AppealReason.Held
                : oracle.Feasible.Count == 0 ? AppealReason.Limit
                : best is null ? AppealReason.Unfair
                : aims(best).SequenceEqual(aims(held)) ? AppealReason.Tie
                : AppealReason.Costs;

            Appeal appeal = Appeal.Of(division, agent, item, Token);

            Assert.Equal(expected, appeal.Reason);
            Assert.Equal(expected is AppealReason.Tie or AppealReason.Costs, appeal.Alternative is not null);
            seen.Add(expected);
            if (appeal.Alternative is { } alternative)
            {
                int[] other = Definitions.Masks(alternative.Allocation);
                Assert.True(oracle.IsFeasible(other) && (promise is null || oracle.Terms.Holds(promise.Value, other)));
                Assert.Equal(aims(best!), aims(other));
                Assert.Equal(oracle.Terms.Exact(oracle.Terms.Welfare(held) - oracle.Terms.Welfare(other)), appeal.Cost);
                Assert.Equal(
                    oracle.Terms.Agents.Where(one =>
                        oracle.Terms.Worth(one, other[one]) < oracle.Terms.Worth(one, held[one])), appeal.Losers);
            }
        });

        Assert.Superset(new HashSet<AppealReason> { AppealReason.Held, AppealReason.Tie, AppealReason.Costs, AppealReason.Limit }, seen);
        Assert.True(id != "best-ef1" || seen.Contains(AppealReason.Unfair));
    }

    [Fact]
    public void AmongManyLikePeopleOnlyOneIsNamedAsTheLoser()
    {
        Instance instance = Grid(string.Join('|', Enumerable.Repeat("3 2 1", 30))).With(builder =>
            Enumerable.Range(0, 30).ToList().ForEach(agent => builder.SetMaxItems(agent, 1).SetCopies(agent % 3, 10)));
        Division division = Rule.BestEf1.Run(instance);

        Assert.All(division.Allocation!.Holders(2), agent =>
        {
            Appeal appeal = Appeal.Of(division, agent, 0, Token);
            Assert.Equal(AppealReason.Tie, appeal.Reason);
            Assert.Contains(appeal.Losers.Count, new[] { 1, 2 });
            Assert.Single(appeal.Losers.Intersect(division.Allocation.Holders(0)));
        });
    }

    [Fact]
    public void NamesWhoWouldBeWronged()
    {
        Division division = Rule.BestEf1.Run(Grid("5 5 | 5 5").With(builder => builder.AddPin(0, 0)));

        Appeal appeal = Appeal.Of(division, 0, 1, Token);

        Assert.Equal((AppealReason.Unfair, 1), (appeal.Reason, appeal.Unfairness?.Agent));
    }

    [Fact]
    public void WithPaymentsOnlyTheKeenestCanHoldAnItemWithoutEnvy()
    {
        Division division = Rule.BestEf1.Run(Grid("90 | 60").With(builder => builder.SetMaxPayment(0, null).SetMaxPayment(1, null)));

        var appeal = Appeal.Of(division, 1, 0, Token);
        Assert.Equal((AppealReason.Costs, AimKind.Settled), (appeal.Reason, appeal.DecidingAim));
    }

    [Theory]
    [InlineData("best-ef1")]
    [InlineData("round-robin")]
    [InlineData("lottery")]
    public void DoesNotBlameADrawThatWentTheOtherWay(string id)
    {
        Division division = Named(id).Run(Grid("2 1 | 2 1"), OneThread with { SeedText = "May" });
        int winner = division.Allocation!.Holders(0)[0];
        Allocation swapped = division.Allocation.WithSharesSwapped(0, 1);

        Assert.True(Appeal.Of(division, 1 - winner, 0, Token).IsReproduced);
        Assert.False(Appeal.Run(swapped, Named(id), winner, 0, division.Options, Token).IsReproduced);
    }

    [Fact]
    public void DoesNotDefendADivisionThatIsNotTheBest() =>
        Assert.Equal(AppealReason.NotBest, Appeal.Run(Grid("3 1 | 1 3").Allocate("1 | 0"), Rule.BestEf1, 0, 0, OneThread, Token).Reason);

    [Fact]
    public void RulesThatPickOrDrawSaySo()
    {
        Instance instance = Grid("2 1 | 2 1");
        Division drawn = Rule.Lottery.Run(instance);

        Appeal appeal = Appeal.Of(drawn, drawn.Allocation!.Holders(1)[0], 0, Token);

        Assert.Equal((AppealReason.Draw, new Rational(1, 2)), (appeal.Reason, appeal.Chance));
        Assert.Equal(AppealReason.Turn, Appeal.Of(Rule.RoundRobin.Run(instance), 1, 0, Token).Reason);
    }

    [Fact]
    public void WithoutTimeItClaimsNoMoreThanItKnows()
    {
        int undecided = 0;
        Seeded.ForEach(100, random => RandomInstances.NotNormalized(random, 4, 9), instance =>
        {
            Division division = Rule.BestEf1.Run(instance);
            Appeal full = Appeal.Of(division, 0, 0, Token);

            Appeal hurried = Appeal.Of(division, 0, 0, new CancellationToken(canceled: true));

            Assert.Contains(hurried.Reason, new[] { full.Reason, AppealReason.Unknown });
            Assert.False(hurried.LeastCost > full.Cost || hurried.Cost < full.Cost);
            undecided += hurried.Reason == AppealReason.Unknown ? 1 : 0;
        });

        Assert.NotEqual(0, undecided);
    }
}
