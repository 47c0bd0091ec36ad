using System.Globalization;
using Evenhand.Instances;

namespace Evenhand;

/// <summary>
/// A division problem: agents, items, what each item is worth to each agent, and the constraints.
/// Immutable. Values are exact, and below 0 for what is a burden; a bundle is worth the sum of its items.
/// </summary>
public sealed class Instance
{
    private readonly NameList agents;
    private readonly NameList items;
    private readonly AgentValues[] values;
    private IReadOnlyList<Rational>? levels;
    private bool[]? chores;

    internal Instance(NameList agents, NameList items, AgentValues[] values, Constraints constraints)
    {
        this.agents = agents;
        this.items = items;
        this.values = values;
        HasNegativeValues = Array.Exists(values, ofAgent => ofAgent.HasNegatives);
        Constraints = constraints;
    }

    /// <summary>The agents' names, all different. Everywhere else an agent is her index in this list.</summary>
    public IReadOnlyList<string> Agents => agents.Names;

    /// <summary>The items' names, all different. Everywhere else an item is its index in this list.</summary>
    public IReadOnlyList<string> Items => items.Names;

    /// <summary>Who may hold what.</summary>
    public Constraints Constraints { get; }

    /// <summary>What is known of the agents beside their values and constraints.</summary>
    public IReadOnlyList<AttributeColumn> AgentAttributes { get; internal init; } = [];

    /// <summary>What is known of the items beside their values and constraints.</summary>
    public IReadOnlyList<AttributeColumn> ItemAttributes { get; internal init; } = [];

    /// <summary>Whether every agent's values have the same total, signs aside.</summary>
    public bool IsNormalized => Enumerable.Range(1, AgentCount - 1).All(agent => AbsoluteTotal(agent) == AbsoluteTotal(0));

    /// <summary>Whether anyone values anything below 0.</summary>
    public bool HasNegativeValues { get; }

    /// <summary>Whether every value is one of a &gt; b &gt; 0 or 0, with one a and b for everyone. Not all three need occur.</summary>
    public bool IsTernary => !HasNegativeValues && Levels.Count <= 2;

    internal int AgentCount => values.Length;

    internal int ItemCount => values[0].Row.Length;

    /// <summary>The distinct values other than 0, highest first, if there are at most two; otherwise some three of them.</summary>
    internal IReadOnlyList<Rational> Levels => levels ??= FindLevels();

    /// <summary>Creates an instance without constraints from one row of values for each agent.</summary>
    /// <exception cref="InvalidInstanceException">
    /// A name is empty or repeated, a row is too short or long, or a value too large.
    /// </exception>
    public static Instance Create(IEnumerable<string> agents, IEnumerable<string> items, IReadOnlyList<IReadOnlyList<Rational>> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        var builder = new InstanceBuilder(agents, items);
        if (values.Count != builder.Agents.Count)
        {
            throw new InvalidInstanceException($"there are {builder.Agents.Count} agents and {values.Count} rows of values");
        }

        for (int agent = 0; agent < values.Count; agent++)
        {
            if (values[agent].Count != builder.Items.Count)
            {
                string fault = $"'{builder.Agents[agent]}' has {values[agent].Count} values for {builder.Items.Count} items";
                throw new InvalidInstanceException(fault, agent);
            }

            for (int item = 0; item < values[agent].Count; item++)
            {
                builder.SetValue(agent, item, values[agent][item]);
            }
        }

        return builder.Build();
    }

    /// <summary>Creates an instance whose agents and items are named "1", "2", ….</summary>
    /// <exception cref="InvalidInstanceException">The rows differ in length, or a value is too large.</exception>
    public static Instance Create(IReadOnlyList<IReadOnlyList<Rational>> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return Create(Numbered(values.Count), Numbered(values.Count == 0 ? 0 : values[0].Count), values);
    }

    /// <summary>The index of the agent with exactly this name, or -1.</summary>
    public int IndexOfAgent(string name) => agents.IndexOf(name);

    /// <summary>The index of the item with exactly this name, or -1.</summary>
    public int IndexOfItem(string name) => items.IndexOf(name);

    /// <summary>What the item is worth to the agent; 0 if she has a conflict with it.</summary>
    public Rational Value(int agent, int item) =>
        (uint)item < (uint)ItemCount ? Unit(agent) * Row(agent)[item] : throw new ArgumentOutOfRangeException(nameof(item));

    /// <summary>The items that the agent values above or below 0, in ascending order. It takes time by their number.</summary>
    public IReadOnlyList<int> ValuedItems(int agent)
    {
        List<int> valued = [];
        foreach ((int item, _) in Row(agent))
        {
            valued.Add(item);
        }

        return valued;
    }

    /// <summary>What one copy of every item is worth to the agent.</summary>
    public Rational Total(int agent) => Unit(agent) * values[agent].Total;

