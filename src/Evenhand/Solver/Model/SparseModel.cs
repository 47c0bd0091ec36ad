using Evenhand.Instances;
using static Evenhand.Solver.Control.Tuning.Sizes;

namespace Evenhand.Solver.Model;

/// <summary>
/// An instance in the form that searches work on: item types for items, signed values on sparse edges, and lower and upper bounds on
/// each edge, agent, type and row. Its arrays are never written, so a restricted model is a cheap copy.
/// </summary>
internal sealed record SparseModel
{
    private readonly Constraints constraints;
    private readonly SparseRow[]? pins;
    private readonly IndexSet?[] barredByRows;

    /// <summary>
    /// Prepares the instance for a search that must keep <paramref name="fairness"/>, or no envy property if that is null.
    /// </summary>
    /// <param name="instance">Its minimum values, wishes and money are left out until <see cref="WithWhatComesAfterTheCount"/>.</param>
    /// <param name="fairness">The property.</param>
    /// <param name="previous">The items that each agent held before, if changes are to be counted.</param>
    /// <param name="leftOut">The kinds of rows to ignore.</param>
    public SparseModel(Instance instance, FairnessProperty? fairness, int[][]? previous = null, ConstraintKinds leftOut = 0)
    {
        Instance = instance;
        constraints = instance.Constraints;
        int[] agents = Arithmetic.Indexes(instance.AgentCount);
        MinLoad = Array.ConvertAll(agents, constraints.MinItems);
        MaxLoad = Array.ConvertAll(agents, constraints.Capacity);
        Weight = Array.ConvertAll(agents, constraints.Weight);
        Envy = new(fairness, Weight, MaxLoad) { Starts = constraints.Uses(ConstraintKinds.HeadStarts) ? new(instance, Weight) : null };

        // The cuts for EFX, and for envy of a bundle larger than one could hold, need to name single items.
        bool singleItems = fairness == FairnessProperty.Efx || (fairness is not null && MaxLoad.AsSpan().ContainsAnyExcept(MaxLoad[0]));
        Items = singleItems ? ItemTypes.Separate(instance.ItemCount) : ItemTypes.Merged(instance, previous);
        Values = Array.ConvertAll(agents, agent => View(Items.ByType(EnvyRule.ValuesSeenBy(instance, agent))));
        pins = constraints.Uses(ConstraintKinds.Pins) ? Array.ConvertAll(agents, agent => View(Items.Mark(constraints.Pins(agent)))) : null;
        Previous = previous is null ? null : Array.ConvertAll(previous, items => View(Items.Mark(items)));
        PreviousSolution = previous is null ? null : Solution.FromItems(this, previous);
        Incidence = new(Values, Previous, Items.Size);
        Rows = new RowCompiler(instance, Items).Compile(~(ConstraintKinds.Wishes | leftOut));
        Groups = new(Rows, Items, Agents);
        barredByRows = FindBars();
        Supply = CountSupply();
        Demand = Demands(Rows);
        foreach (int copies in Supply)
        {
            TotalSupply += copies;
        }
    }

    public Instance Instance { get; }

    /// <summary>What envy is forbidden.</summary>
    public EnvyRule Envy { get; init; }

    public FairnessProperty? Fairness => Envy.Property;

    public ItemTypes Items { get; }

    public int Agents => MinLoad.Length;

    public int Types => Items.First.Length;

    /// <summary>The pairs of an agent and a type, by which size and effort are measured.</summary>
    public long Pairs => (long)Agents * Types;

    /// <summary>By agent and type, in the agent's units: see <see cref="EnvyRule.ValuesSeenBy"/>.</summary>
    public SparseRow[] Values { get; private init; }

    /// <summary>By agent and type, 1 where she held it in the previous division.</summary>
    public SparseRow[]? Previous { get; }

    /// <summary>What is left of the previous division. Every search is offered it.</summary>
    public Solution? PreviousSolution { get; private init; }

    public Incidence Incidence { get; private init; }

    /// <summary>For each type, the agents who value it above or below 0, or held it before.</summary>
    public int[][] AgentsOf => Incidence.AgentsOf;

    /// <summary>The same, for each agent.</summary>
    public int[][] TypesOf => Incidence.TypesOf;

    /// <summary>Each agent's largest value, signs aside.</summary>
    public long[] Largest => Incidence.Largest;

    public bool HasNegatives => Incidence.HasNegatives;

    /// <summary>The copies of each type, not counting those beyond the number of agents who may hold it.</summary>
    public int[] Supply { get; }

