namespace Evenhand.Instances;

/// <summary>The changeable form of <see cref="Constraints"/>.</summary>
internal sealed class ConstraintTable
{
    private const long LargestWeight = 1_000_000_000_000_000_000;

    public required int[] Copies { get; init; }

    public required int[] MaxItems { get; init; }

    public required int[] MinItems { get; init; }

    public required Rational[] Entitlements { get; init; }

    public required IndexSet?[] Conflicts { get; init; }

    public required IndexSet?[] Pins { get; init; }

    public Dictionary<int, int> MinCopies { get; init; } = [];

    public HashSet<int> Optional { get; init; } = [];

    public Dictionary<int, Rational> MinValues { get; init; } = [];

    public Rational Cash { get; set; }

    /// <summary>Null for no limit. An agent not listed has none where there is a bill, and otherwise pays nothing.</summary>
    public Dictionary<int, Rational?> PaymentLimits { get; init; } = [];

    public List<ItemGroup> Groups { get; init; } = [];

    public List<Limit> Limits { get; init; } = [];

    /// <summary>Only those other than 0.</summary>
    public Dictionary<int, Rational> HeadStarts { get; init; } = [];

    /// <summary>Each pair stands both ways round.</summary>
    public HashSet<(int Item, int Other)> ItemConflicts { get; init; } = [];

    public Dictionary<int, string> Categories { get; init; } = [];

    public Dictionary<string, int> CategoryLimits { get; init; } = [];

    public Handout Handout { get; set; }

    public static ConstraintTable Empty(int agents, int items) => new()
    {
        Copies = Arithmetic.Filled(items, 1),
        MaxItems = Arithmetic.Filled(agents, int.MaxValue),
        MinItems = new int[agents],
        Entitlements = Array.ConvertAll(new int[agents], _ => (Rational)1),
        Conflicts = new IndexSet?[agents],
        Pins = new IndexSet?[agents],
    };

    public ConstraintTable Copy() => new()
    {
        Copies = [.. Copies],
        MaxItems = [.. MaxItems],
        MinItems = [.. MinItems],
        Entitlements = [.. Entitlements],
        Conflicts = Array.ConvertAll(Conflicts, row => row?.Copy()),
        Pins = Array.ConvertAll(Pins, row => row?.Copy()),
        MinCopies = new(MinCopies),
        Optional = [.. Optional],
        MinValues = new(MinValues),
        Cash = Cash,
        PaymentLimits = new(PaymentLimits),
        Groups = [.. Groups],
        Limits = [.. Limits],
        HeadStarts = new(HeadStarts),
        ItemConflicts = [.. ItemConflicts],
        Categories = new(Categories),
        CategoryLimits = new(CategoryLimits),
        Handout = Handout,
    };

    /// <summary>
    /// The same constraints for agents and items in the order of these indexes. The order in which they were added leaves no trace. The
    /// two tables share what is unchanged, so neither may be changed afterwards.
    /// </summary>
    public ConstraintTable Reordered(int[] agentOrder, int[]? itemOrder)
    {
        int[] agentPositions = Arithmetic.Inverse(agentOrder);
        int[]? itemPositions = itemOrder is null ? null : Arithmetic.Inverse(itemOrder);
        int Item(int item) => itemPositions?[item] ?? item;
        T[] ByAgent<T>(T[] listed) => Array.ConvertAll(agentOrder, agent => listed[agent]);
        IndexSet?[] Sets(IndexSet?[] listed) =>
            Array.ConvertAll(ByAgent(listed), set => itemPositions is null ? set : set?.Moved(itemPositions));
        Dictionary<int, T> Keyed<T>(Dictionary<int, T> listed, Func<int, int> position) => listed.Count == 0
            ? []
            : listed.OrderBy(entry => position(entry.Key)).ToDictionary(entry => position(entry.Key), entry => entry.Value);
        List<ItemGroup> groups = Groups.ConvertAll(group => new ItemGroup(group.Name, [.. group.Items.Select(Item).Order()], group.Limit));
        groups.Sort(ItemGroup.Compare);
        List<Limit> limits = Limits.ConvertAll(limit => limit.Renumbered(agent => agentPositions[agent], Item));
        limits.Sort(Limit.Compare);
        return new()
        {
            Copies = itemOrder is null ? Copies : Array.ConvertAll(itemOrder, item => Copies[item]),
            MaxItems = ByAgent(MaxItems),
            MinItems = ByAgent(MinItems),
            Entitlements = ByAgent(Entitlements),
            Conflicts = Sets(Conflicts),
            Pins = Sets(Pins),
            MinCopies = Keyed(MinCopies, Item),
            Optional = [.. Optional.Select(Item).Order()],
            MinValues = Keyed(MinValues, agent => agentPositions[agent]),
            Cash = Cash,
            PaymentLimits = Keyed(PaymentLimits, agent => agentPositions[agent]),
            Groups = groups,
            Limits = limits,
            HeadStarts = Keyed(HeadStarts, agent => agentPositions[agent]),
            ItemConflicts = [.. ItemConflicts.Select(pair => (Item(pair.Item), Item(pair.Other)))],
            Categories = Keyed(Categories, Item),
            CategoryLimits = CategoryLimits.OrderBy(entry => entry.Key, StringComparer.Ordinal).ToDictionary(),
            Handout = Handout,
        };
    }