    /// <summary>The sum of the agent's values without their signs. Her envy is measured against it.</summary>
    public Rational AbsoluteTotal(int agent) => Unit(agent) * values[agent].Magnitude;

    /// <summary>Whether someone values the item below 0 and nobody above.</summary>
    public bool IsChore(int item) => HasNegativeValues && (chores ??= FindChores())[item];

    /// <summary>
    /// Scales each agent's values to one total, signs aside: the total they already share, or else 100. An agent who values nothing stays
    /// at 0. This changes welfare and never changes what is fair. Minimum values keep their figures.
    /// </summary>
    /// <exception cref="InvalidInstanceException">The instance has money, beside which values must stay amounts of money.</exception>
    public Instance Normalize()
    {
        if (Constraints.Uses(ConstraintKinds.Money))
        {
            throw new InvalidInstanceException("values cannot be normalised where there is money: they must stay amounts of money");
        }

        IEnumerable<Rational> magnitudes = Enumerable.Range(0, AgentCount).Select(AbsoluteTotal).Where(magnitude => magnitude.Sign > 0);
        return magnitudes.Distinct().Skip(1).Any()
            ? WithUnits(Array.ConvertAll(values, ofAgent => ofAgent.Magnitude == 0 ? 1 : new Rational(100, ofAgent.Magnitude)))
            : this;
    }

    /// <summary>A builder that starts from this instance, to add constraints or change values.</summary>
    public InstanceBuilder ToBuilder() =>
        new InstanceBuilder(agents, items, Array.ConvertAll(values, ofAgent => new ValueRowBuilder(ofAgent)), Constraints.ToTable())
            .WithAttributesOf(this);

    /// <summary>The agent's values as whole multiples of her own <see cref="Unit"/>. Fairness is decided on these.</summary>
    internal SparseRow Row(int agent) => values[agent].Row;

    internal Rational Unit(int agent) => values[agent].Unit;

    internal long TotalUnits(int agent) => values[agent].Total;

    internal long MagnitudeUnits(int agent) => values[agent].Magnitude;

    /// <summary>The same instance with each agent's <see cref="Unit"/> replaced, which changes welfare and never what is fair.</summary>
    internal Instance WithUnits(Rational[] worthOfUnit) =>
        With([.. values.Select((ofAgent, agent) => ofAgent with { Unit = worthOfUnit[agent] })], Constraints);

    /// <summary>The same values under other constraints. The conflicts must stay as they are.</summary>
    internal Instance WithConstraints(Action<ConstraintTable> change)
    {
        ConstraintTable table = Constraints.ToTable();
        change(table);
        return With(values, new(table));
    }

    internal Instance WithoutMoney() => WithConstraints(table =>
    {
        table.Cash = 0;
        table.PaymentLimits.Clear();
    });

    /// <summary>The same values and constraints with the agents, and perhaps the items, in the order of these indexes.</summary>
    internal Instance Reordered(int[] agentOrder, int[]? itemOrder)
    {
        int[]? itemPositions = itemOrder is null ? null : Arithmetic.Inverse(itemOrder);
        AgentValues ValuesOf(int agent) =>
            itemPositions is null ? values[agent] : values[agent] with { Row = Row(agent).Moved(itemPositions) };
        return new(
            NameList.OfAgents(agentOrder.Select(agent => Agents[agent])),
            itemOrder is null ? items : NameList.OfItems(itemOrder.Select(item => Items[item])),
            Array.ConvertAll(agentOrder, ValuesOf),
            Constraints.Reordered(agentOrder, itemOrder));
    }

    private Instance With(AgentValues[] otherValues, Constraints otherConstraints) =>
        new(agents, items, otherValues, otherConstraints) { AgentAttributes = AgentAttributes, ItemAttributes = ItemAttributes };

    private static IEnumerable<string> Numbered(int count) =>
        Enumerable.Range(1, count).Select(number => number.ToString(CultureInfo.InvariantCulture));

    private bool[] FindChores()
    {
        bool[] disliked = new bool[ItemCount];
        bool[] liked = new bool[ItemCount];
        foreach (AgentValues ofAgent in values)
        {
            foreach ((int item, long value) in ofAgent.Row)
            {
                liked[item] |= value > 0;
                disliked[item] = !liked[item];
            }
        }

        return disliked;
    }

    private Rational[] FindLevels()
    {
        List<Rational> found = [];
        for (int agent = 0; agent < AgentCount && found.Count < 3; agent++)
        {
            (long first, long second) = (0, 0);
            ReadOnlySpan<long> rest = Row(agent).Stored;
            while (found.Count < 3 && rest.IndexOfAnyExcept(0, first, second) is >= 0 and int next)
            {
                (first, second) = (rest[next], first);
                Rational level = Unit(agent) * first;
                if (!found.Exists(known => known == level))
                {
                    found.Add(level);
                }

                rest = rest[next..];
            }
        }

        Rational[] distinct = [.. found];
        return distinct is [var one, var other] && one < other ? [other, one] : distinct;
    }
}
