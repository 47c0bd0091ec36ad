using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Rules;

public class RuleTableTests
{
    private const ConstraintKinds Everything =
        RandomInstances.EveryKind | ConstraintKinds.Limits | ConstraintKinds.Wishes | ConstraintKinds.HeadStarts;

    private static readonly Instance Plain = Grid("5 3 2 1 | 1 4 4 2");
    private static readonly Instance TernaryTrio = Grid("2 1 1 1 | 1 2 0 2 | 1 1 2 1");

    private static readonly (ConstraintKinds Kind, string Name, Action<InstanceBuilder> Add)[] Constraints =
    [
        (ConstraintKinds.AgentConflicts, "conflicts", builder => builder.AddConflict(0, 1)),
        (ConstraintKinds.Copies, "item copies", builder => builder.SetCopies(0, 2)),
        (ConstraintKinds.MaxItems, "maximum loads", builder => builder.SetMaxItems(0, 2)),
        (ConstraintKinds.MinItems, "minimum loads", builder => builder.SetMinItems(0, 1)),
        (ConstraintKinds.ItemConflicts, "conflicts between items", builder => builder.AddItemConflict(0, 1)),
        (ConstraintKinds.Categories, "category limits",
            builder => builder.SetCategory(0, "a").SetCategory(1, "a").SetCategoryLimit("a", 1)),
        (ConstraintKinds.Entitlements, "entitlements", builder => builder.SetEntitlement(0, 2)),
        (ConstraintKinds.Partial, "partial handouts", builder => builder.SetHandout(Handout.Partial)),
        (ConstraintKinds.Pins, "pins", builder => builder.AddPin(0, 1)),
        (ConstraintKinds.MinCopies, "minimums for items", builder => builder.SetMinCopies(0, 1)),
        (ConstraintKinds.MinValues, "minimum values", builder => builder.SetMinValue(0, 1)),
        (ConstraintKinds.Groups, "limits on groups of items", builder => builder.AddGroup("day", [0, 1], 1)),
        (ConstraintKinds.Money, "money", builder => builder.SetCash(5)),
        (ConstraintKinds.Limits, "limits", builder => builder.AddLimit(new("few") { Max = 3 })),
        (ConstraintKinds.Wishes, "wishes", builder => builder.AddLimit(new("few") { Max = 3, Cost = 1 })),
        (ConstraintKinds.HeadStarts, "head starts", builder => builder.SetHeadStart(0, 1)),
    ];

    [Fact]
    public void TheIdsThatScriptsDependOnAreAllThere()
    {
        string[] ids =
        [
            "best-ef1", "round-robin", "m2rr", "rmm", "max-welfare", "envy-cycle", "nash", "leximin", "maximin-share", "best-efx",
            "best-envy-free", "adjusted-winner", "three-piles", "tickets", "least-envy", "lottery",
        ];
        Assert.Empty(ids.Except(Rule.All.Select(rule => rule.Id)));
        Assert.Distinct(Rule.All.Select(rule => rule.Id));
        Assert.Equal("best-ef1", Rule.All[0].Id);
    }

    [Fact]
    public void FindIgnoresCaseAndKnowsNoOtherRule()
    {
        Assert.Same(Rule.RoundRobin, Rule.Find("Round-Robin"));
        Assert.Null(Rule.Find("round"));
    }

    [Theory]
    [InlineData("best-ef1", Everything)]
    [InlineData("least-envy", Everything)]
    [InlineData("best-envy-free", Everything)]
    [InlineData("best-efx", Everything & ~ConstraintKinds.Money)]
    [InlineData("max-welfare", Everything & ~ConstraintKinds.Money)]
    [InlineData("nash", Everything & ~(ConstraintKinds.Money | ConstraintKinds.Wishes))]
    [InlineData("leximin", Everything & ~(ConstraintKinds.Money | ConstraintKinds.Wishes))]
    [InlineData("round-robin", ConstraintKinds.Pins | ConstraintKinds.Groups)]
    public void HonoursEveryBasicConstraint(string id, ConstraintKinds others) =>
        Assert.Equal(RandomInstances.AnyConstraint | others, Named(id).Supports);

    [Theory]
    [MemberData(nameof(EveryRule.Ids), MemberType = typeof(EveryRule))]
    public void RefusesByNameExactlyWhatItDoesNotSupport(string id)
    {
        Rule rule = Named(id);
        Assert.Equal(Enum.GetValues<ConstraintKinds>().Skip(1), Constraints.Select(constraint => constraint.Kind));
        foreach ((ConstraintKinds kind, string name, Action<InstanceBuilder> add) in Constraints)
        {
            Instance instance = (rule.RefusalOf(Plain) is null ? Plain : TernaryTrio).With(add);
            Assert.Equal(kind, instance.Constraints.Kinds);
            if (rule.Supports.HasFlag(kind))
            {
                Assert.Null(
                    rule.RefusalOf(rule == Rule.Lottery ? instance.With(one => one.SetMaxItems(0, 1).SetMaxItems(1, 1)) : instance));
                continue;
            }

            Assert.Equal($"{id} does not support {name}", rule.RefusalOf(instance));
            Assert.Equal(rule.RefusalOf(instance), Assert.Throws<UnsupportedInstanceException>(() => rule.Run(instance)).Message);
            Assert.Null(rule.GuaranteeFor(instance));
        }
    }

