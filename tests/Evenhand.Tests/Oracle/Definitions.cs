using System.Numerics;

namespace Evenhand.Tests.Oracle;

/// <summary>
/// The definitions, word for word, on an instance small enough to tabulate every bundle. A bundle is a bit mask of items.
/// It reads the instance through the public API and shares no logic with the library.
/// </summary>
internal sealed class Definitions
{
    private readonly BigInteger[][] values;
    private readonly BigInteger[][] seen;
    private readonly Dictionary<FairnessProperty, (BigInteger Theirs, BigInteger? Own)[][]> setAside = [];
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
        seen = [.. Agents.Select(agent => Items.Select(item => InAnothersBundle(agent, item)).ToArray())];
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

    /// <summary>Each count of the limit, by its agent or item; the one count in all is at 0.</summary>
    public static Dictionary<int, Rational> CountsOf(Limit limit, int[] bundles, int items)
    {
        int[] who = [.. limit.Agents?.Keys ?? Enumerable.Range(0, bundles.Length)];
        int[] what = [.. limit.Items?.Keys ?? Enumerable.Range(0, items)];
        Rational Count(int[] agents, int[] some) =>
            (from agent in agents
             from item in some
             where (bundles[agent] & (1 << item)) != 0
             select (limit.Agents?[agent]
                ?? 1) * (limit.Items?[item] ?? 1))
            .Aggregate((Rational)0, (sum, weight) => sum + weight);
        return limit.Each switch
        {
            LimitScope.EachAgent => who.ToDictionary(agent => agent, agent => Count([agent], what)),
            LimitScope.EachItem => what.ToDictionary(item => item, item => Count(who, [item])),
            _ => new() { [0] = Count(who, what) },
        };
    }

    /// <summary>By how much each count of the limit is off, for those that are.</summary>
    public IEnumerable<(int Subject, Rational Amount)> Misses(Limit limit, int[] bundles) =>
        from count in CountsOf(limit, bundles, Items.Length)
        let least = limit.MinOfEach?.ContainsKey(count.Key) == true ? limit.MinOfEach[count.Key] : limit.Min
        let most = limit.MaxOfEach?.ContainsKey(count.Key) == true ? limit.MaxOfEach[count.Key] : limit.Max
        let isClosed = limit.Each == LimitScope.EachItem && Constraints.IsOptional(count.Key)
            && bundles.All(bundle => (bundle & (1 << count.Key)) == 0)
        let amount = new[] { 0, count.Value - most, isClosed ? null : least - count.Value }.Max()!.Value
        where amount.Sign > 0
        select (count.Key, amount);

    public bool KeepsHardLimits(int[] bundles) => Constraints.Limits.All(limit => limit.Cost is not null || !Misses(limit, bundles).Any());

    public Rational Penalty(int[] bundles) => Constraints.Limits.Where(limit => limit.Cost is not null)
        .SelectMany(limit => Misses(limit, bundles).Select(miss => miss.Amount * limit.Cost!.Value))
        .Aggregate((Rational)0, (sum, cost) => sum + cost);

    public Rational WelfareLessPenalty(int[] bundles) => Exact(Welfare(bundles)) - Penalty(bundles);

    public Rational WithHeadStart(int agent, int bundle) => Exact(Worth(agent, bundle)) + Constraints.HeadStart(agent);

    public IEnumerable<int> Members(int bundle) => Items.Where(item => (bundle & (1 << item)) != 0);

    public Allocation ToAllocation(int[] bundles) => Allocation.Create(Instance, bundles.Select(Members));

    public Rational Exact(BigInteger scaled) => new(scaled, Denominator);

    public BigInteger Worth(int agent, int bundle) => worth[agent][bundle];

    /// <summary>Whether the bundle keeps her loads, conflicts, categories, groups and pins. Her minimum value is apart.</summary>
    public bool MayHold(int agent, int bundle) => allowed[agent][bundle];

    public bool MeetsFloor(int agent, int bundle) => Constraints.MinValue(agent) is not { } floor || Exact(Worth(agent, bundle)) >= floor;

