using System.Numerics;

namespace Evenhand.Tests;

/// <summary>
/// The definitions, word for word, on an instance small enough to tabulate every bundle. A bundle is a bit mask of items.
/// It reads the instance through the public API and shares no logic with the library.
/// </summary>
internal sealed class Definitions
{
    private readonly BigInteger[][] values;
    private readonly Dictionary<FairnessProperty, BigInteger[][]> counted = [];
    private readonly BigInteger[][] worth;
    private readonly bool[][] allowed;

    public Definitions(Instance instance)
    {
        Instance = instance;
        Agents = [.. Enumerable.Range(0, instance.Agents.Count)];
        Items = [.. Enumerable.Range(0, instance.Items.Count)];
        Denominator = CommonDenominator(Agents.SelectMany(agent => Items.Select(item => instance.Value(agent, item))));
        values = [.. Agents.Select(agent => Items.Select(item => Scaled(instance.Value(agent, item), Denominator)).ToArray())];
        BigInteger entitlementDenominator = CommonDenominator(Agents.Select(Constraints.Entitlement));
        BigInteger[] whole = [.. Agents.Select(agent => Scaled(Constraints.Entitlement(agent), entitlementDenominator))];
        Weights = [.. whole.Select(weight => weight / whole.Aggregate(BigInteger.GreatestCommonDivisor))];
        worth = Tabulate((agent, bundle) => Sum(Members(bundle).Select(item => values[agent][item])));
        allowed = Tabulate(KeepsLimits);
    }

    public Instance Instance { get; }

    public Constraints Constraints => Instance.Constraints;

    public int[] Agents { get; }

    public int[] Items { get; }

    public int AllItems => (1 << Items.Length) - 1;

    /// <summary>Every whole number here is a value times this.</summary>
    public BigInteger Denominator { get; }

    /// <summary>The entitlements in lowest whole terms.</summary>
    public BigInteger[] Weights { get; }

    public static int[] Masks(Allocation allocation) =>
        [.. allocation.Instance.Agents.Select((_, agent) => allocation.Bundle(agent).Sum(item => 1 << item))];

    public static int CopiesIn(int[] bundles) => bundles.Sum(int.PopCount);

    public IEnumerable<int> Members(int bundle) => Items.Where(item => (bundle & (1 << item)) != 0);

    public Allocation ToAllocation(int[] bundles) => Allocation.Create(Instance, bundles.Select(Members));

    public Rational Exact(BigInteger scaled) => new(scaled, Denominator);

    public BigInteger Worth(int agent, int bundle) => worth[agent][bundle];

    public bool MayHold(int agent, int bundle) => allowed[agent][bundle];

    public BigInteger Welfare(int[] bundles)
    {
        BigInteger welfare = 0;
        foreach (int agent in Agents)
        {
            welfare += worth[agent][bundles[agent]];
        }

        return welfare;
    }

    public bool Dominates(int[] better, int[] worse) =>
        Agents.All(agent => Worth(agent, better[agent]) >= Worth(agent, worse[agent])) && Welfare(better) > Welfare(worse);

    public bool Holds(FairnessProperty property, int[] bundles) => !Failures(property, bundles).Any();

    /// <summary>The ordered pairs that fail the property; for the proportional ones, each failing agent paired with herself.</summary>
    public IEnumerable<(int Agent, int Other)> Failures(FairnessProperty property, int[] bundles) =>
        property is FairnessProperty.Proportional or FairnessProperty.Prop1
            ? Agents.Where(agent => Has(property, agent, bundles[agent]) < Share(agent)).Select(agent => (agent, agent))
            : EnviousPairs(Counted(property), bundles);

    /// <summary>What she has, in the sense of the property.</summary>
    public Rational Has(FairnessProperty property, int agent, int bundle)
    {
        IEnumerable<BigInteger> lacked = Members(~bundle).Where(item => Constraints.Copies(item) > 0).Select(item => values[agent][item]);
        return Exact(Worth(agent, bundle) + (property == FairnessProperty.Prop1 ? lacked.Append(0).Max() : 0));
    }

    /// <summary>What she would need for the property to hold towards the other.</summary>
    public Rational Needs(FairnessProperty property, int agent, int other, int[] bundles) =>
        property is FairnessProperty.Proportional or FairnessProperty.Prop1
            ? Share(agent)
            : Exact(Counted(property)[agent][bundles[other]]) * Constraints.Entitlement(agent) / Constraints.Entitlement(other);

    private static BigInteger Sum(IEnumerable<BigInteger> terms) => terms.Aggregate(BigInteger.Zero, BigInteger.Add);

    private static BigInteger Scaled(Rational value, BigInteger denominator) => value.Numerator * (denominator / value.Denominator);

    private static BigInteger CommonDenominator(IEnumerable<Rational> numbers) =>
        numbers.Aggregate(BigInteger.One, (common, number) => common / BigInteger.GreatestCommonDivisor(common, number.Denominator) * number.Denominator);

    private T[][] Tabulate<T>(Func<int, int, T> entry) =>
        [.. Agents.Select(agent => Enumerable.Range(0, AllItems + 1).Select(bundle => entry(agent, bundle)).ToArray())];

    private bool KeepsLimits(int agent, int bundle)
    {
        int[] items = [.. Members(bundle)];
        return items.Length >= Constraints.MinItems(agent)
            && items.Length <= (Constraints.MaxItems(agent) ?? int.MaxValue)
            && !items.Any(item => Constraints.HasConflict(agent, item) || Constraints.ItemConflicts(item).Any(items.Contains))
            && Constraints.CategoryLimits.All(limit => items.Count(item => Constraints.Category(item) == limit.Key) <= limit.Value);
    }

    private IEnumerable<(int, int)> EnviousPairs(BigInteger[][] table, int[] bundles)
    {
        foreach (int agent in Agents)
        {
            foreach (int other in Agents)
            {
                if (other != agent && worth[agent][bundles[agent]] * Weights[other] < table[agent][bundles[other]] * Weights[agent])
                {
                    yield return (agent, other);
                }
            }
        }
    }

    private BigInteger[][] Counted(FairnessProperty property)
    {
        if (!counted.TryGetValue(property, out BigInteger[][]? table))
        {
            counted[property] = table = Tabulate((agent, bundle) => BestSheCouldHold(agent, property switch
            {
                FairnessProperty.Ef1 => Ranked(agent, bundle).Skip(1),
                FairnessProperty.Efx => Ranked(agent, bundle).SkipLast(1),
                _ => Ranked(agent, bundle),
            }));
        }

        return table;
    }

    private IEnumerable<BigInteger> Ranked(int agent, int bundle) =>
        Members(bundle).Select(item => values[agent][item]).Where(value => value > 0).OrderDescending();

    private BigInteger BestSheCouldHold(int agent, IEnumerable<BigInteger> ranked) => Sum(ranked.Take(Constraints.MaxItems(agent) ?? int.MaxValue));

    private Rational Share(int agent)
    {
        BigInteger allCopies = Sum(Items.Select(item => values[agent][item] * Math.Min(Constraints.Copies(item), Agents.Length)));
        Rational share = Exact(allCopies) * new Rational(Weights[agent], Sum(Weights));
        int existing = Items.Where(item => Constraints.Copies(item) > 0).Sum(item => 1 << item);
        Rational reach = Exact(BestSheCouldHold(agent, Ranked(agent, existing)));
        return share < reach ? share : reach;
    }
}
