using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Rules;

public class LimitTests
{
    private const ConstraintKinds AllThree = ConstraintKinds.Limits | ConstraintKinds.Wishes | ConstraintKinds.HeadStarts;

    private static readonly Instance Shifts = Grid("5 4 3 2 | 2 3 4 5 | 3 3 3 3");

    [Fact]
    public void TheAuditAgreesWithTheDefinitionsOnAnyAllocation() => Seeded.ForEach(
        1000,
        random => RandomLimits.AddTo(RandomInstances.Small(random, RandomInstances.AnyConstraint, (Signs)random.Next(3)), random, AllThree),
        (instance, random) =>
        {
            var terms = new Definitions(instance);
            int[] bundles = Array.ConvertAll(terms.Agents, _ => random.Next(terms.AllItems + 1) & random.Next(terms.AllItems + 1)
                & terms.Items.Where(item => terms.Agents.All(agent => !instance.Constraints.HasConflict(agent, item)))
                    .Sum(item => 1 << item));
            Audit audit = Audit.Of(terms.ToAllocation(bundles));
            IEnumerable<(Limit, int, Rational)> Expected(bool wishes) => instance.Constraints.Limits
                .Where(limit => limit.Cost is not null == wishes)
                .SelectMany(limit => terms.Misses(limit, bundles).Order().Select(miss => (limit, miss.Subject, miss.Amount)));
            static (Limit, int, Rational) Figures(MissedLimit missed) => (missed.Limit, missed.Agent ?? missed.Item ?? 0, missed.Amount);

            Assert.Equal(
                Expected(wishes: false), audit.Violations.Select(violation => violation.Missed).OfType<MissedLimit>().Select(Figures));
            Assert.Equal(Expected(wishes: true), audit.MissedWishes.Select(Figures));
            Assert.Equal((terms.Penalty(bundles), terms.GreatestEnvy(bundles)), (audit.Penalty, audit.GreatestEnvy));
            Assert.All(audit.Verdicts, verdict => Assert.Equal(terms.Failures(verdict.Property, bundles).Count(), verdict.Failures));
        });

    [Fact]
    public void ABrokenLimitIsNamedWithItsAmount()
    {
        Instance instance = Shifts.With(builder => builder.AddLimit(
            new("Hours") { Each = LimitScope.EachAgent, Items = new Dictionary<int, Rational> { [0] = 40, [1] = 27.5m }, Max = 60 }));

        Assert.Equal(
            "'Hours' for person 1 comes to 67.5, which is 7.5 above the most of 60",
            Assert.Single(Audit.Of(instance.Allocate("0 1 | 2 | 3")).Violations).Text);
    }

    [Fact]
    public void OnlyTheCountsThatCollideAreNamed()
    {
        Instance instance = Shifts.With(builder => builder
            .AddLimit(new("Two at most") { Each = LimitScope.EachAgent, Max = 2 })
            .AddLimit(new("A senior") { Each = LimitScope.EachItem, Agents = Only(0), Items = Only(1, 2), Min = 1 })
            .AddLimit(new("Not the last") { Agents = Only(1), Items = Only(3), Max = 0 })
            .AddLimit(new("Rest") { Each = LimitScope.EachAgent, Items = Only(1, 2), Max = 1 }));
        Division division = Rule.BestEf1.Run(instance);

        Assert.Equal((DivisionStatus.Infeasible, CauseKind.Collision), (division.Status, division.Cause?.Kind));
        Assert.Equal(
            "No allocation within the other constraints keeps the limit 'A senior' for item 2, the limit 'A senior' for item 3 "
                + "and the limit 'Rest' for person 1 together. Remove or loosen one of them.",
            division.Reason);
    }

    [Fact]
    public void ALimitThatRulesOutFairnessIsNamedAndTheLeastEnviousDivisionReturned()
    {
        Division division = Rule.BestEf1.Run(Shifts.With(builder => builder.AddLimit(new("Three") { Agents = Only(0), Min = 3 })));

        Assert.Equal("No EF1 allocation keeps the limit 'Three'. Remove or loosen it.", division.Reason);
        Assert.Equal([3, 1, 0], division.Allocation!.Loads().OrderDescending());
    }

    [Theory]
    [InlineData(1, "0 | 1", 1)]
    [InlineData(9, "1 | 0", 0)]
    public void AWishIsMissedOnlyIfThatIsWorthItsCost(int cost, string bundles, int penalty)
    {
        Division division = Rule.BestEf1.Run(Grid("3 1 | 1 3").With(builder =>
            builder.AddLimit(new("Not the first") { Agents = Only(0), Items = Only(0), Max = 0, Cost = cost })));

        Assert.Equal((bundles, penalty, 6), (division.Allocation.Show(), division.Audit!.Penalty, division.MaxWelfare));
        Assert.Equal(division.Welfare - penalty, division.UpperBound);
        Assert.Equal(penalty, division.Notes.Count(note => note.Kind == NoteKind.MissedWishes));
    }

