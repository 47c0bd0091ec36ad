using System.Runtime.CompilerServices;

namespace Evenhand.Solver.Model;

/// <summary>
/// Rows of one shape: one in all, one for each agent, or one for each type. A row counts each held copy at its agent's weight times its
/// type's, and lies between two bounds. The weights are kept once for all the rows.
/// </summary>
/// <param name="Each">What has a row.</param>
/// <param name="Agents">The agents' weights.</param>
/// <param name="Types">The types' weights.</param>
/// <param name="Leasts">One bound for all the rows, or one for each.</param>
/// <param name="Mosts">Likewise.</param>
internal sealed record RowFamily(LimitScope Each, RowWeights Agents, RowWeights Types, long[] Leasts, long[] Mosts)
{
    /// <summary>Stands for no bound. It is far beyond any count, and safe to subtract.</summary>
    public const long Unbounded = long.MaxValue / 4;

    /// <summary>The number of its first row in a <see cref="RowSet"/>.</summary>
    public int First { get; init; }

    /// <summary>For a wish, its place among <see cref="RowSet.WishCosts"/>; -1 if it must be kept.</summary>
    public int Wish { get; init; } = -1;

    /// <summary>For a single row, the optional type that is excused from its least while nobody holds it; -1 for none.</summary>
    public int Excused { get; init; } = -1;

    public int Count => Each == LimitScope.EachAgent ? Agents.Length : Each == LimitScope.EachItem ? Types.Length : 1;

    /// <summary>The most that one copy adds to a row or takes from it.</summary>
    public long LargestStep => Math.Max(1, Agents.Largest * Types.Largest);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Least(int row) => Leasts[Leasts.Length == 1 ? 0 : row - First];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Most(int row) => Mosts[Mosts.Length == 1 ? 0 : row - First];

    /// <summary>The type that is excused from the row's least while it is closed, if it may be; -1 for none.</summary>
    public int ExcusedIn(int row) => Each == LimitScope.EachItem ? row - First : Excused;

    /// <summary>The rows that are not listed have no bounds.</summary>
    public RowFamily WithBounds(IEnumerable<(int Subject, long Least, long Most)> bounds)
    {
        static long[] Shortened(long[] all) => all.AsSpan().ContainsAnyExcept(all[0]) ? all : [all[0]];
        (long[] leasts, long[] mosts) = (new long[Count], new long[Count]);
        Array.Fill(leasts, -Unbounded);
        Array.Fill(mosts, Unbounded);
        foreach ((int subject, long least, long most) in bounds)
        {
            (leasts[subject], mosts[subject]) = (least, most);
        }

        return this with { Leasts = Shortened(leasts), Mosts = Shortened(mosts) };
    }

    /// <summary>How far the count is out of the row's bounds.</summary>
    public long Excess(int row, long count) => Math.Max(0, Math.Max(count - Most(row), Least(row) - count));

    /// <summary>The agents who count in the row.</summary>
    public IReadOnlyList<int> AgentsOf(int row) => Each == LimitScope.EachAgent ? [row - First] : Agents.Members;

    /// <summary>The types that count in the row.</summary>
    public IReadOnlyList<int> TypesOf(int row) => Each == LimitScope.EachItem ? [row - First] : Types.Members;

    /// <summary>The rows whose bounds an empty allocation does not keep, closed types aside.</summary>
    public IEnumerable<int> RowsThatDemand() => Array.Exists(Leasts, least => least > 0) || Array.Exists(Mosts, most => most < 0)
        ? Enumerable.Range(First, Count).Where(row => Excess(row, 0) > 0)
        : [];
}