    [Theory]
    [MemberData(nameof(EveryRule.Ids), MemberType = typeof(EveryRule))]
    public void GivesTheSameAllocationOnOneThreadAndOnMany(string id)
    {
        Rule rule = Named(id);
        ConstraintKinds Kinds(Random random) => random.Next(2) == 0 ? 0 : RandomInstances.Mix(random, rule.Supports);
        Instance Generate(Random random) => RandomInstances.Create(random, random.Next(2, 5), random.Next(6, 11), Kinds(random));

        Seeded.ForEach(60, rule.Accepting(Generate), (instance, random) =>
        {
            DivideOptions options = OneThread with { Seed = random.Next(3) };
            Division alone = rule.Run(instance, options);
            Division together = rule.Run(instance, options with { Threads = 4 });
            Assert.Equal(alone.Status, together.Status);
            if (alone.Succeeded)
            {
                Assert.Equal(alone.Allocation.Show(), together.Allocation.Show());
            }
        });
    }

    [Theory]
    [MemberData(nameof(EveryRule.Searching), MemberType = typeof(EveryRule))]
    public void NeitherTheOrderOfAgentsAndItemsNorTheSeedChangesTheOptimum(string id) =>
        Seeded.ForEach(60, random => RandomInstances.NotNormalized(random, random.Next(2, 5), random.Next(8, 13)), (instance, random) =>
        {
            int[] agents = [.. Enumerable.Range(0, instance.Agents.Count)];
            int[] items = [.. Enumerable.Range(0, instance.Items.Count)];
            random.Shuffle(agents);
            random.Shuffle(items);
            var shuffled = Instance.Create([.. agents.Select(agent => items.Select(item => instance.Value(agent, item)).ToArray())]);
            if (random.Next(4) == 0)
            {
                (instance, shuffled) = (instance.Normalize(), shuffled.Normalize());
            }

            Division first = Named(id).Run(instance);
            Division second = Named(id).Run(shuffled, OneThread with { Seed = 7 });
            Assert.Contains(first.Status, new[] { DivisionStatus.Optimal, DivisionStatus.Infeasible });
            Assert.Equal(first.Status, second.Status);
            if (first.Succeeded)
            {
                Assert.Equal(first.Objective?.Value ?? first.Welfare, second.Objective?.Value ?? second.Welfare);
            }
        });

    [Theory]
    [MemberData(nameof(EveryRule.Ids), MemberType = typeof(EveryRule))]
    public void ACancelledRunClaimsNoMoreThanItKnows(string id) =>
        Seeded.ForEach(200, Named(id).Accepting(random => RandomInstances.Small(random, Named(id).Supports)), instance =>
        {
            var oracle = new BruteForce(instance);
            FairnessProperty? promised = Named(id).GuaranteeFor(instance);
            Division division = Named(id).Divide(instance, OneThread, new CancellationToken(canceled: true));
            if (division.Succeeded)
            {
                int[] bundles = Definitions.Masks(division.Allocation!);
                Assert.True(oracle.IsFeasible(bundles));
                Assert.True(promised is null || oracle.Terms.Holds(promised.Value, bundles));
                Rational envy = oracle.Terms.GreatestEnvy(bundles);
                Rational? bounded = id == "least-envy"
                    ? oracle.TradeOff().Last(point => point.Envy <= envy).Welfare
                    : oracle.BestWelfare(promised);
                Assert.False(division.UpperBound < bounded);
            }

            if (division.Status is DivisionStatus.Optimal or DivisionStatus.Infeasible && oracle.Feasible.Count > 0)
            {
                Optima.Verify(division, oracle);
            }

            Assert.True(division.MaxWelfare is null || division.MaxWelfare == oracle.BestWelfare());
        });

    [Theory]
    [MemberData(nameof(EveryRule.Ids), MemberType = typeof(EveryRule))]
    public void RefusesChoresAndPrioritiesByNameUnlessItHonoursThem(string id)
    {
        Rule rule = Named(id);
        Instance instance = rule.RefusalOf(Plain) is null ? Plain : TernaryTrio;
        string[] dividesChores = ["best-ef1", "least-envy", "best-efx", "best-envy-free", "max-welfare", "leximin", "round-robin"];
        Instance chores = RandomInstances.Builder(["Ann", "Raj"], ["bins"], [[-1], [-2]]).Build();

        Assert.Equal(dividesChores.Contains(id) ? null : $"{id} does not support negative values (chores)", rule.RefusalOf(chores));
        Assert.Equal(rule.Searches ? null : $"{id} does not support even loads", rule.RefusalOf(instance, new() { EvenLoads = true }));
    }

    [Fact]
    public void ComparisonRunsWhatAppliesAndListsTheRest()
    {
        Instance instance = Grid("3 1 2 | 1 3 2 | 2 2 2").With(builder => builder.SetEntitlement(0, 2));
        Comparison comparison = Comparison.Run(instance, OneThread, TestContext.Current.CancellationToken);
        Assert.Equal(Rule.All.Except(comparison.Refused), comparison.Divisions.Select(division => division.Rule));
        Assert.Equal(Rule.All.Where(rule => rule.RefusalOf(instance) is not null), comparison.Refused);
        Assert.Contains(Rule.M2rr, comparison.Refused);
        Assert.All(comparison.Divisions, division => Assert.Equal(division.Rule.Run(instance).Status, division.Status));
    }
}
