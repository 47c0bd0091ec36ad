using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Rules;

/// <summary>What comes before a rule's own aim: a budget of changes, the best floor, the fewest changes, even loads.</summary>
public class PriorityTests
{
    [Theory]
    [MemberData(nameof(EveryRule.Searching), MemberType = typeof(EveryRule))]
    public void AgreesWithBruteForceOnEveryMix(string id)
    {
        Rule rule = Named(id);
        Instance Generate(Random random) =>
            RandomInstances.Small(random, rule.Supports, rule.SupportsNegativeValues ? (Signs)random.Next(3) : Signs.Goods) is var plain
            && random.Next(8) == 0 && rule.Supports.HasFlag(ConstraintKinds.Limits)
                ? RandomLimits.AddTo(plain, random, rule.Supports)
                : plain;
        Seeded.ForEach(800, rule.Accepting(Generate), (instance, random) =>
        {
            var oracle = new BruteForce(instance);
            DivideOptions options = Draw(random, oracle);
            Division division = rule.Run(instance, options);
            if (rule != Rule.Nash && rule.GuaranteeFor(instance) is { } property)
            {
                bool mustSettle = rule == Rule.BestEf1 && oracle.Feasible.Exists(bundles =>
                    oracle.Terms.CanBeFair(bundles, property, mustSettle: true)
                    && !(options.MaxChanges is int most && Dropped(oracle.Terms, options.Previous!, bundles) > most));
                oracle.Feasible.RemoveAll(bundles => !oracle.Terms.CanBeFair(bundles, property, mustSettle));
            }

            ApplyPriorities(oracle, options, division);
            if (oracle.Feasible.Count == 0)
            {
                Assert.Equal(DivisionStatus.Infeasible, division.Status);
                return;
            }

            Optima.Verify(division, oracle);
            int[] bundles = Definitions.Masks(division.Allocation!);
            Assert.True(oracle.IsFeasible(bundles), $"'{division.Allocation.Show()}' gives way on a priority.");
            Assert.Equal(
                options.Previous is null ? null : Dropped(oracle.Terms, options.Previous, bundles), division.Changes?.Dropped.Count);
        });
    }

    [Fact]
    public void EvenLoadsKeepTheCountOfAPartialHandout()
    {
        Instance instance = Grid("5 5 5 5 0 | 1 1 0 0 0").With(builder => builder.SetHandout(Handout.Partial));

        Assert.Equal("2 3 | 0 1", Rule.MaxWelfare.Run(instance, OneThread with { EvenLoads = true }).Allocation.Show());
    }

    [Fact]
    public void ABudgetThatIsTooSmallSaysHowManyChangesItTakes()
    {
        Instance instance = Grid("1 1 1 1 | 1 1 1 1");
        Division division = Rule.BestEf1.Run(instance, OneThread with { Previous = instance.Allocate("0 1 2 3 | "), MaxChanges = 1 });

        Assert.Equal((DivisionStatus.Infeasible, CauseKind.TooFewChanges), (division.Status, division.Cause?.Kind));
        Assert.Equal("It takes 2 changes to divide again, and only 1 is allowed. Allow 2.", division.Reason);
    }

    [Fact]
    public void APairThatIsNowAConflictIsListedButNotCounted()
    {
        Instance instance = Grid("1 1 | 1 1").With(builder => builder.AddConflict(0, 0));
        Changes changes = Rule.BestEf1.Run(instance, OneThread with { Previous = instance.Allocate("0 | 1") }).Changes!;

        Assert.Empty(changes.Dropped);
        Assert.Equal([(0, 0)], changes.Barred);
        Assert.Equal([(1, 0)], changes.Added);
    }

    [Fact]
    public void APreviousDivisionOfOtherPeopleIsRefused() =>
        Assert.Throws<ArgumentException>(() => Rule.BestEf1.Run(Grid("1 | 1"), OneThread with { Previous = Grid("1").Allocate("0") }));

    [Fact]
    public void OnlyThePinsThatCollideWithFairnessAreNamed()
    {
        Instance instance = Grid("9 9 1 1 1 | 9 9 1 1 1").With(builder => builder.AddPin(0, 0).AddPin(0, 1).AddPin(1, 2).AddPin(1, 3));
        Cause cause = Rule.BestEf1.Run(instance).Cause!;

        Assert.Equal(CauseKind.Collision, cause.Kind);
        Assert.Equal([0, 1], cause.Items);
        Assert.Equal([0], cause.Agents);
    }

