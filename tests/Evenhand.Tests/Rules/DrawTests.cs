using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Rules;

/// <summary>A place in the list never decides who does better.</summary>
public class DrawTests
{
    private const int Seeds = 600;

    public static TheoryData<string> Anonymous => [.. Rule.All.Where(rule => !rule.TakesTurns).Select(rule => rule.Id)];

    public static TheoryData<string> TakingTurns => [.. Rule.All.Where(rule => rule.TakesTurns).Select(rule => rule.Id)];

    [Theory]
    [MemberData(nameof(Anonymous))]
    public void ListingPeopleAndItemsInAnotherOrderGivesEachTheSame(string id)
    {
        Rule rule = Named(id);
        Signs AnySigns(Random random) => rule.SupportsNegativeValues ? (Signs)random.Next(3) : Signs.Goods;
        Seeded.ForEach(250, rule.Accepting(random => RandomInstances.Small(random, rule.Supports, AnySigns(random))), (instance, random) =>
        {
            Instance shuffled = Shuffled(instance, random);
            DivideOptions options = OneThread with { SeedText = $"draw {random.Next()}", EvenLoads = rule.Searches && random.Next(4) == 0 };
            Division first = rule.Run(instance, options);
            Division second = rule.Run(shuffled, options);

            Assert.Equal(first.Status, second.Status);
            Assert.Equal(SharesByName(first), SharesByName(second));
            Assert.Equal(DrawnPair(first), DrawnPair(second));
        });
    }

    [Fact]
    public void ThePreviousDivisionIsFollowedInAnyOrder() =>
        Seeded.ForEach(150, random => RandomInstances.Small(random, RandomInstances.AnyConstraint), (instance, random) =>
        {
            Instance shuffled = Shuffled(instance, random);
            ILookup<string, string> earlier = instance.Items.ToLookup(_ => instance.Agents[random.Next(instance.Agents.Count)]);
            Division Again(Instance listed) => Rule.BestEf1.Run(listed, OneThread with
            {
                Previous = Allocation.Create(listed, listed.Agents.Select(agent => earlier[agent].Select(listed.IndexOfItem))),
            });

            Assert.Equal(SharesByName(Again(instance)), SharesByName(Again(shuffled)));
        });

    [Theory]
    [MemberData(nameof(Anonymous))]
    public void PeopleWhoDifferOnlyByNameWinEquallyOften(string id)
    {
        // Money makes room for a division without envy, and leaves who gets the item as open as before.
        Instance instance = Grid("9 0 | 9 0 | 9 0 | 9 0").With(builder => builder.SetCash(id == "best-envy-free" ? 90 : 0));

        AssertEven(4, seed => Named(id).Run(instance, OneThread with { Seed = seed }).Allocation!.Holders(0)[0]);
    }

    [Theory]
    [MemberData(nameof(TakingTurns))]
    public void ADrawnOrderGivesLikePeopleEqualChances(string id)
    {
        Instance instance = Named(id).RefusalOf(Grid("2 1 | 2 1")) is null ? Grid("2 1 | 2 1") : Grid("2 1 | 2 1 | 2 1");

        AssertEven(instance.Agents.Count, seed =>
            Named(id).Run(instance, OneThread with { Seed = seed, Order = TurnOrder.Drawn }).Allocation!.Holders(0)[0]);
    }

    [Fact]
    public void NoNameIsLuckyFromOneFileToTheNext() =>
        AssertEven(3, week => Rule.BestEf1.Run(Grid($"{week + 1} | {week + 1} | {week + 1}")).Allocation!.Holders(0)[0]);

    [Fact]
    public void TheOddCentIsDrawnToo() => AssertEven(3, cents =>
    {
        Instance instance = Grid("0 | 0 | 0").With(builder => builder.SetCash(new((3 * cents) + 1, 100)));
        IReadOnlyList<Rational> money = Rule.BestEf1.Run(instance).Audit!.SettleInCents().Money;
        return money.Index().MaxBy(amount => amount.Item).Index;
    });

    [Fact]
    public void AWholeNumberAsTextDrawsAsThatSeedDoes()
    {
        Instance instance = Grid("3 2 1 | 3 2 1 | 3 2 1 | 3 2 1 | 3 2 1");

        Assert.All(Enumerable.Range(-3, 12), seed =>
        {
            Division division = Rule.BestEf1.Run(instance, OneThread with { SeedText = $" {seed:000} " });
            Assert.Equal(Rule.BestEf1.Run(instance, OneThread with { Seed = seed }).Allocation.Show(), division.Allocation.Show());
            Assert.Equal($"{seed}", division.Seed);
        });
        Assert.Throws<ArgumentException>(() => new DivideOptions { SeedText = " " });
    }

