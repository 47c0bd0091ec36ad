using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Evenhand.Solver.Model;

/// <summary>
/// All the rows of a model, numbered, and indexed so that those of a pair are found at once. A family is listed under its agents or
/// under its types, and never under every pair, so memory follows what was stated. Immutable.
/// </summary>
internal sealed class RowSet
{
    private readonly List<Term>?[] byAgent;
    private readonly List<Term>?[] byType;
    private readonly List<Term>?[] excuses;
    private readonly int[] firstRows;

    public RowSet(IEnumerable<RowFamily> families, Rational[] wishCosts, int agents, int types, Func<int, bool> isOptional)
    {
        List<RowFamily> numbered = [];
        foreach (RowFamily family in families)
        {
            numbered.Add(family with { First = Count });
            Count = checked(Count + family.Count);
        }

        Families = [.. numbered];
        WishCosts = wishCosts;
        firstRows = Array.ConvertAll(Families, family => family.First);
        byAgent = new List<Term>?[IsEmpty ? 0 : agents];
        byType = new List<Term>?[IsEmpty ? 0 : types];
        excuses = new List<Term>?[IsEmpty ? 0 : types];
        foreach (RowFamily family in Families)
        {
            Index(family);
            foreach (int row in family.RowsThatDemand())
            {
                if (family.Least(row) > 0 && family.ExcusedIn(row) is >= 0 and int type && isOptional(type))
                {
                    (excuses[type] ??= []).Add(new(family, row, family.Least(row)));
                    HasExcuses = true;
                }
            }
        }
    }

    public RowFamily[] Families { get; }

    /// <summary>What it costs to miss a row of each kind of wish by 1.</summary>
    public Rational[] WishCosts { get; }

    public int Count { get; }

    public bool IsEmpty => Families.Length == 0;

    public bool HasExcuses { get; }

    public RowFamily FamilyOf(int row) => Families[Array.BinarySearch(firstRows, row) is int place && place >= 0 ? place : ~place - 1];

    /// <summary>The rows that one copy of the type counts in, if this agent holds it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Terms Of(int agent, int type) => IsEmpty
        ? default
        : new(CollectionsMarshal.AsSpan(byType[type]), CollectionsMarshal.AsSpan(byAgent[agent]), agent, type);

    /// <summary>While an optional type is closed, each of these rows counts its own least, and so is kept.</summary>
    public ReadOnlySpan<Term> ExcusesOf(int type) => HasExcuses ? CollectionsMarshal.AsSpan(excuses[type]) : [];

    /// <summary>Whether holding the pair can bring some row nearer to its bounds.</summary>
    public bool MayCallFor(int agent, int type)
    {
        foreach ((RowFamily family, int row, long weight) in Of(agent, type))
        {
            if (weight > 0 ? family.Least(row) > -RowFamily.Unbounded : family.Most(row) < RowFamily.Unbounded)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Lists the family under the side that names the smaller part of its kind, so that few pairs look at it in vain.</summary>
    private void Index(RowFamily family)
    {
        (RowWeights agents, RowWeights types) = (family.Agents, family.Types);
        (long ofAgents, long ofTypes) = ((long)agents.MemberCount * types.Length, (long)types.MemberCount * agents.Length);
        bool underAgents = ofAgents < ofTypes || (ofAgents == ofTypes && agents.Length < types.Length);
        (RowWeights side, List<Term>?[] lists) = underAgents ? (agents, byAgent) : (types, byType);
        bool sideHasRows = family.Each == (underAgents ? LimitScope.EachAgent : LimitScope.EachItem);
        foreach (int member in side.Members)
        {
            (lists[member] ??= []).Add(new(family, family.First + (sideHasRows ? member : 0), side[member]));
        }
    }

    /// <summary>Completes each listed term with the weight and the row of the other side.</summary>
    public ref struct Terms(ReadOnlySpan<Term> ofType, ReadOnlySpan<Term> ofAgent, int agent, int type)
    {
        private readonly ReadOnlySpan<Term> ofType = ofType;
        private readonly ReadOnlySpan<Term> ofAgent = ofAgent;
        private int next;

        public Term Current { get; private set; }

        public readonly Terms GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (next < ofType.Length + ofAgent.Length)
            {
                bool isOfType = next < ofType.Length;
                (RowFamily family, int row, long weight) = isOfType ? ofType[next] : ofAgent[next - ofType.Length];
                next++;
                weight *= isOfType ? family.Agents[agent] : family.Types[type];
                if (weight != 0)
                {
                    bool hasRow = family.Each == (isOfType ? LimitScope.EachAgent : LimitScope.EachItem);
                    Current = new(family, row + (!hasRow ? 0 : isOfType ? agent : type), weight);
                    return true;
                }
            }

            return false;
        }
    }
}
