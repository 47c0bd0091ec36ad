using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Evenhand.Common;

namespace Evenhand.Solver.Search.Local;

/// <summary>
/// Which constraints a walk breaks, and what breaking each costs. A weight rises while its constraint is broken and sinks while it is
/// not. Constraint c has the sides 2c, for being below its least, and 2c + 1, for being above its most.
/// </summary>
internal sealed class ConstraintWeights(int constraints)
{
    private const float Heaviest = 1e5f;

    // Each weight is 1 more than this, so that the many that were never broken are not touched.
    private readonly float[] raisedBy = new float[2 * constraints];
    private readonly List<int> raised = [];
    private readonly List<int> broken = [];
    private readonly List<int> missed = [];
    private readonly Dictionary<int, int> placeOf = [];

    public int Broken => broken.Count;

    /// <summary>How many wishes are missed.</summary>
    public int Missed => missed.Count;

    public int Raised => raised.Count;

    /// <summary>The side that the count breaks, or -1.</summary>
    public static int SideOf(int constraint, long count, long least, long most) =>
        count < least ? 2 * constraint : count > most ? (2 * constraint) + 1 : -1;

    /// <summary>The amount by which the count is out of its bounds, times the weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cost(int constraint, long count, long least, long most) =>
        count < least ? (1 + raisedBy[2 * constraint]) * (least - count)
        : count > most ? (1 + raisedBy[(2 * constraint) + 1]) * (count - most)
        : 0;

    /// <summary>Records that a constraint broke one side, or -1 for none, and now breaks another.</summary>
    public void Move(int before, int after, bool isWish = false)
    {
        List<int> list = isWish ? missed : broken;
        if (before != after && placeOf.Remove(before, out int place))
        {
            list[place] = list[^1];
            list.RemoveAt(list.Count - 1);
            if (place < list.Count)
            {
                placeOf[list[place]] = place;
            }
        }

        if (after >= 0 && placeOf.TryAdd(after, list.Count))
        {
            list.Add(after);
        }
    }

    public int Draw(ref SplitMix64 random, bool wish) => wish ? missed[random.Below(missed.Count)] : broken[random.Below(broken.Count)];

    public void RaiseBroken(float factor)
    {
        foreach (int side in broken)
        {
            if (raisedBy[side] == 0)
            {
                raised.Add(side);
            }

            raisedBy[side] = Math.Min(Heaviest, ((1 + raisedBy[side]) * factor) - 1);
        }
    }

    public void LowerAll(float factor)
    {
        int kept = 0;
        foreach (int side in CollectionsMarshal.AsSpan(raised))
        {
            raisedBy[side] = Math.Max(0, ((1 + raisedBy[side]) * factor) - 1);
            raised[kept] = side;
            kept += raisedBy[side] > 0 ? 1 : 0;
        }

        raised.RemoveRange(kept, raised.Count - kept);
    }
}