    [Theory]
    [InlineData("3 1 | 3 1", true)]
    [InlineData("3 1 0 | 3 1 0 | 1 0 9", true)]
    [InlineData("-3 -1 | -3 -1", true)]
    [InlineData("3 1 | 4 1", false)]
    [InlineData("2 2 | 2 2", false)]
    public void SaysThatADrawSettledItOnlyWhereEqualClaimsWereTreatedDifferently(string values, bool expected) =>
        Assert.Equal(expected, DrawnPair(Rule.BestEf1.Run(Grid(values))) is not null);

    [Fact]
    public void APinIsNotPassedOffAsADraw() =>
        Assert.Null(DrawnPair(Rule.BestEf1.Run(Grid("3 1 | 3 1").With(builder => builder.AddPin(0, 0)))));

    [Theory]
    [MemberData(nameof(EveryRule.Searching), MemberType = typeof(EveryRule))]
    public void TheTwoWhoAreSaidToHaveHadEqualClaimsCouldSwap(string id)
    {
        Rule rule = Named(id);
        int found = 0;
        Seeded.ForEach(300, random => RandomInstances.Small(random, rule.Supports & ~ConstraintKinds.Money, Signs.Goods), instance =>
        {
            Division division = rule.Run(instance);
            if (division.Notes.FirstOrDefault(note => note.Kind == NoteKind.SettledByDraw) is { Agents: [int loser, int winner] })
            {
                var oracle = new BruteForce(instance);
                int[] bundles = Definitions.Masks(division.Allocation!);
                Assert.True(oracle.Terms.Worth(loser, bundles[winner]) > oracle.Terms.Worth(loser, bundles[loser]));
                (bundles[loser], bundles[winner]) = (bundles[winner], bundles[loser]);
                Assert.True(oracle.IsFeasible(bundles));
                Assert.Equal(division.Welfare, oracle.Terms.Exact(oracle.Terms.Welfare(bundles)));
                Assert.True(rule.GuaranteeFor(instance) is not { } promise || oracle.Terms.Holds(promise, bundles));
                found++;
            }
        });

        Assert.Equal(id != "best-envy-free", found > 0);
    }

    [Theory]
    [MemberData(nameof(TakingTurns))]
    public void TheListedOrderIsTheDefaultAndIsOwnedUpTo(string id)
    {
        Instance instance = Named(id).RefusalOf(Grid("2 1 | 2 1")) is null ? Grid("2 1 | 2 1") : Grid("2 1 | 2 1 | 2 1");
        Division division = Named(id).Run(instance, OneThread with { Seed = 5 });

        Assert.Equal(Named(id).Run(instance, OneThread with { Order = TurnOrder.Listed }).Allocation.Show(), division.Allocation.Show());
        Assert.Contains("advantage", Assert.Single(division.Notes, note => note.Kind == NoteKind.ListedOrder).Text);
        Assert.Null(division.Seed);
    }

    [Theory]
    [MemberData(nameof(Anonymous))]
    public void ARuleThatTakesNoTurnsRefusesAnOrder(string id) =>
        Assert.Contains("does not take turns", Named(id).RefusalOf(Grid("1 | 1"), new() { Order = TurnOrder.Listed }));

    [Fact]
    public void TheDrawnOrderDependsOnNeitherTheAnswersNorTheList() =>
        Seeded.ForEach(100, random => RandomInstances.Create(random, 6, random.Next(1, 5)), (instance, random) =>
        {
            DivideOptions options = OneThread with { Seed = random.Next(), Order = TurnOrder.Drawn };
            IEnumerable<string> Turns(Instance listed) => Rule.RoundRobin.Run(listed, options).Notes
                .Single(note => note.Kind == NoteKind.DrawnOrder).Agents.Select(agent => listed.Agents[agent]);

            Assert.Equal(Turns(instance), Turns(Shuffled(RandomInstances.Create(random, 6, 7), random)));
        });

