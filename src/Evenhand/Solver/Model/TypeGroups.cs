using System.Runtime.InteropServices;

namespace Evenhand.Solver.Model;

/// <summary>
/// The rows that say "nobody holds more than so many of these types", which a flow or a choice of one bundle can take directly.
/// </summary>
internal sealed class TypeGroups
{
    // With more nodes than this for groups, the flow leaves the rest of them out.
    private const long MostNodes = 4_000_000;

    private readonly List<int>?[] groupsOfType;

    public TypeGroups(RowSet rows, ItemTypes items, int agents)
    {
        groupsOfType = new List<int>?[rows.IsEmpty ? 0 : items.First.Length];

        // The flow takes the part of each group that overlaps none before it. Those that must be filled go first, since they surely bind.
        List<(int[] Types, int Limit)> overlapping = [];
        foreach (RowFamily family in rows.Families.Where(IsAGroup).OrderBy(family => family.Leasts.Min() <= 0))
        {
            (int[] types, int limit) = (family.Types.Members, (int)family.Mosts.Max());
            int[] free = Array.FindAll(types, type => groupsOfType[type] is null);
            bool fitsTheFlow = free.Sum(type => items.Size[type]) > limit && (long)agents * Members.Count < MostNodes;
            if (fitsTheFlow)
            {
                Add(free, limit);
            }

            if (!fitsTheFlow || free.Length < types.Length)
            {
                overlapping.Add((types, limit));
            }
        }

        Disjoint = Members.Count;
        overlapping.ForEach(group => Add(group.Types, group.Limit));
    }

    public List<int[]> Members { get; } = [];

    public List<int> Limits { get; } = [];

    /// <summary>How many of the groups, from the first, do not overlap, so that a flow can honour them.</summary>
    public int Disjoint { get; }

    public ReadOnlySpan<int> Of(int type) => Members.Count == 0 ? [] : CollectionsMarshal.AsSpan(groupsOfType[type]);

    /// <summary>The one of those that holds the type, or -1.</summary>
    public int DisjointGroupOf(int type) => Of(type) is [int first, ..] && first < Disjoint ? first : -1;

    public static bool IsAGroup(RowFamily family) =>
        family is { Each: LimitScope.EachAgent, Wish: < 0, Agents.IsEveryone: true, Types.AreOnes: true }
        && family.Mosts.Max() is >= 0 and < int.MaxValue;

    private void Add(int[] types, int limit)
    {
        foreach (int type in types)
        {
            (groupsOfType[type] ??= []).Add(Members.Count);
        }

        Members.Add(types);
        Limits.Add(limit);
    }
}