    /// <summary>The fewest copies of each type that go out, unless it is optional and none does; null if no type has a minimum.</summary>
    public int[]? Demand { get; init; }

    public long TotalSupply { get; }

    public int[] MinLoad { get; }

    public int[] MaxLoad { get; init; }

    public long[] Weight { get; }

    public RowSet Rows { get; private init; }

    /// <summary>Those of the rows that a flow can take.</summary>
    public TypeGroups Groups { get; init; }

    /// <summary>How many copies must be handed out, at least.</summary>
    public long Required { get; init; }

    /// <summary>The least utility of each agent, or <see cref="long.MinValue"/>; null if nobody has a floor.</summary>
    public long[]? Floors { get; init; }

    /// <summary>With money, a solution is fair if some sharing of it makes it so.</summary>
    public MoneyTerms? Money { get; init; }

    /// <summary>What is kept low before the goal is pursued, the weightiest first.</summary>
    public Penalty[] Penalties { get; init; } = [];

    /// <summary>Whether any solution can have forbidden envy. With one good each and that good set aside, none can.</summary>
    public bool EnvyBinds => Fairness is not null
        && (Envy is not { SetsAside: true, Cap: null, Starts: null } || HasNegatives || Money is not null
            || !constraints.AllowsOneItemEach);

    public bool HasWishes => Rows.WishCosts.Length > 0;

    public bool HasPins => pins is not null;

    public bool IsPartial => constraints.Handout == Handout.Partial;

    public bool EverythingGoes => Required == TotalSupply;

    /// <summary>Whether the items are very many and of few types, so that work on single items is the slow way.</summary>
    public bool HasLargeCounts => Instance.ItemCount > Math.Max(ItemsOfALargeCount, (long)ItemsToATypeInLargeCounts * Types);

    /// <summary>The most of the type that the agent may hold.</summary>
    public int Limit(int agent, int type)
    {
        // A count asked of a partial handout is not to be made up with copies that nobody wants.
        bool isPadding = Required > 0 && IsPartial && !HasNegatives && !IsWantedOrNeeded(agent, type);
        bool isBarred =
            constraints.HasConflict(agent, Items.First[type]) || (barredByRows.Length > 0 && barredByRows[agent]?.Contains(type) == true);
        return isPadding || isBarred ? 0 : Items.Size[type];
    }

    /// <summary>The fewest of the type that the agent must hold: none, or all of it.</summary>
    public int Pinned(int agent, int type) => pins is null || pins[agent][type] == 0 ? 0 : Items.Size[type];

    public SparseRow PinsOf(int agent) => pins?[agent] ?? SparseRow.Dense([]);

    public bool HeldBefore(int agent, int type) => Previous is not null && Previous[agent][type] != 0;

    public bool IsOptional(int type) => Demand?[type] > 0 && constraints.IsOptional(Items.First[type]);

    /// <summary>Whether the type may go out this many times, as far as its minimum is concerned.</summary>
    public bool MeetsDemand(int type, int held) => Demand is null || held >= Demand[type] || (held == 0 && IsOptional(type));

    /// <summary>
    /// Whether a best solution may need the edge. Where nothing has to go out, a copy worth 0 to its holder can only cause envy, unless
    /// it is a burden in another's eyes.
    /// </summary>
    public bool IsWorthHolding(int agent, int type) =>
        Supply[type] > 0 && Limit(agent, type) > 0 && (Required > 0 || HasNegatives || IsWantedOrNeeded(agent, type));

    public bool IsWantedOrNeeded(int agent, int type) => Values[agent][type] > 0 || MinLoad[agent] > 0 || IsNeeded(agent, type);

    /// <summary>Whether something other than her value or her load may call for the edge.</summary>
    public bool IsNeeded(int agent, int type) =>
        Pinned(agent, type) > 0 || Demand?[type] > 0 || HeldBefore(agent, type) || Rows.MayCallFor(agent, type);

    public SparseModel WithoutEnvy() => this with { Envy = Envy.Requiring(null), Money = null };

    /// <summary>Adds what has no say in how many copies go out.</summary>
    public SparseModel WithWhatComesAfterTheCount(bool mustSettle)
    {
        RowSet rows = constraints.Uses(ConstraintKinds.Wishes) ? new RowCompiler(Instance, Items).Compile(constraints.Kinds) : Rows;
        return this with
        {
            Floors = constraints.Uses(ConstraintKinds.MinValues) ? FloorsAt(constraints.MinValue) : null,
            Money = constraints.Uses(ConstraintKinds.Money) ? new(Instance, mustSettle) : null,
            Rows = rows,
            Demand = Demands(rows),
        };
    }

