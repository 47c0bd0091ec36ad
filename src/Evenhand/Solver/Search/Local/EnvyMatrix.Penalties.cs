using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Evenhand.Solver.Control;

namespace Evenhand.Solver.Search.Local;

// The forbidden envy on the matrix, at a price for each agent, kept as running sums.
internal sealed partial class EnvyMatrix
{
    private readonly float[] penaltyTowards;
    private readonly float[] shortfallOf;
    private readonly float[] prices;
    private readonly int[] failingOf;

    public bool IsFair => !failingOf.AsSpan().ContainsAnyExcept(0);

    public bool IsEnvious(int agent) => failingOf[agent] > 0;

    /// <summary>The first envious agent from this one on, round the end; -1 if there is none.</summary>
    public int NextEnvious(int agent) =>
        failingOf.AsSpan(agent).IndexOfAnyExcept(0) is >= 0 and int ahead ? agent + ahead : failingOf.AsSpan().IndexOfAnyExcept(0);

    /// <summary>What a point of the agent's forbidden envy costs.</summary>
    public float Price(int agent) => prices[agent];

    [MethodImpl(Simd.OptimizedAtOnce)]
    public void SetPrice(int agent, float price)
    {
        for (int block = 0; block < width && IsEnvious(agent); block += Lanes)
        {
            Vector256<float> hers = Above(Load(countedBy, (agent * width) + block), Vector256.Create(own[agent]));
            (Load(penaltyTowards, block) + (hers * (price - prices[agent]))).CopyTo(penaltyTowards, block);
        }

        prices[agent] = price;
    }

    /// <summary>The cost of all the envy that has either holder on either side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float PenaltyAround(int first, int second) =>
        penaltyTowards[first] + penaltyTowards[second]
        + (prices[first] * (shortfallOf[first] - float.MaxNative(0, countedBy[(first * width) + second] - own[first])))
        + (prices[second] * (shortfallOf[second] - float.MaxNative(0, countedBy[(second * width) + first] - own[second])));

    /// <summary>The same, were the first to give <paramref name="given"/> and get <paramref name="taken"/>.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    public float PenaltyAfter(int first, int second, int given, int taken)
    {
        var ownFirst = Vector256.Create(OwnAfter(first, given, taken));
        var ownSecond = Vector256.Create(OwnAfter(second, taken, given));
        float reliefOfFirst = chores is null ? 0 : OwnReliefAfter(first, given, taken);
        float reliefOfSecond = chores is null ? 0 : OwnReliefAfter(second, taken, given);
        Vector256<float> total = default;
        for (int block = 0; block < width; block += Lanes)
        {
            (Vector256<float> isFirst, Vector256<float> isSecond) = (LaneOf(first, block), LaneOf(second, block));
            Vector256<float> owns = Replace(Load(own, block), isFirst, ownFirst, isSecond, ownSecond);
            Vector256<float> reliefs = chores is null
                ? default
                : Replace(Load(ownRelief, block), isFirst, Vector256.Create(reliefOfFirst), isSecond, Vector256.Create(reliefOfSecond));
            Vector256<int> flow = Load(values, (taken * width) + block) - Load(values, (given * width) + block);
            Vector256<int> givenKey = Load(keys, (given * width) + block);
            Vector256<int> takenKey = Load(keys, (taken * width) + block);
            Vector256<float> towards = Above(CountedAfter(first, block, flow, givenKey, takenKey, reliefs), owns)
                + Above(CountedAfter(second, block, -flow, takenKey, givenKey, reliefs), owns);
            Vector256<float> theirs = (Above(CountedBy(first, block, reliefOfFirst), ownFirst) * prices[first])
                + (Above(CountedBy(second, block, reliefOfSecond), ownSecond) * prices[second]);
            total += (towards * Load(prices, block)) + Vector256.AndNot(theirs, isFirst | isSecond);
        }

        return Sum(total);
    }

    /// <summary>Adds up the envy afresh, which also clears the rounding that the running sums gather.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    public void Total()
    {
        Array.Clear(shortfallOf);
        for (int holder = 0; holder < holders; holder++)
        {
            Vector256<float> towards = default;
            for (int block = 0; block < width; block += Lanes)
            {
                Vector256<float> excess = Above(Load(countedOf, (holder * width) + block), Load(own, block));
                towards += excess * Load(prices, block);
                (Load(shortfallOf, block) + excess).CopyTo(shortfallOf, block);
            }

            penaltyTowards[holder] = Sum(towards);
        }
    }

    /// <summary>Adds to the running sums (+1), or takes from them (-1), the envy that has the holder on either side.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    private void Tally(int holder, int sign)
    {
        (Vector256<float> towards, Vector256<float> shortfall) = (default, default);
        int failing = 0;
        for (int block = 0; block < width; block += Lanes)
        {
            Vector256<float> ofOthers = Above(Load(countedOf, (holder * width) + block), Load(own, block));
            Vector256<float> hers = Above(Load(countedBy, (holder * width) + block), Vector256.Create(own[holder]));
            (Load(shortfallOf, block) + (ofOthers * sign)).CopyTo(shortfallOf, block);
            (Load(penaltyTowards, block) + (hers * (sign * prices[holder]))).CopyTo(penaltyTowards, block);
            (towards, shortfall) = (towards + (ofOthers * Load(prices, block)), shortfall + hers);
            (Load(failingOf, block) - (Positive(ofOthers).AsInt32() * sign)).CopyTo(failingOf, block);
            failing += BitOperations.PopCount(Positive(hers).ExtractMostSignificantBits());
        }

        (penaltyTowards[holder], shortfallOf[holder], failingOf[holder]) = sign > 0 ? (Sum(towards), Sum(shortfall), failing) : (0, 0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Replace(
        Vector256<float> lanes, Vector256<float> isFirst, Vector256<float> first, Vector256<float> isSecond, Vector256<float> second) =>
        Vector256.ConditionalSelect(isFirst, first, Vector256.ConditionalSelect(isSecond, second, lanes));

    /// <summary>All ones, which is -1 as an integer, in each lane above 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Positive(Vector256<float> lanes) => Vector256.GreaterThan(lanes, Vector256<float>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Above(Vector256<float> value, Vector256<float> level) =>
        Vector256.MaxNative(value - level, Vector256<float>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Sum(Vector256<float> lanes) => Vector128.Sum(lanes.GetLower() + lanes.GetUpper());
}