    [Fact]
    public void WithOneItemEachAndADrawnOrderNobodyGainsByMisreporting()
    {
        static Instance Draw(Random random)
        {
            InstanceBuilder builder = RandomInstances.Builder(random.Next(2, 5), 3);
            for (int pair = 0; pair < 3 * builder.Agents.Count; pair++)
            {
                builder.SetValue(pair / 3, pair % 3, random.Next(2) * random.Next(4)).SetMaxItems(pair / 3, 1)
                    .SetCopies(pair % 3, random.Next(1, 3));
            }

            return builder.Build();
        }

        Seeded.ForEach(60, Draw, (instance, random) =>
        {
            DivideOptions options = OneThread with { Seed = random.Next(), Order = TurnOrder.Drawn };
            Rational Gets(Instance reported) =>
                Rule.RoundRobin.Run(reported, options).Allocation!.Bundle(0).Select(item => instance.Value(0, item)).SingleOrDefault();

            Rational honest = Gets(instance);
            Assert.All(Enumerable.Range(0, 27), lie => Assert.True(
                Gets(instance.With(builder =>
                    builder.SetValue(0, 0, lie % 3).SetValue(0, 1, lie / 3 % 3).SetValue(0, 2, lie / 9))) <= honest));
        });
    }

    /// <summary>Each of the outcomes must come within four standard deviations of its part.</summary>
    private static void AssertEven(int outcomes, Func<int, int> outcomeOf)
    {
        double expected = (double)Seeds / outcomes;
        double allowance = 4 * Math.Sqrt(expected * (1 - (1.0 / outcomes)));
        int[] seen = [.. Enumerable.Range(0, Seeds).Select(outcomeOf)];
        Assert.All(Enumerable.Range(0, outcomes), outcome =>
            Assert.InRange(seen.Count(one => one == outcome), expected - allowance, expected + allowance));
    }

    private static string[]? DrawnPair(Division division) => division.Notes.FirstOrDefault(note => note.Kind == NoteKind.SettledByDraw)
        ?.Agents.Select(agent => division.Instance.Agents[agent]).ToArray();

    private static IEnumerable<string> SharesByName(Division division) => division is not { Succeeded: true, Allocation: var held }
        ? []
        : held.Instance.Agents.Select((name, agent) => string.Join(
            ' ',
            name,
            string.Join(',', held.ItemsOf(name).Order()),
            held.Money?[agent],
            division.Audit.SettleInCents().Money[agent],
            division.Objective?.Shares?[agent].AtMost,
            string.Join(',', division.Chances?[agent].Select(entry => (held.Instance.Items[entry.Item], entry.Chance)) ?? []))).Order();

    /// <summary>Built afresh, with every list in another order.</summary>
    private static Instance Shuffled(Instance instance, Random random)
    {
        T[] Mixed<T>(IEnumerable<T> entries) => [.. entries.OrderBy(_ => random.Next())];
        Constraints constraints = instance.Constraints;
        var builder = new InstanceBuilder(Mixed(instance.Agents), Mixed(instance.Items));
        int Item(int old) => builder.IndexOfItem(instance.Items[old]);
        foreach ((int old, string name) in Mixed(instance.Agents.Index()))
        {
            int agent = builder.IndexOfAgent(name);
            builder.SetMaxItems(agent, constraints.MaxItems(old)).SetMinItems(agent, constraints.MinItems(old))
                .SetEntitlement(agent, constraints.Entitlement(old)).SetMinValue(agent, constraints.MinValue(old))
                .SetMaxPayment(agent, constraints.MaxPayment(old));
            Array.ForEach(Mixed(instance.ValuedItems(old)), item => builder.SetValue(agent, Item(item), instance.Row(old)[item]));
            Array.ForEach(Mixed(constraints.AgentConflicts(old)), item => builder.AddConflict(agent, Item(item)));
            Array.ForEach(Mixed(constraints.PinnedItems(old)), item => builder.AddPin(agent, Item(item)));
        }

        foreach (int old in Mixed(Enumerable.Range(0, instance.Items.Count)))
        {
            builder.SetCopies(Item(old), constraints.Copies(old)).SetMinCopies(Item(old), constraints.MinCopies(old))
                .SetOptional(Item(old), constraints.IsOptional(old));
            Array.ForEach(Mixed(constraints.ItemConflicts(old)), other => builder.AddItemConflict(Item(old), Item(other)));
            _ = constraints.Category(old) is { } category ? builder.SetCategory(Item(old), category) : builder;
        }

        Array.ForEach(Mixed(constraints.CategoryLimits), limit => builder.SetCategoryLimit(limit.Key, limit.Value));
        Array.ForEach(Mixed(constraints.Groups), group => builder.AddGroup(group.Name, group.Items.Select(Item), group.Limit));

        // Normalised values can be too finely divided for the builder, so their units are put back afterwards.
        Instance whole = builder.SetCash(constraints.Cash).SetHandout(constraints.Handout).Build();
        return whole.WithUnits([.. whole.Agents.Select((name, agent) => whole.Unit(agent) * instance.Unit(instance.IndexOfAgent(name)))]);
    }
}