    public bool MayGoTo(int item, int holders)
    {
        int fewest = Math.Max(Constraints.MinCopies(item), Constraints.Handout == Handout.All ? Constraints.Copies(item) : 0);
        return holders <= Constraints.Copies(item) && (holders >= fewest || (holders == 0 && Constraints.IsOptional(item)));
    }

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

    /// <summary>Of the items alone, whatever money the instance has.</summary>
    public bool Holds(FairnessProperty property, int[] bundles) => !Failures(property, bundles).Any();

    public bool IsSettled(int[] bundles, Rational[] money) =>
        Failures(FairnessProperty.EnvyFree, bundles, money).All(pair => -money[pair.Other] >= Constraints.MaxPayment(pair.Other));

    /// <summary>The ordered pairs that fail the property; for the proportional ones, each failing agent paired with herself.</summary>
    public IEnumerable<(int Agent, int Other)> Failures(FairnessProperty property, int[] bundles, Rational[]? money = null)
    {
        bool ofShares = property is FairnessProperty.Proportional or FairnessProperty.Prop1;
        foreach (int agent in Agents)
        {
            foreach (int other in Agents)
            {
                if (ofShares == (agent == other)
                    && (ofShares || money is not null || Constraints.Kinds.HasFlag(ConstraintKinds.HeadStarts)
                        ? Shortfall(property, agent, other, bundles, money).Sign
                        : WeightedEnvy(property, agent, other, bundles).Sign) > 0)
                {
                    yield return (agent, other);
                }
            }
        }
    }

    /// <summary>How much more she would need for the property to hold towards the other; 0 or less if it does.</summary>
    public Rational Shortfall(FairnessProperty property, int agent, int other, int[] bundles, Rational[]? money = null)
    {
        if (property is FairnessProperty.Proportional or FairnessProperty.Prop1)
        {
            IEnumerable<int> lacked = Members(~bundles[agent]).Where(item => Constraints.Copies(item) > 0);
            IEnumerable<BigInteger> gains = lacked.Select(item => values[agent][item]).Concat(Burdens(agent, bundles[agent]));
            BigInteger help = property == FairnessProperty.Prop1 ? gains.Append(0).Max() : 0;
            return Share(agent) - Exact(Worth(agent, bundles[agent]) + help) - Extra(agent, money);
        }

        return Envy(property, agent, other, bundles, money);
    }

    /// <summary>Her envy once what the property allows is set aside.</summary>
    public Rational Envy(FairnessProperty property, int agent, int other, int[] bundles, Rational[]? money = null)
    {
        Rational ofItems = new(WeightedEnvy(property, agent, other, bundles), Denominator * Weights[other]);
        return ofItems + (Extra(other, money) * new Rational(Weights[agent], Weights[other])) - Extra(agent, money);
    }

    public Rational GreatestEnvy(int[] bundles, Rational[]? money = null) =>
        (from agent in Agents
         let size = Exact(Sum(values[agent].Select(BigInteger.Abs)))
         from other in Agents
         where other != agent && size.Sign > 0
         select Envy(FairnessProperty.EnvyFree, agent, other, bundles, money) / size).Append(0).Max();

    public Rational Share(int agent)
    {
        var fraction = new Rational(Weights[agent], Sum(Weights));
        Rational share = fraction * Exact(Sum(Items.Select(item => seen[agent][item] * Math.Min(Constraints.Copies(item), Agents.Length))));
        int existing = Items.Where(item => Constraints.Copies(item) > 0).Sum(item => 1 << item);
        Rational reach = Exact(BestSheCouldHold(agent, Ranked(agent, existing)));
        return (share < reach ? share : reach)
            + (fraction * Agents.Aggregate(Constraints.Cash, (sum, one) => sum + Constraints.HeadStart(one)));
    }

    private static BigInteger Sum(IEnumerable<BigInteger> terms) => terms.Aggregate(BigInteger.Zero, BigInteger.Add);

    private static BigInteger Scaled(Rational value, BigInteger denominator) => value.Numerator * (denominator / value.Denominator);

    private static BigInteger CommonDenominator(IEnumerable<Rational> numbers) =>
        numbers.Select(number => number.Denominator)
            .Aggregate(BigInteger.One, (common, next) => common / BigInteger.GreatestCommonDivisor(common, next) * next);