    [Fact]
    public void AHeadStartIsNeverSetAside()
    {
        // With one item each, the second has 5 and sees the head start alone once the first's item is set aside.
        static string Best(int start) =>
            Rule.BestEf1.Run(Grid("9 8 | 5 5").With(builder => builder.SetHeadStart(0, start))).Allocation.Show();

        Assert.Equal(("0 | 1", " | 0 1"), (Best(5), Best(6)));
    }

    [Fact]
    public void AValidPreviousDivisionIsKeptWithoutAnyTime()
    {
        Instance instance = HouseRules.Teaching(12);
        Allocation previous = Rule.BestEf1.Run(instance).Allocation!;

        Assert.Equal(previous.Show(), Rule.BestEf1.Run(instance, OneThread with { Previous = previous, TimeLimit = TimeSpan.Zero })
            .Allocation.Show());
    }

    [Fact]
    public void ALimitForEachOfManyPeopleIsNotCopiedForEach()
    {
        InstanceBuilder builder = RandomInstances.Builder(5_000, 2_000);
        Instance instance = builder.AddLimit(new("Hours")
        {
            Each = LimitScope.EachAgent,
            Items = Enumerable.Range(0, 2_000)
            .ToDictionary(item => item, item => (Rational)(1 + item)),
            Max = 3_000
        }).Build();

        long before = GC.GetAllocatedBytesForCurrentThread();
        var model = new Evenhand.Solver.Model.SparseModel(instance, FairnessProperty.Ef1);

        Assert.Equal(5_000, model.Rows.Count);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5_000_000);
    }

    [Fact]
    public void BadLimitsAreRefused()
    {
        static string Fault(Limit limit) => Assert.Throws<InvalidInstanceException>(() => Shifts.ToBuilder().AddLimit(limit)).Message;

        Assert.Equal("the limit 'L' asks for at least 3 and at most 2", Fault(new("L") { Min = 3, Max = 2 }));
        Assert.EndsWith(
            "at most 1 for '2'", Fault(new("L") { Each = LimitScope.EachAgent, Min = 2, MaxOfEach = Only(1) }), StringComparison.Ordinal);
        Assert.Contains("needs a least", Fault(new("L")), StringComparison.Ordinal);
        Assert.Contains("a cost above 0", Fault(new("L") { Max = 1, Cost = 0 }), StringComparison.Ordinal);
        Assert.Contains("one count in all", Fault(new("L") { MaxOfEach = Only(1) }), StringComparison.Ordinal);
        Assert.Contains("too large", Fault(new("L") { Items = new Dictionary<int, Rational> { [0] = 1, [1] = long.MaxValue }, Max = 1 }),
            StringComparison.Ordinal);
        Assert.Throws<ArgumentOutOfRangeException>(() => Shifts.ToBuilder().AddLimit(new("L") { Agents = Only(3), Max = 1 }));
    }

    [Fact]
    public void TooManyCountsAreRefused()
    {
        InstanceBuilder builder = RandomInstances.Builder(20_000, 1);
        for (int limit = 0; limit <= 1_000; limit++)
        {
            builder.AddLimit(new("One") { Each = LimitScope.EachAgent, Max = 1 });
        }

        Assert.Equal("the limits stand for 20,020,000 counts, and may stand for 20,000,000",
            Assert.Throws<InvalidInstanceException>(builder.Build).Message);
    }

    [Fact]
    public void TheOrderOfPeopleAndOfLimitsDecidesNothing() => Seeded.ForEach(
        100,
        random => RandomLimits.AddTo(RandomInstances.Small(random, RandomInstances.AnyConstraint), random, AllThree),
        instance =>
        {
            Instance reversed = instance.Reordered([.. Enumerable.Range(0, instance.Agents.Count).Reverse()], null)
                .WithConstraints(table => table.Limits.Reverse());
            (Division one, Division other) = (Rule.BestEf1.Run(instance), Rule.BestEf1.Run(reversed));

            Assert.Equal(one.Status, other.Status);
            Assert.All(instance.Agents.Where(_ => one.Succeeded), agent =>
                Assert.Equal(one.Allocation!.ItemsOf(agent), other.Allocation!.ItemsOf(agent)));
        });

    private static Dictionary<int, Rational> Only(params int[] indexes) => indexes.ToDictionary(index => index, _ => (Rational)1);
}
