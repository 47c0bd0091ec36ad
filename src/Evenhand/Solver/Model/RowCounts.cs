using System.Runtime.InteropServices;

namespace Evenhand.Solver.Model;

/// <summary>
/// The count of every row as copies move. Moves are first tried, and then kept or undone together. This is the one place that knows
/// whether a solution keeps its rows.
/// </summary>
internal sealed class RowCounts
{
    private readonly RowSet rows;
    private readonly long[] counts;
    private readonly int[] held;
    private readonly List<Change> tried = [];
    private readonly List<Holding> moved = [];

    /// <summary>Starts from the allocation in which nobody holds anything.</summary>
    public RowCounts(RowSet rows, int types)
    {
        this.rows = rows;
        counts = new long[rows.Count];
        held = new int[rows.HasExcuses ? types : 0];
        Missed = new long[rows.WishCosts.Length];
        foreach (RowFamily family in rows.Families)
        {
            foreach (int row in family.RowsThatDemand())
            {
                Tally(family, row, 0, 1);
            }
        }

        for (int type = 0; type < held.Length; type++)
        {
            Excuse(type, 1);
        }

        Keep();
    }

    /// <summary>How many of the rows that must be kept are not.</summary>
    public int Broken { get; private set; }

    /// <summary>By how much the rows of each kind of wish are missed in all.</summary>
    public long[] Missed { get; }

    /// <summary>What the moves being tried do to the rows, step by step.</summary>
    public ReadOnlySpan<Change> Tried => CollectionsMarshal.AsSpan(tried);

    public long this[int row] => counts[row];

    /// <summary>The cost of the wishes missed, given the rate of each kind.</summary>
    public double Penalty(ReadOnlySpan<double> rates)
    {
        double penalty = 0;
        for (int wish = 0; wish < Missed.Length; wish++)
        {
            penalty += rates[wish] * Missed[wish];
        }

        return penalty;
    }

    public void Try(int agent, int type, int change)
    {
        foreach ((RowFamily family, int row, long weight) in rows.Of(agent, type))
        {
            Shift(family, row, weight * change);
        }

        if (held.Length > 0)
        {
            Excuse(type, held[type] == 0 ? -1 : held[type] == -change ? 1 : 0);
            held[type] += change;
            moved.Add(new(type, change));
        }
    }

    /// <summary>Whether the moves being tried leave every row that they touch, and that must be kept, within its bounds.</summary>
    public bool TriedAreAllowed()
    {
        foreach ((RowFamily family, int row, _, _) in Tried)
        {
            if (family.Wish < 0 && family.Excess(row, counts[row]) > 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>What the moves being tried add to the penalty, given the rate of each kind of wish.</summary>
    public double TriedPenalty(ReadOnlySpan<double> rates)
    {
        double penalty = 0;
        foreach ((RowFamily family, int row, long before, long after) in Tried)
        {
            penalty += family.Wish < 0 ? 0 : rates[family.Wish] * (family.Excess(row, after) - family.Excess(row, before));
        }

        return penalty;
    }

    public void Keep()
    {
        foreach ((RowFamily family, int row, long before, long after) in Tried)
        {
            Tally(family, row, before, -1);
            Tally(family, row, after, 1);
        }

        tried.Clear();
        moved.Clear();
    }

    public void Undo()
    {
        for (int step = tried.Count - 1; step >= 0; step--)
        {
            counts[tried[step].Row] = tried[step].Before;
        }

        foreach ((int type, int change) in moved)
        {
            held[type] -= change;
        }

        tried.Clear();
        moved.Clear();
    }

    private void Shift(RowFamily family, int row, long amount) => tried.Add(new(family, row, counts[row], counts[row] += amount));

    private void Excuse(int type, int sign)
    {
        foreach ((RowFamily family, int row, long least) in sign == 0 ? [] : rows.ExcusesOf(type))
        {
            Shift(family, row, sign * least);
        }
    }

    private void Tally(RowFamily family, int row, long count, int sign)
    {
        long excess = family.Excess(row, count);
        if (family.Wish >= 0)
        {
            Missed[family.Wish] += sign * excess;
        }
        else if (excess > 0)
        {
            Broken += sign;
        }
    }

    public readonly record struct Change(RowFamily Family, int Row, long Before, long After);
}
