using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Evenhand.Solver.Control;
using Evenhand.Solver.Model;

namespace Evenhand.Solver.Search.Local;

/// <summary>
/// Every agent's view of every bundle, laid out so that a trade between two agents is priced for eight onlookers at a time.
/// Values are rounded to 30 bits and load limits do not shorten what is counted, so it only guides: the feasibility checker decides.
/// It is <see cref="EnvyRule"/> in vectors. One extra holder keeps the leftovers: she envies nobody, and each agent counts her bundle as
/// her own floor. One extra type stands for no item.
/// </summary>
internal sealed partial class EnvyMatrix
{
    private const int Lanes = 8;
    private const float Unbounded = 1e20f;
    private const int PointsForHeadStarts = 256;
    private const int MostAgents = 1000;
    private const long MostPairs = 4_000_000;

    private readonly int holders;
    private readonly int width;
    private readonly int[] values;

    // The item set aside is the one with the largest key: its value under EF1, its value inverted under EFX.
    private readonly int[] keys;
    private readonly int keyMask;
    private readonly bool setsAside;

    // Without chores or a cap, the relief is just the item set aside, and what is counted stays in whole points.
    private readonly bool isPlain;
    private readonly ChoreRelief[]? chores;
    private readonly float[] ownRelief;
    private readonly float[] allowance;
    private readonly int[] headStarts;
    private readonly int[] sum;
    private readonly int[] firstKey;
    private readonly int[] secondKey;
    private readonly float[] perEntitlement;
    private readonly float[] own;
    private readonly float[] countedOf;
    private readonly float[] countedBy;

    public EnvyMatrix(SparseModel model)
    {
        holders = model.Agents + 1;
        width = Simd.Padded(holders);
        values = new int[(model.Types + 1) * width];
        keys = new int[values.Length];
        keyMask = model.Envy.SetsAsideLeast ? int.MaxValue : 0;
        isPlain = !model.HasNegatives && model.Envy.Cap is null;
        chores = model.HasNegatives ? new ChoreRelief[width] : null;
        perEntitlement = new float[width];
        allowance = new float[width];
        ownRelief = new float[width];
        PointsPerUnit = new double[model.Agents];
        HeadStarts? starts = model.Envy.Starts;
        headStarts = new int[starts is null ? 0 : holders * width];
        long lightest = model.Weight.Min();
        for (int agent = 0; agent < model.Agents; agent++)
        {
            perEntitlement[agent] = (float)((double)lightest / model.Weight[agent]);
            double largest = model.Incidence.Magnitude[agent] + (starts?.Largest(agent) ?? 0);
            PointsPerUnit[agent] = Math.Min(starts is null ? 1 : PointsForHeadStarts, (1 << 30) / largest);
            for (int holder = 0; holder < model.Agents && starts is not null; holder++)
            {
                headStarts[(holder * width) + agent] = (int)Math.Round(starts.Roughly(agent, holder) * PointsPerUnit[agent]);
            }

            double allowed = (double)(model.Envy.Cap?.Allowance(agent, agent) ?? Int128.MaxValue) / model.Weight[agent];
            allowance[agent] = (float)Math.Min(allowed * PointsPerUnit[agent] * perEntitlement[agent], Unbounded);
            foreach ((int type, long units) in model.Values[agent])
            {
                int value = values[(type * width) + agent] = Math.Sign(units) * (int)Math.Ceiling(Math.Abs(units) * PointsPerUnit[agent]);
                keys[(type * width) + agent] = model.Envy.SetsAside && value > 0 ? value ^ keyMask : 0;
            }
        }

        setsAside = model.Envy.SetsAside;
        (sum, firstKey, secondKey) = (new int[holders * width], new int[holders * width], new int[holders * width]);
        (countedOf, countedBy) = (new float[holders * width], new float[width * width]);
        failingOf = new int[width];
        (own, prices, penaltyTowards, shortfallOf) = (new float[width], new float[width], new float[width], new float[width]);
        AddFloors(model);
    }

    /// <summary>How each agent's units were rounded to the matrix's points.</summary>
    public double[] PointsPerUnit { get; }

    public int Width => width;

    /// <summary>It holds every pair of agents, so it suits only so many.</summary>
    public static bool Fits(SparseModel model) => model is { Agents: <= MostAgents, Pairs: <= MostPairs };

    /// <summary>What her bundle would be worth to her, over her entitlement, were she to give one type and get another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float OwnAfter(int agent, int given, int taken) =>
        (sum[(agent * width) + agent] - values[(given * width) + agent] + values[(taken * width) + agent]) * perEntitlement[agent];

    /// <summary>Takes the holder's bundle anew, as one type for each copy.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    public void Set(int holder, ReadOnlySpan<int> copies, int[] typeOfCopy)
    {
        for (int block = 0; block < width; block += Lanes)
        {
            Recount(holder, block, copies, typeOfCopy);
        }

        Publish(holder, copies, typeOfCopy);
    }