    private Rational Extra(int agent, Rational[]? money) => (money?[agent] ?? 0) + Constraints.HeadStart(agent);

    private T[][] Tabulate<T>(Func<int, int, T> entry) =>
        [.. Agents.Select(agent => Enumerable.Range(0, AllItems + 1).Select(bundle => entry(agent, bundle)).ToArray())];

    private bool KeepsLimits(int agent, int bundle)
    {
        int[] items = [.. Members(bundle)];
        return items.Length >= Constraints.MinItems(agent)
            && items.Length <= (Constraints.MaxItems(agent) ?? int.MaxValue)
            && !items.Any(item => Constraints.HasConflict(agent, item) || Constraints.ItemConflicts(item).Any(items.Contains))
            && Constraints.PinnedItems(agent).All(items.Contains)
            && Constraints.Groups.All(group => group.Items.Count(items.Contains) <= group.Limit)
            && Constraints.CategoryLimits.All(limit => items.Count(item => Constraints.Category(item) == limit.Key) <= limit.Value);
    }

    private BigInteger InAnothersBundle(int agent, int item)
    {
        bool isChore = values.Any(row => row[item] < 0) && values.All(row => row[item] <= 0);
        return isChore && Constraints.HasConflict(agent, item) ? values[agent].Append(0).Min() : values[agent][item];
    }

    /// <summary>Her envy times the other's weight. EF1 takes the better of the two things to set aside, and EFX the worse.</summary>
    private BigInteger WeightedEnvy(FairnessProperty property, int agent, int other, int[] bundles)
    {
        BigInteger own = worth[agent][bundles[agent]];
        (BigInteger Theirs, BigInteger? Own)[] table = SetAside(property)[agent];
        BigInteger withoutGood = (table[bundles[other]].Theirs * Weights[agent]) - (own * Weights[other]);
        if (table[bundles[agent]].Own is not { } lighter)
        {
            return withoutGood;
        }

        BigInteger whole = SetAside(FairnessProperty.EnvyFree)[agent][bundles[other]].Theirs;
        BigInteger withoutBurden = (whole * Weights[agent]) - (lighter * Weights[other]);
        return property == FairnessProperty.Ef1 ? BigInteger.Min(withoutGood, withoutBurden)
            : Ranked(agent, bundles[other]).Any() ? BigInteger.Max(withoutGood, withoutBurden)
            : withoutBurden;
    }

    /// <summary>Each bundle as another's less a good, and as her own less a negative item if it has one.</summary>
    private (BigInteger Theirs, BigInteger? Own)[][] SetAside(FairnessProperty property)
    {
        if (!setAside.TryGetValue(property, out (BigInteger Theirs, BigInteger? Own)[][]? table))
        {
            setAside[property] = table = Tabulate((agent, bundle) =>
            {
                IEnumerable<BigInteger?> lighter = Burdens(agent, bundle).Select(cost => (BigInteger?)(worth[agent][bundle] + cost));
                (IEnumerable<BigInteger> goods, BigInteger? own) = property switch
                {
                    FairnessProperty.Ef1 => (Ranked(agent, bundle).Skip(1), lighter.Max()),
                    FairnessProperty.Efx => (Ranked(agent, bundle).SkipLast(1), lighter.Min()),
                    _ => (Ranked(agent, bundle), null),
                };
                BigInteger negatives = Sum(Members(bundle).Select(item => seen[agent][item]).Where(value => value < 0));
                return (BestSheCouldHold(agent, goods) + negatives, own);
            });
        }

        return table;
    }

    private IEnumerable<BigInteger> Burdens(int agent, int bundle) =>
        Members(bundle).Select(item => -values[agent][item]).Where(cost => cost > 0);

    private IEnumerable<BigInteger> Ranked(int agent, int bundle) =>
        Members(bundle).Select(item => values[agent][item]).Where(value => value > 0).OrderDescending();

    private BigInteger BestSheCouldHold(int agent, IEnumerable<BigInteger> ranked) =>
        Sum(ranked.Take(Constraints.MaxItems(agent) ?? int.MaxValue));
}
