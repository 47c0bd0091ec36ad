using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Evenhand.Instances;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;
using static Evenhand.Solver.Control.Tuning.Exchanges;

namespace Evenhand.Solver.Search.Local;

/// <summary>
/// Splits envy into two conditions that each concern one bundle. Every agent gets a level between her utility and the least at which she
/// would envy nobody. If her own bundle reaches it and she counts no other above it, she has no forbidden envy, whatever else changes.
/// A look at a bundle costs the agents who value its items, not everyone.
/// </summary>
internal sealed class EnvyLevels
{
    private readonly SparseModel model;
    private readonly EnvyRule rule;
    private readonly MutableSolution current;
    private readonly Admirer[][] admirers;

    // How many of each type's admirers, from the first, could count any bundle above their level.
    private readonly int[] watching;
    private readonly Onlooker[] onlookers;
    private readonly int[] reached;
    private readonly List<Holding> bundle = [];
    private readonly long setsAsideTheBest;
    private readonly bool hasEntitlements;
    private int reachedCount;
    private int look;
    private int holder;

    public EnvyLevels(MutableSolution current)
    {
        this.current = current;
        model = current.Model;
        rule = model.Envy;
        setsAsideTheBest = rule is { Property: FairnessProperty.Ef1, Cap: null } ? 1 : 0;
        hasEntitlements = model.Instance.Constraints.Uses(ConstraintKinds.Entitlements);
        admirers = Array.ConvertAll(Arithmetic.Indexes(model.Types), type => !model.EnvyBinds
            ? []
            : Array.ConvertAll(model.AgentsOf[type], agent => new Admirer(agent, model.Values[agent][type])));
        watching = new int[model.Types];
        onlookers = new Onlooker[model.Agents];
        Need = new double[model.Agents];
        reached = new int[model.Agents + 1];
        for (int agent = 0; agent < model.Agents; agent++)
        {
            onlookers[agent].MostNeeded = MostNeeded(agent);
            onlookers[agent].CountedItems = rule.CountedItems[agent];
        }
    }

    /// <summary>The least utility at which each agent would envy nobody and be on her floor.</summary>
    public double[] Need { get; }

    /// <summary>The effort spent, in roughly nanoseconds.</summary>
    public long Work { get; private set; }

    public long OwnRelief(int agent) => onlookers[agent].OwnRelief;

    /// <summary>Her relief once she has given up one copy of a type.</summary>
    public long OwnReliefWithout(int agent, int given)
    {
        long relief = 0;
        foreach ((int type, int count) in OwnRelief(agent) == 0 ? [] : current.Bundle(agent))
        {
            relief = type == given && count == 1 ? relief : rule.OwnReliefWith(relief, model.Values[agent][type]);
        }

        return relief;
    }

    public long OwnReliefWith(long relief, long value) => rule.SetsAside ? rule.OwnReliefWith(relief, value) : 0;

    /// <summary>Roughly the effort of a survey.</summary>
    public static long WorkOfASurvey(SparseModel model) =>
        2 * WorkOfAnAdmirer * Enumerable.Range(0, model.Types).Sum(type => (long)model.AgentsOf[type].Length * model.Supply[type]);

    /// <summary>Finds every <see cref="Need"/>. False if the deadline passed.</summary>
    public bool Survey(Deadline deadline)
    {
        for (int agent = 0; agent < model.Agents; agent++)
        {
            bool hasChores = model.Incidence.HasChores[agent] && rule.SetsAside;
            ref Onlooker onlooker = ref onlookers[agent];
            onlooker.OwnRelief = hasChores ? rule.OwnRelief(model.Values[agent], current.Bundle(agent)) : 0;
            onlooker.Level = model.Floors?[agent] ?? double.MinValue;
            onlooker.BundlesSeen = 0;
        }

        for (int other = 0; other < model.Agents && model.EnvyBinds; other++)
        {
            if (other % AgentsBetweenLooksAtTheClock == 0 && deadline.HasPassed)
            {
                return false;
            }

            SurveyBundleOf(other);
        }

        for (int agent = 0; agent < model.Agents; agent++)
        {
            bool seesABlank = model.EnvyBinds && onlookers[agent].BundlesSeen < model.Agents - 1;
            double ofABlank = seesABlank ? rule.Needed(agent, onlookers[agent].OwnRelief, agent, default) : double.MinValue;
            Need[agent] = Math.Max(onlookers[agent].Level, ofABlank);
        }

        return true;
    }

    /// <summary>Sets each agent's level, and what a unit above it in another's bundle costs.</summary>
    public void Set(double[] levels, double[] prices)
    {
        for (int agent = 0; agent < levels.Length; agent++)
        {
            onlookers[agent].Level = levels[agent];
            onlookers[agent].Price = prices[agent];
        }

        for (int type = 0; type < admirers.Length; type++)
        {
            Admirer[] all = admirers[type];
            int count = 0;
            for (int place = 0; place < all.Length; place++)
            {
                if (onlookers[all[place].Agent].MostNeeded > levels[all[place].Agent])
                {
                    (all[count], all[place]) = (all[place], all[count]);
                    count++;
                }
            }

            watching[type] = count;
            Work += 3 * all.Length;
        }
    }

    /// <summary>Shows the onlookers the agent's bundle less one copy of a type, or whole if that is -1.</summary>
    public void LookAt(int agent, int without)
    {
        Begin(agent);
        foreach ((int type, int held) in current.Bundle(agent))
        {
            if (held - (type == without ? 1 : 0) is > 0 and int count)
            {
                bundle.Add(new(type, count));
                Add(admirers[type].AsSpan(0, watching[type]), count);
            }
        }
    }