    /// <summary>
    /// The same, for a bundle that has only given one type and got another. Returns how many blocks of onlookers had to look at all of it.
    /// </summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    public int Exchange(int holder, int given, int taken, ReadOnlySpan<int> copies, int[] typeOfCopy)
    {
        int recounted = 0;
        for (int block = 0; block < width; block += Lanes)
        {
            int at = (holder * width) + block;
            (Vector256<int> first, Vector256<int> second) = (Load(firstKey, at), Load(secondKey, at));
            (Vector256<int> lost, Vector256<int> gained) = (Load(keys, (given * width) + block), Load(keys, (taken * width) + block));
            if (Vector256.GreaterThanOrEqualAny(lost, Vector256.Max(second, Vector256<int>.One)))
            {
                Recount(holder, block, copies, typeOfCopy);
                recounted++;
                continue;
            }

            Vector256<int> total = Load(sum, at) + Load(values, (taken * width) + block) - Load(values, (given * width) + block);
            Store(at, total, Vector256.Max(first, gained), Vector256.Max(second, Vector256.Min(first, gained)));
        }

        Publish(holder, copies, typeOfCopy);
        return recounted;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Recount(int holder, int block, ReadOnlySpan<int> copies, int[] typeOfCopy)
    {
        Vector256<int> total = headStarts.Length == 0 ? default : Load(headStarts, (holder * width) + block);
        (Vector256<int> first, Vector256<int> second) = (default, default);
        foreach (int copy in copies)
        {
            Vector256<int> key = Load(keys, (typeOfCopy[copy] * width) + block);
            total += Load(values, (typeOfCopy[copy] * width) + block);
            (first, second) = (Vector256.Max(first, key), Vector256.Max(second, Vector256.Min(first, key)));
        }

        Store((holder * width) + block, total, first, second);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store(int at, Vector256<int> total, Vector256<int> first, Vector256<int> second)
    {
        total.CopyTo(sum, at);
        first.CopyTo(firstKey, at);
        second.CopyTo(secondKey, at);
    }

    /// <summary>Brings the envy around the holder into line with her sums and keys.</summary>
    [MethodImpl(Simd.OptimizedAtOnce)]
    private void Publish(int holder, ReadOnlySpan<int> copies, int[] typeOfCopy)
    {
        Tally(holder, -1);
        if (chores is not null && setsAside)
        {
            RecountChores(holder, copies, typeOfCopy, chores);
        }

        for (int block = 0, at = holder * width; block < width; block += Lanes, at += Lanes)
        {
            Counted(holder, block, Load(sum, at), Load(firstKey, at), Load(ownRelief, block)).CopyTo(countedOf, at);
        }

        own[holder] = sum[(holder * width) + holder] * perEntitlement[holder];
        for (int agent = 0; agent < holders; agent++)
        {
            countedBy[(agent * width) + holder] = countedOf[(holder * width) + agent];
        }

        Tally(holder, 1);
    }

    /// <summary>All ones in the agent's lane, if she is in the block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> LaneOf(int agent, int block) =>
        Vector256.Equals(Vector256<int>.Indices, Vector256.Create(agent - block)).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<T> Load<T>(T[] array, int index) =>
        Vector256.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(array), (nuint)index);

    private void AddFloors(SparseModel model)
    {
        int nobody = model.Agents;
        for (int agent = 0; agent < model.Agents; agent++)
        {
            double points =
                ((model.Floors?[agent] ?? long.MinValue) * PointsPerUnit[agent]) + headStarts.ElementAtOrDefault((agent * width) + agent);
            double floor = points * perEntitlement[agent];
            countedBy.AsSpan((agent * width) + nobody, width - nobody).Fill(-Unbounded);
            countedOf[(nobody * width) + agent] = model.Floors?[agent] > long.MinValue ? (float)floor : -Unbounded;
            countedBy[(agent * width) + nobody] = countedOf[(nobody * width) + agent];
        }

        Tally(nobody, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> CountedAfter(
        int holder, int block, Vector256<int> change, Vector256<int> lostKey, Vector256<int> gainedKey, Vector256<float> ofChores)
    {
        int at = (holder * width) + block;
        if (holder == holders - 1)
        {
            return Load(countedOf, at);
        }

        Vector256<int> first = Load(firstKey, at);
        Vector256<int> kept = Vector256.ConditionalSelect(Vector256.Equals(first, lostKey), Load(secondKey, at), first);
        return Counted(holder, block, Load(sum, at) + change, Vector256.Max(kept, gainedKey), ofChores);
    }

    /// <summary>What a block of onlookers count of the holder's bundle, over her entitlement, less their relief.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> Counted(int holder, int block, Vector256<int> total, Vector256<int> key, Vector256<float> ofChores)
    {
        Vector256<int> setAside = SetAside(key);
        if (isPlain)
        {
            return Vector256.ConvertToSingle(total - setAside) * perEntitlement[holder];
        }

        Vector256<float> relief = Relief(Vector256.ConvertToSingle(setAside) * perEntitlement[holder], ofChores, Load(allowance, block));
        return (Vector256.ConvertToSingle(total) * perEntitlement[holder]) - relief;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<int> SetAside(Vector256<int> key) =>
        Vector256.AndNot(key ^ Vector256.Create(keyMask), Vector256.Equals(key, Vector256<int>.Zero));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<float> Relief(Vector256<float> ofGood, Vector256<float> ofChore, Vector256<float> allowed)
    {
        (Vector256<float> less, Vector256<float> more) = (Vector256.MinNative(ofGood, ofChore), Vector256.MaxNative(ofGood, ofChore));
        return Vector256.MinNative(keyMask == 0 ? more : Vector256.ConditionalSelect(Positive(less), less, more), allowed);
    }
}