    [Fact]
    public void OnlyTheMinimumsThatCollideAreNamed()
    {
        Instance instance = Grid("1 1 1 | 1 1 1 | 1 1 1 | 1 1 1").With(builder =>
        {
            Array.ForEach([0, 1, 2, 3], agent => builder.SetMaxItems(agent, 1));
            Array.ForEach([0, 1, 2], item => builder.SetCopies(item, 2).SetMinCopies(item, 1));
            Array.ForEach([1, 2, 3], agent => builder.AddConflict(agent, 0).AddConflict(agent, 1));
        });

        Assert.Equal([0, 1], Rule.BestEf1.Run(instance).Cause!.Items);
    }

    [Fact]
    public void UnequalLoadsOfChoresComeWithTheEntitlementsThatMendThem()
    {
        Rational[] row = [-1, -1, -1, -1, -1];
        InstanceBuilder builder = RandomInstances.Builder(["Ann", "Bo"], ["a", "b", "c", "d", "e"], [row, row]);
        Cause cause = Rule.BestEf1.Run(builder.SetMaxItems(0, 1).SetMaxItems(1, 4).Build()).Cause!;

        Assert.Equal(CauseKind.UnequalLoads, cause.Kind);
        Assert.EndsWith("Ann 1 and Bo 4.", cause.Text, StringComparison.Ordinal);
        Assert.True(Rule.BestEf1.Run(builder.SetEntitlement(1, 4).Build()).Succeeded);
    }

    private static DivideOptions Draw(Random random, BruteForce oracle)
    {
        Definitions terms = oracle.Terms;
        int chosen = random.Next(1, 8);
        int[] previous = oracle.Feasible.Count > 0 && random.Next(2) == 0
            ? oracle.Feasible[random.Next(oracle.Feasible.Count)]
            : Array.ConvertAll(terms.Agents, _ => random.Next(terms.AllItems + 1) & random.Next(terms.AllItems + 1));
        bool evenLoads = (chosen & 1) != 0 && terms.Constraints.Handout != Handout.Partial;
        return OneThread with
        {
            EvenLoads = evenLoads,
            BestMinValue = (chosen & 2) != 0 || chosen == 1 != evenLoads,
            Previous = (chosen & 4) != 0 ? terms.ToAllocation(previous) : null,
            MaxChanges = (chosen & 4) != 0 && random.Next(3) == 0 ? random.Next(4) : null,
        };
    }

    private static void ApplyPriorities(BruteForce oracle, DivideOptions options, Division division)
    {
        Definitions terms = oracle.Terms;
        Rational? KeepLeast(Func<int[], Rational> measure)
        {
            Rational? least = oracle.Feasible.Min(bundles => (Rational?)measure(bundles));
            oracle.Feasible.RemoveAll(bundles => measure(bundles) > least);
            return least;
        }

        oracle.Feasible.RemoveAll(bundles => options.MaxChanges is int most && Dropped(terms, options.Previous!, bundles) > most);
        if (options.BestMinValue)
        {
            Assert.Equal(
                -KeepLeast(bundles => -terms.Exact(terms.Agents.Min(agent => terms.Worth(agent, bundles[agent])))), division.MinValue);
        }

        if (options is { Previous: { } previous, MaxChanges: null })
        {
            KeepLeast(bundles => Dropped(terms, previous, bundles));
        }

        if (options.EvenLoads)
        {
            Rational Square(int agent, int bundle) => int.PopCount(bundle) * int.PopCount(bundle) / terms.Constraints.Entitlement(agent);
            KeepLeast(bundles => terms.Agents.Aggregate((Rational)0, (sum, agent) => sum + Square(agent, bundles[agent])));
        }
    }

    private static int Dropped(Definitions terms, Allocation previous, int[] bundles) => terms.Agents.Sum(agent =>
        previous.Bundle(agent).Count(item => (bundles[agent] & (1 << item)) == 0 && !terms.Constraints.HasConflict(agent, item)));
}
