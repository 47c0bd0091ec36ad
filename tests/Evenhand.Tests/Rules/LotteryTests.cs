using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Rules;

public class LotteryTests
{
    [Theory]
    [InlineData("4 3 2 1 | 4 3 2 1 | 3 4 1 2 | 3 4 1 2", "1/2 0 1/2 0 | 1/2 0 1/2 0 | 0 1/2 0 1/2 | 0 1/2 0 1/2")]
    [InlineData("3 2 1 | 3 1 2 | 2 3 1", "1/2 1/4 1/4 | 1/2 0 1/2 | 0 3/4 1/4")]
    [InlineData("3 2 1 | 3 2 1", "1/2 1/2 1/2 | 1/2 1/2 1/2")]
    [InlineData("2 1 | 2 1 | 1 2", "1/2 1/6 | 1/2 1/6 | 0 2/3")]
    public void GivesTheChancesOfProbabilisticSerial(string values, string chances) =>
        Assert.Equal(chances, string.Join(" | ", Table(Rule.Lottery.Run(Grid(values))).Select(row => string.Join(' ', row))));

    [Fact]
    public void NobodyPrefersAnothersChancesAndEveryOutcomeIsEf1() =>
        Seeded.ForEach(1500, random => Draw(random, ties: true), (instance, random) =>
    {
        Division division = Rule.Lottery.Run(instance, OneThread with { Seed = random.Next() });
        var terms = new Definitions(instance);
        int[] bundles = Definitions.Masks(division.Allocation!);
        Rational[][] chances = Table(division);

        Assert.True(terms.Holds(FairnessProperty.Ef1, bundles));
        Assert.All(terms.Agents, agent =>
        {
            Assert.True(terms.MayHold(agent, bundles[agent]));
            Assert.All(terms.Members(bundles[agent]), item => Assert.True(chances[agent][item].Sign > 0));

            // She has at least as good a chance as anyone of getting something that she values so highly, whatever the level.
            foreach (int level in terms.Items.Where(item => instance.Value(agent, item).Sign > 0))
            {
                Rational AtLeast(int holder) =>
                    Sum(terms.Items.Where(item => instance.Value(agent, item) >= instance.Value(agent, level))
                        .Select(item => chances[holder][item]));
                Assert.Equal(AtLeast(agent), terms.Agents.Max(AtLeast));
            }
        });
        Assert.All(terms.Items, item => Assert.InRange(
            division.Allocation!.Holders(item).Count - Sum(chances.Select(row => row[item])), new Rational(-999, 1000), new(999, 1000)));
        Assert.True(Check.Run(division.Allocation!, OneThread, TestContext.Current.CancellationToken).Passed);
    });

    [Fact]
    public void TheOutcomesAverageToTheChances() => Seeded.ForEach(25, random => Draw(random, ties: false), instance =>
    {
        const int Draws = 500;
        Division[] outcomes = [.. Enumerable.Range(0, Draws).Select(seed => Rule.Lottery.Run(instance, OneThread with { Seed = seed }))];
        foreach ((int agent, Rational[] row) in Table(outcomes[0]).Index())
        {
            Assert.All(row.Index(), entry =>
            {
                double chance = entry.Item.ToDouble();
                double allowance = 4.5 * Math.Sqrt(Draws * chance * (1 - chance));
                int won = outcomes.Count(outcome => outcome.Allocation!.Bundle(agent).Contains(entry.Index));
                Assert.InRange(won, (Draws * chance) - allowance, (Draws * chance) + allowance);
            });
        }
    });

    [Fact]
    public void HundredsOfStudentsGetOnePlaceEachWithinTheSizes()
    {
        var random = new Random(1);
        InstanceBuilder builder = RandomInstances.Builder(300, 40);
        for (int pair = 0; pair < 300 * 40; pair++)
        {
            builder.SetValue(pair / 40, pair % 40, random.Next(1, 20 + (pair % 40))).SetMaxItems(pair / 40, 1).SetCopies(pair % 40, 8);
        }

        Division division = Rule.Lottery.Run(builder.Build());

        Assert.All(division.Allocation!.Loads(), load => Assert.Equal(1, load));
        Assert.All(Table(division), row => Assert.Equal(1, Sum(row)));
    }

    [Fact]
    public void UnderConflictsAnOutcomeMayPlaceFewerThanCouldBePlaced()
    {
        Instance instance = Grid("2 1 | 2 0").With(builder => builder.AddConflict(1, 1).SetMaxItems(0, 1).SetMaxItems(1, 1));
        Allocation outcome = Enumerable.Range(0, 40)
            .Select(seed => Rule.Lottery.Run(instance, OneThread with { Seed = seed }).Allocation!)
            .First(allocation => allocation.Show() == "0 | ");
        CancellationToken token = TestContext.Current.CancellationToken;

        Assert.True(Check.Run(outcome, OneThread, token).Passed);
        Assert.False(Check.Run(instance.Allocate("0 | "), OneThread, token).Passed);
        Assert.True(Check.RunDeep(instance.Allocate("0 | ").AsLotteryOutcome(), OneThread, token).Passed);
    }

    [Fact]
    public void RefusesTheRestByName()
    {
        string? Refusal(Action<InstanceBuilder> change) => Rule.Lottery.RefusalOf(Grid("3 2 1 | 1 2 3").With(change));

        Assert.Equal("lottery supports item copies only with at most one item each", Refusal(builder => builder.SetCopies(0, 2)));
        Assert.Equal("lottery supports maximum loads only with at most one item each", Refusal(builder => builder.SetMaxItems(0, 1)));
        Assert.Contains("every copy", Refusal(builder => builder.SetHandout(Handout.All)));
    }

    private static Rational Sum(IEnumerable<Rational> terms) => terms.Aggregate((Rational)0, (sum, term) => sum + term);

    private static Rational[][] Table(Division division) =>
    [
        .. division.Chances!.Select(own =>
            division.Instance.Items.Select((_, item) => own.SingleOrDefault(entry => entry.Item == item).Chance).ToArray()),
    ];

    /// <summary>Goods without copies, or one item each with copies and conflicts. People mostly agree on what is best.</summary>
    private static Instance Draw(Random random, bool ties)
    {
        (int agents, int items, bool oneEach) = (random.Next(1, 7), random.Next(1, 9), random.Next(2) == 0);
        InstanceBuilder builder = RandomInstances.Builder(agents, items);
        for (int pair = 0; pair < agents * items; pair++)
        {
            (int agent, int item) = (pair / items, pair % items);
            builder.SetValue(agent, item, ties ? random.Next(2 + item) : (10 * random.Next(item, item + 5)) + item + 1);
            if (oneEach)
            {
                builder.SetMaxItems(agent, 1).SetCopies(item, random.Next(3));
                _ = random.Next(4) == 0 ? builder.AddConflict(agent, item) : builder;
            }
        }

        return builder.Build();
    }
}
