using System.Runtime.InteropServices;

namespace Evenhand;

/// <summary>Who may hold what. Agents and items are indexes into <see cref="Instance.Agents"/> and <see cref="Instance.Items"/>. Immutable.</summary>
public sealed class Constraints
{
    private readonly ConstraintDraft parts;
    private readonly int[][] itemConflicts;
    private readonly long[] weights;

    internal Constraints(ConstraintDraft draft)
    {
        parts = draft.Copy();
        itemConflicts = parts.ItemConflicts.Count == 0 ? [] : parts.RivalsByItem();
        weights = parts.WholeEntitlements();
        CategoryLimits = parts.CategoryLimits.AsReadOnly();
        Kinds = parts.Kinds();
    }

    /// <summary>The kinds of constraint in force. A limit that can never be reached does not count.</summary>
    public ConstraintKinds Kinds { get; }

    /// <summary>How many of the copies must be handed out.</summary>
    public Handout Handout => parts.Handout;

    /// <summary>The most items of each category that one agent may hold. A category not listed has no limit.</summary>
    public IReadOnlyDictionary<string, int> CategoryLimits { get; }

    /// <summary>How many different agents the item can go to.</summary>
    public int Copies(int item) => parts.Copies[item];

    /// <summary>The most items that the agent may hold, or null for no limit.</summary>
    public int? MaxItems(int agent) => parts.MaxItems[agent] == int.MaxValue ? null : parts.MaxItems[agent];

    /// <summary>The fewest items that the agent must hold.</summary>
    public int MinItems(int agent) => parts.MinItems[agent];

    /// <summary>The agent's entitlement, 1 unless set. Only the ratios matter.</summary>
    public Rational Entitlement(int agent) => parts.Entitlements[agent];

    /// <summary>Whether the agent may not hold the item. It is then worth 0 to her, in anyone's bundle.</summary>
    public bool HasConflict(int agent, int item) => parts.Conflicts[agent]?[item] ?? false;

    /// <summary>The items that may not be held together with this one, in ascending order.</summary>
    public IReadOnlyList<int> ItemConflicts(int item) => [.. Rivals(item)];

    /// <summary>The item's category, if it has one.</summary>
    public string? Category(int item) => parts.Categories.GetValueOrDefault(item);

    internal bool Uses(ConstraintKinds kinds) => (Kinds & kinds) != 0;

    /// <summary>The most items that the agent may hold, as a number no greater than the item count.</summary>
    internal int Capacity(int agent) => Math.Min(parts.MaxItems[agent], parts.Copies.Length);

    /// <summary>The entitlements in lowest whole terms.</summary>
    internal long Weight(int agent) => weights[agent];

    /// <summary>The items that the agent may not hold.</summary>
    internal List<int> Conflicts(int agent)
    {
        List<int> items = [];
        ReadOnlySpan<byte> bits = parts.Conflicts[agent] is { } row ? CollectionsMarshal.AsBytes(row) : [];
        for (int block = 0; block < bits.Length; block++)
        {
            for (int rest = bits[block]; rest != 0; rest &= rest - 1)
            {
                items.Add((8 * block) + int.TrailingZeroCount(rest));
            }
        }

        return items;
    }

    internal ReadOnlySpan<int> Rivals(int item) => itemConflicts.Length == 0 ? [] : itemConflicts[item];

    internal ConstraintDraft ToDraft() => parts.Copy();
}
