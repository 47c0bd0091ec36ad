using Evenhand.Common;
using Evenhand.Tests.Oracle;
using static Evenhand.Tests.Oracle.Examples;

namespace Evenhand.Tests.Rules;

public class BruteForceTests
{
    [Theory]
    [MemberData(nameof(EveryRule.Ids), MemberType = typeof(EveryRule))]
    public void AgreesWithoutConstraints(string id) => Agrees(Named(id), 1000, random => RandomInstances.Small(random));

    [Theory]
    [MemberData(nameof(EveryRule.WithConstraints), MemberType = typeof(EveryRule))]
    public void AgreesUnderEveryMixOfConstraints(string id) =>
        Agrees(Named(id), 2000, random => RandomInstances.Small(random, Named(id).Supports));

    [Theory]
    [MemberData(nameof(EveryRule.Searching), MemberType = typeof(EveryRule))]
    public void AgreesWhereTheSearchMustBranch(string id) =>
        Agrees(Named(id), 40, random => RandomInstances.Larger(random, random.Next(2) == 0 ? ConstraintKinds.None : Named(id).Supports));

    [Theory]
    [MemberData(nameof(EveryRule.WithConstraints), MemberType = typeof(EveryRule))]
    public void AgreesWithPinsMinimumsGroupsAndMoney(string id) =>
        Agrees(Named(id), 1000, random => RandomInstances.Small(random, Named(id).Supports, Signs.Goods));

    [Theory]
    [MemberData(nameof(EveryRule.WithChores), MemberType = typeof(EveryRule))]
    public void AgreesOnChores(string id) =>
        Agrees(Named(id), 1000, random => RandomInstances.Small(random, Named(id).Supports, Signs.Chores));

    [Theory]
    [MemberData(nameof(EveryRule.WithChores), MemberType = typeof(EveryRule))]
    public void AgreesOnMixedSigns(string id) =>
        Agrees(Named(id), 1500, random => RandomInstances.Small(random, Named(id).Supports, Signs.Mixed));

    [Theory]
    [MemberData(nameof(EveryRule.WithChores), MemberType = typeof(EveryRule))]
    public void AgreesOnChoresWhereTheSearchMustBranch(string id) => Agrees(Named(id), 20, random => RandomInstances.Larger(
        random,
        random.Next(2) == 0 ? ConstraintKinds.None : Named(id).Supports & ~ConstraintKinds.Money,
        random.Next(2) == 0 ? Signs.Chores : Signs.Mixed));

    [Theory]
    [MemberData(nameof(EveryRule.WithLimits), MemberType = typeof(EveryRule))]
    public void AgreesUnderLimitsWishesAndHeadStarts(string id) => Agrees(Named(id), 400, random => WithLimits(Named(id), random));

    /// <summary>
    /// The heuristics run first, every basis is factorised, and the tree dives and searches neighbourhoods from the start.
    /// </summary>
    [Theory]
    [MemberData(nameof(EveryRule.WithLimits), MemberType = typeof(EveryRule))]
    public void AgreesOnThePathsOfLargeInstances(string id) => Agrees(
        Named(id),
        80,
        random => WithLimits(Named(id), random),
        OneThread with
        {
            Parameters = new()
            {
                MostDenseRows = 0,
                LeastLead = 500_000,
                EffortBeforeNeighbourhoods = 0,
                AgentsForExchanges = 0,
                PairsForMultipliers = 0
            },
        });

    [Fact]
    public void LeximinAgreesWithOneItemEach() => Agrees(Rule.Leximin, 300, random => WithLimits(Rule.Leximin, random).With(builder =>
        builder.Agents.Index().ToList().ForEach(agent => builder.SetMaxItems(agent.Index, 1).SetMinItems(agent.Index, 0))));

    [Theory]
    [InlineData("1e-310")]
    [InlineData("1e-323")]
    [InlineData("1e-400")]
    public void LeximinIsExactWhereDoublesUnderflow(string factor) =>
        Seeded.ForEach(10, random => WithTwoTinyRows(random, Rational.Parse(factor)), instance =>
    {
        int[] agents = [0, 1, 2];
        int[] items = [.. Enumerable.Range(0, instance.Items.Count)];
        Rational Utility(int agent, int code) => items
            .Where(item => code / (int)Math.Pow(3, item) % 3 == agent)
            .Aggregate((Rational)0, (sum, item) => sum + instance.Value(agent, item));
        Rational best = Enumerable.Range(0, (int)Math.Pow(3, items.Length)).Max(code => agents.Min(agent => Utility(agent, code)));

        Division division = Rule.Leximin.Run(instance);

        Assert.Equal((DivisionStatus.Optimal, best), (division.Status, division.Objective?.Value));
    });

    [Fact]
    public void TheSeededInstancesReachEveryOutcome()
    {
        Dictionary<string, int> seen = [];
        Seeded.ForEach(2000, random => RandomInstances.Small(random, RandomInstances.AnyConstraint), instance =>
        {
            var oracle = new BruteForce(instance);
            Rational? fair = oracle.BestWelfare(FairnessProperty.Ef1);
            string outcome = oracle.Feasible.Count == 0
                ? "infeasible"
                : fair is null ? "never EF1" : fair < oracle.BestWelfare() ? "EF1 costs" : "EF1 is free";
            foreach (string feature in ConstraintNames.Of(instance.Constraints.Kinds).Append(outcome)
                .Append(instance.Constraints.Handout.ToString()))
            {
                seen[feature] = seen.GetValueOrDefault(feature) + 1;
            }
        });

        Assert.Equal(8 + 4 + 3, seen.Count);
        Assert.All(seen, feature => Assert.True(feature.Value >= 20, $"Only {feature.Value} instances have '{feature.Key}'."));
    }