    /// <summary>
    /// The agents' utilities, and after them minus what each kind of wish is missed by. Its sum is what welfare rules raise.
    /// </summary>
    public long[] Score(Solution solution) =>
        HasWishes ? [.. solution.Utility, .. CountRows(solution).Missed.Select(missed => -missed)] : solution.Utility;

    public RowCounts CountRows(Solution solution)
    {
        var counts = new RowCounts(Rows, Types);
        for (int agent = 0; agent < Agents; agent++)
        {
            foreach ((int type, int count) in solution.Bundles[agent])
            {
                counts.Try(agent, type, count);
            }

            counts.Keep();
        }

        return counts;
    }

    /// <summary>The floors, each raised to the value given for its agent.</summary>
    public long[] FloorsAt(Func<int, Rational?> least) => Array.ConvertAll(Arithmetic.Indexes(Agents), agent =>
    {
        long units = least(agent) is { } value ? long.CreateSaturating((value / Instance.Unit(agent)).Ceiling()) : long.MinValue;
        long beyondReach = Instance.MagnitudeUnits(agent) + 1;
        return Math.Max(units < -beyondReach ? long.MinValue : Math.Min(units, beyondReach), Floors?[agent] ?? long.MinValue);
    });

    /// <summary>The same constraints with every item worth 1, so that welfare counts the copies handed out.</summary>
    public SparseModel CountingCopies()
    {
        long[] ones = new long[Types];
        Array.Fill(ones, 1);
        return WithValues(Array.ConvertAll(Values, _ => SparseRow.Dense(ones))) with { Required = 0 };
    }

    /// <summary>The same constraints, without envy, under other values by agent and type.</summary>
    public SparseModel WithValues(SparseRow[] values) =>
        WithoutEnvy() with { Values = values, Incidence = new(values, Previous, Items.Size), PreviousSolution = null };

    private SparseRow View(SparseRow row) => Pairs <= MostPairsForADenseView ? row.ToDense() : row;

    /// <summary>A type that rows excuse while it is closed has a demand of at least 1, so that being open is a decision.</summary>
    private int[]? Demands(RowSet rows)
    {
        int DemandFor(int type) =>
            int.CreateSaturating(
                Math.Max(rows.ExcusesOf(type).IsEmpty ? 0 : 1, (long)Items.Size[type] * constraints.Demand(Items.First[type])));
        return constraints.Uses(ConstraintKinds.MinCopies) || rows.HasExcuses
            ? Array.ConvertAll(Arithmetic.Indexes(Types), DemandFor)
            : null;
    }

    /// <summary>The pairs that break a row by themselves, as far as that is quick to find. The rows stay, and cover the rest.</summary>
    private IndexSet?[] FindBars()
    {
        IndexSet?[] bars = [];
        long pairsLeft = MostPairsForADenseView;
        foreach (RowFamily family in Rows.Families)
        {
            bool mayBar = !family.Agents.HasNegatives && !family.Types.HasNegatives && family.Mosts.Min() < family.LargestStep;
            long pairs = (long)family.Agents.MemberCount * family.Types.MemberCount;
            foreach (int agent in mayBar && (pairsLeft -= pairs) >= 0 ? family.Agents.Members : [])
            {
                foreach (int type in family.Types.Members)
                {
                    int row = family.First + (family.Each == LimitScope.EachAgent ? agent : family.Each == LimitScope.EachItem ? type : 0);
                    if (family.Agents[agent] * family.Types[type] > family.Most(row) && Pinned(agent, type) == 0)
                    {
                        bars = bars.Length == 0 ? new IndexSet?[Agents] : bars;
                        (bars[agent] ??= new(Types)).Add(type);
                    }
                }
            }
        }

        return bars;
    }

    private int[] CountSupply()
    {
        int[] barred = new int[Instance.ItemCount];
        for (int agent = 0; agent < Agents; agent++)
        {
            Array.ForEach(constraints.Conflicts(agent), item => barred[item]++);
        }

        int[] supply = new int[Types];
        for (int type = 0; type < supply.Length; type++)
        {
            int item = Items.First[type];
            supply[type] = checked(Items.Size[type] * Math.Min(constraints.Copies(item), Agents - barred[item]));
        }

        return supply;
    }
}