    public int[][] RivalsByItem()
    {
        ILookup<int, int> rivals = ItemConflicts.ToLookup(pair => pair.Item, pair => pair.Other);
        return [.. Enumerable.Range(0, Copies.Length).Select(item => rivals[item].Order().ToArray())];
    }

    public long[] WholeEntitlements()
    {
        Rational unit = 0;
        Rational largest = 0;
        for (int agent = 0; agent < Entitlements.Length; agent++)
        {
            unit = Rational.Gcd(unit, Entitlements[agent]);
            largest = Rational.Max(largest, Entitlements[agent]);
            if (largest > unit * LargestWeight)
            {
                throw new InvalidInstanceException("the entitlements are too large or too finely divided to keep exact; round them", agent);
            }
        }

        return Array.ConvertAll(Entitlements, entitlement => (long)(entitlement / unit).Numerator);
    }

    public ConstraintKinds Kinds() =>
        When(Array.Exists(Conflicts, row => row is not null), ConstraintKinds.AgentConflicts)
        | When(Copies.AsSpan().ContainsAnyExcept(1), ConstraintKinds.Copies)
        | When(Array.Exists(MaxItems, most => most < Copies.Length), ConstraintKinds.MaxItems)
        | When(MinItems.AsSpan().ContainsAnyExcept(0), ConstraintKinds.MinItems)
        | When(ItemConflicts.Count > 0, ConstraintKinds.ItemConflicts)
        | When(CategoryLimits.Count > 0 && SomeCategoryExceedsItsLimit(), ConstraintKinds.Categories)
        | When(Array.Exists(Entitlements, entitlement => entitlement != Entitlements[0]), ConstraintKinds.Entitlements)
        | When(Handout == Handout.Partial, ConstraintKinds.Partial)
        | When(Array.Exists(Pins, row => row is not null), ConstraintKinds.Pins)
        | When(MinCopies.Count > 0 || (Handout == Handout.All && Optional.Count > 0), ConstraintKinds.MinCopies)
        | When(MinValues.Count > 0, ConstraintKinds.MinValues)
        | When(Groups.Exists(group => group.Items.Count > group.Limit), ConstraintKinds.Groups)
        | When(Limits.Exists(limit => limit.Cost is null), ConstraintKinds.Limits)
        | When(Limits.Exists(limit => limit.Cost is not null), ConstraintKinds.Wishes)
        | When(HeadStarts.Count > 0, ConstraintKinds.HeadStarts)
        | When(Cash.Sign != 0 || (PaymentLimits.Count > 0 && PaymentLimits.Values.Any(limit => limit != 0)), ConstraintKinds.Money);

    private static ConstraintKinds When(bool used, ConstraintKinds kind) => used ? kind : ConstraintKinds.None;

    private bool SomeCategoryExceedsItsLimit() => Categories.Values
        .CountBy(category => category)
        .Any(size => size.Value > CategoryLimits.GetValueOrDefault(size.Key, int.MaxValue));
}