    private static Instance WithTwoTinyRows(Random random, Rational factor) =>
        Instance.Create(
            [.. new[] { factor, factor, 1 }.Select(unit => Enumerable.Range(0, 6).Select(_ => unit * random.Next(1, 30)).ToArray())]);

    private static Instance WithLimits(Rule rule, Random random)
    {
        Signs signs = rule.SupportsNegativeValues
            ? random.GetItems<Signs>([Signs.Goods, Signs.Goods, Signs.Chores, Signs.Mixed], 1)[0]
            : Signs.Goods;
        ConstraintKinds others = random.Next(3) == 0 ? 0 : rule.Supports;
        Instance instance = RandomInstances.Small(random, others, signs);
        return RandomLimits.AddTo(instance, random, rule.Supports & (ConstraintKinds)(random.Next(1, 8) * (int)ConstraintKinds.Limits));
    }

    private static void Agrees(Rule rule, int count, Func<Random, Instance> generate, DivideOptions? options = null) =>
        Seeded.ForEach(count, rule.Accepting(generate), instance =>
    {
        var oracle = new BruteForce(instance);
        Division division = rule.Run(instance, options);
        Assert.Equal(division.Succeeded, string.IsNullOrEmpty(division.Reason));
        if (oracle.Feasible.Count == 0)
        {
            Assert.Equal(DivisionStatus.Infeasible, division.Status);
            Assert.Null(division.Allocation);
            Assert.Equal(CannotPayTheBill(instance) ? null : oracle.HighestWelfare, division.MaxWelfare);
            return;
        }

        if (rule.Searches)
        {
            Optima.Verify(division, oracle);
        }
        else if (division.Status == DivisionStatus.Unknown
            && instance.Constraints.Uses(ConstraintKinds.ItemConflicts | ConstraintKinds.Groups))
        {
            // Placing every item is then graph colouring, and a rule that does not search may own up to falling short.
            return;
        }
        else
        {
            Assert.Equal(DivisionStatus.Constructed, division.Status);
        }

        // Under conflicts a lottery may place fewer than could be placed, and LotteryTests holds it to the constraints.
        bool isExcused = rule == Rule.Lottery && instance.Constraints.Uses(ConstraintKinds.AgentConflicts)
            && division.Allocation!.Copies < oracle.CopiesDue;
        if (!isExcused && (division.Succeeded || division.Allocation is not null))
        {
            VerifyAllocation(division, oracle);
            VerifyFigures(division, oracle);
        }
    });

    private static bool CannotPayTheBill(Instance instance) =>
        instance.Agents.Index().Aggregate(
            (Rational?)instance.Constraints.Cash, (sum, agent) => sum + instance.Constraints.MaxPayment(agent.Index)) < 0;

    private static void VerifyAllocation(Division division, BruteForce oracle)
    {
        (Instance instance, Allocation allocation) = (division.Instance, division.Allocation!);
        int[] bundles = Definitions.Masks(allocation);
        Assert.True(
            oracle.IsFeasible(bundles), $"'{allocation.Show()}' breaks a constraint or hands out fewer than {oracle.CopiesDue} copies.");
        if (division.Succeeded && division.Rule.GuaranteeFor(instance) is { } promised)
        {
            Assert.Empty(oracle.Terms.Failures(promised, bundles, allocation.Money?.ToArray()));
        }

        // A chore, a pin, an item's minimum or a limit can call for a copy that its holder does not value.
        bool isPlain = !instance.HasNegativeValues && !instance.Constraints.Uses(ConstraintKinds.Pins | ConstraintKinds.MinCopies)
            && instance.Constraints.Limits.Count == 0;
        foreach (int agent in instance.Constraints.Handout == Handout.Partial && isPlain ? oracle.Terms.Agents : [])
        {
            Assert.True(
                allocation.Bundle(agent).Count == instance.Constraints.MinItems(agent)
                    || allocation.Bundle(agent).All(item => instance.Value(agent, item).Sign > 0),
                $"In '{allocation.Show()}' agent {agent} holds a copy that she neither values nor needs.");
        }
    }

    private static void VerifyFigures(Division division, BruteForce oracle)
    {
        Allocation allocation = division.Allocation!;
        Rational welfare = oracle.Terms.Exact(oracle.Terms.Welfare(Definitions.Masks(allocation)));
        Assert.Equal((welfare, oracle.Terms.Penalty(Definitions.Masks(allocation))), (division.Welfare!.Value, division.Audit!.Penalty));
        Assert.Equal(
            oracle.Terms.Items.Select(item => (item, left: division.Instance.Constraints.Copies(item) - allocation.Holders(item).Count))
                .Where(entry => entry.left > 0),
            division.Unallocated.Select(leftover => (leftover.Item, leftover.Copies)));

        Rational highest = oracle.HighestWelfare!.Value;
        Assert.Equal(highest, division.MaxWelfare);
        Rational? price = highest.Sign != welfare.Sign
            ? null
            : welfare.Sign switch { > 0 => highest / welfare, < 0 => welfare / highest, _ => 1 };
        Assert.Equal(price, division.Price);
    }
}
