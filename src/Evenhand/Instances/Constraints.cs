using Evenhand.Instances;

namespace Evenhand;

/// <summary>
/// Who may hold what. Agents and items are indexes into <see cref="Instance.Agents"/> and <see cref="Instance.Items"/>. Immutable.
/// </summary>
public sealed class Constraints
{
    private readonly ConstraintTable parts;
    private readonly int[][] itemConflicts;
    private readonly long[] weights;

    /// <summary>Takes over the table.</summary>
    internal Constraints(ConstraintTable table)
    {
        parts = table;
        itemConflicts = parts.ItemConflicts.Count == 0 ? [] : parts.RivalsByItem();
        weights = parts.WholeEntitlements();
        CategoryLimits = parts.CategoryLimits.AsReadOnly();
        Groups = parts.Groups.AsReadOnly();
        Limits = parts.Limits.AsReadOnly();
        Kinds = parts.Kinds();
    }

    /// <summary>The kinds of constraint in force. A limit that can never be reached does not count.</summary>
    public ConstraintKinds Kinds { get; }

    /// <summary>How many of the copies must be handed out.</summary>
    public Handout Handout => parts.Handout;

    /// <summary>The most items of each category that one agent may hold. A category not listed has no limit.</summary>
    public IReadOnlyDictionary<string, int> CategoryLimits { get; }

    /// <summary>The sets of items of which one agent may hold only so many, apart from the categories.</summary>
    public IReadOnlyList<ItemGroup> Groups { get; }

    /// <summary>The limits and the wishes, in the order in which they were added.</summary>
    public IReadOnlyList<Limit> Limits { get; }

    /// <summary>The money to share; below 0 for a bill.</summary>
    public Rational Cash => parts.Cash;

    /// <summary>How many different agents the item can go to.</summary>
    public int Copies(int item) => parts.Copies[item];

    /// <summary>The most items that the agent may hold, or null for no limit.</summary>
    public int? MaxItems(int agent) => parts.MaxItems[agent] == int.MaxValue ? null : parts.MaxItems[agent];

    /// <summary>The fewest items that the agent must hold.</summary>
    public int MinItems(int agent) => parts.MinItems[agent];

    /// <summary>The agent's entitlement, 1 unless set. Only the ratios matter.</summary>
    public Rational Entitlement(int agent) => parts.Entitlements[agent];

    /// <summary>Whether the agent may not hold the item. It is then worth 0 to her, in anyone's bundle.</summary>
    public bool HasConflict(int agent, int item) => parts.Conflicts[agent]?.Contains(item) ?? false;

    /// <summary>The items that may not be held together with this one, in ascending order.</summary>
    public IReadOnlyList<int> ItemConflicts(int item) => [.. Rivals(item)];

    /// <summary>The item's category, if it has one.</summary>
    public string? Category(int item) => parts.Categories.GetValueOrDefault(item);

    /// <summary>The items that the agent may not hold, in ascending order.</summary>
    public IReadOnlyList<int> AgentConflicts(int agent) => Conflicts(agent).AsReadOnly();

    /// <summary>Whether the agent must hold the item.</summary>
    public bool IsPinned(int agent, int item) => parts.Pins[agent]?.Contains(item) ?? false;

    /// <summary>The items that the agent must hold, in ascending order.</summary>
    public IReadOnlyList<int> PinnedItems(int agent) => Pins(agent).AsReadOnly();

    /// <summary>The fewest agents that the item must go to, unless it <see cref="IsOptional"/> and goes to none.</summary>
    public int MinCopies(int item) => parts.MinCopies.GetValueOrDefault(item);

    /// <summary>Whether the item may go to nobody instead of reaching its minimum.</summary>
    public bool IsOptional(int item) => parts.Optional.Contains(item);

    /// <summary>The least that the agent's items must be worth to her, or null for no floor.</summary>
    public Rational? MinValue(int agent) => parts.MinValues.TryGetValue(agent, out Rational floor) ? floor : null;

    /// <summary>The most that the agent pays, or null for no limit. Unless set it is 0, or no limit where there is a bill.</summary>
    public Rational? MaxPayment(int agent) => parts.PaymentLimits.GetValueOrDefault(agent, Cash.Sign < 0 ? null : (Rational?)0);

    /// <summary>What is added to the agent's share in everyone's eyes, such as an advance on an estate. It is no part of welfare.</summary>
    public Rational HeadStart(int agent) => parts.HeadStarts.GetValueOrDefault(agent);

    /// <summary>The largest head start, without its sign.</summary>
    internal Rational LargestHeadStart => parts.HeadStarts.Count == 0 ? 0 : parts.HeadStarts.Values.Max(start => start * start.Sign);

    /// <summary>Whether every copy must go out. Where some item may stay closed instead, that is a demand of each item.</summary>
    internal bool NeedsEveryCopy => Handout == Handout.All && parts.Optional.Count == 0;

    internal bool AllowsOneItemEach => parts.Copies.Length <= 1 || !parts.MaxItems.AsSpan().ContainsAnyExceptInRange(0, 1);

    /// <summary>
    /// The fewest agents that the item must go to, unless it is optional and goes to none, beyond <see cref="NeedsEveryCopy"/>.
    /// </summary>
    internal int Demand(int item) => Math.Max(MinCopies(item), Handout == Handout.All && !NeedsEveryCopy ? Copies(item) : 0);

    internal bool Uses(ConstraintKinds kinds) => (Kinds & kinds) != 0;

    /// <summary>The most items that the agent may hold, as a number no greater than the item count.</summary>
    internal int Capacity(int agent) => Math.Min(parts.MaxItems[agent], parts.Copies.Length);

    /// <summary>The entitlements in lowest whole terms.</summary>
    internal long Weight(int agent) => weights[agent];

    internal int[] Conflicts(int agent) => parts.Conflicts[agent]?.ToArray() ?? [];

    internal int[] Pins(int agent) => parts.Pins[agent]?.ToArray() ?? [];

    internal ReadOnlySpan<int> Rivals(int item) => itemConflicts.Length == 0 ? [] : itemConflicts[item];

    internal ConstraintTable ToTable() => parts.Copy();

    internal Constraints Reordered(int[] agentOrder, int[]? itemOrder) => new(parts.Reordered(agentOrder, itemOrder));
}