    /// <summary>What the onlookers' envy would cost more if a copy were added to the bundle last looked at.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double CostOfAdding(int type)
    {
        double cost = 0;
        bundle.Add(new(type, 1));
        (Onlooker[] all, int now) = (onlookers, look);
        foreach ((int agent, long value) in admirers[type].AsSpan(0, watching[type]))
        {
            ref Onlooker onlooker = ref all[agent];
            Glance before = onlooker.Look == now ? onlooker.Glance : default;
            Glance after = before.With(value);
            bool mayExceed = AtMost(agent, onlooker, after) > onlooker.Level;
            if ((mayExceed || value < 0) && agent != holder)
            {
                double excessAfter = mayExceed ? Needed(agent, after, bundle.Count) - onlooker.Level : 0;
                bool mayHaveExceeded = AtMost(agent, onlooker, before) > onlooker.Level;
                double excessBefore = mayHaveExceeded ? Needed(agent, before, bundle.Count - 1) - onlooker.Level : 0;
                cost += onlooker.Price * (Math.Max(0, excessAfter) - Math.Max(0, excessBefore));
            }
        }

        bundle.RemoveAt(bundle.Count - 1);
        Work += WorkOfAnAdmirer * watching[type];
        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SurveyBundleOf(int other)
    {
        Begin(other);
        foreach (Holding holding in current.Bundle(other))
        {
            bundle.Add(holding);
            Add(admirers[holding.Type], holding.Count);
        }

        for (int agent = 0; agent < model.Agents && rule.Starts is not null; agent++)
        {
            Add([new(agent, 0)], 1);
        }

        foreach (int agent in reached.AsSpan(0, reachedCount))
        {
            ref Onlooker onlooker = ref onlookers[agent];
            onlooker.BundlesSeen += agent == other ? 0 : 1;
            if (AtMost(agent, onlooker, onlooker.Glance) > onlooker.Level && agent != other)
            {
                onlooker.Level = Math.Max(onlooker.Level, Needed(agent, onlooker.Glance, bundle.Count));
            }
        }

        Work += WorkOfAnAdmirer * reachedCount;
    }

    private void Begin(int agent)
    {
        look++;
        holder = agent;
        reachedCount = 0;
        bundle.Clear();
    }

    /// <summary>It has no branch that depends on the values, since none could be predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(ReadOnlySpan<Admirer> some, int count)
    {
        (Onlooker[] all, int[] list, int now, int listed) = (onlookers, reached, look, reachedCount);
        for (int copy = 0; copy < count; copy++)
        {
            foreach ((int agent, long value) in some)
            {
                ref Onlooker onlooker = ref all[agent];
                int isNew = onlooker.Look == now ? 0 : 1;
                list[listed] = agent;
                listed += isNew;
                onlooker.Look = now;
                onlooker.Glance = onlooker.Glance.Masked(isNew - 1).With(value);
            }
        }

        reachedCount = listed;
        Work += (long)WorkOfAnAdmirer * some.Length * count;
    }

    /// <summary>A quick bound on what she needs. Each good that she counts is worth no more than the best that is not set aside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double AtMost(int agent, in Onlooker onlooker, in Glance glance)
    {
        double bestCounted = setsAsideTheBest == 0 ? glance.Best : glance.Second;
        double counted = double.MinNative(glance.Sum - (setsAsideTheBest * glance.Best), bestCounted * onlooker.CountedItems);
        return rule.Starts is not null ? double.MaxValue
            : hasEntitlements ? counted * rule.Ratio(agent, holder) : double.MinNative(counted, onlooker.MostNeeded);
    }

    private double Needed(int agent, in Glance glance, int holdings)
    {
        ReadOnlySpan<Holding> seen = CollectionsMarshal.AsSpan(bundle)[..holdings];
        bool isEnough = !rule.SetsAsideLeast && Holding.Total(seen) <= onlookers[agent].CountedItems;
        Work += isEnough ? 15 : 100;
        SeenBundle counted = isEnough ? new(glance.Sum, glance.Best, 0, 0) : rule.See(agent, model.Values[agent], seen);
        return rule.Needed(agent, onlookers[agent].OwnRelief, holder, counted);
    }

    /// <summary>What she would need against a bundle of all that she likes.</summary>
    private double MostNeeded(int agent)
    {
        SparseRow values = model.Values[agent];
        int[] liked = Array.FindAll(model.TypesOf[agent], type => values[type] > 0);
        SeenBundle seen = rule.See(agent, values, Array.ConvertAll(liked, type => new Holding(type, model.Items.Size[type])));
        return hasEntitlements || rule.Starts is not null ? double.MaxValue : seen.Sum - (setsAsideTheBest * seen.MostRelief);
    }

    private readonly record struct Admirer(int Agent, long Value);

    /// <summary>A bundle's worth to someone, and that of its two best goods.</summary>
    private readonly record struct Glance(long Sum, long Best, long Second)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Glance With(long value)
        {
            long lower = Min(Best, value);
            return new(Sum + value, Best + value - lower, Second + lower - Min(Second, lower));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Glance Masked(long mask) => new(Sum & mask, Best & mask, Second & mask);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static long Min(long left, long right) => right + ((left - right) & ((left - right) >> 63));
    }

    private struct Onlooker
    {
        public Glance Glance;
        public double Level;
        public double MostNeeded;
        public double Price;
        public long OwnRelief;
        public int Look;
        public int CountedItems;
        public int BundlesSeen;
    }
}
