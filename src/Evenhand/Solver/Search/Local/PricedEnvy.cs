using System.Runtime.InteropServices;
using Evenhand.Common;
using Evenhand.Instances;
using Evenhand.Solver.Model;

namespace Evenhand.Solver.Search.Local;

/// <summary>The forbidden envy of a solution that is being changed, at a price for each agent. Each step returns its effort.</summary>
internal sealed class PricedEnvy
{
    private const float HighestPrice = 1e5f;

    private readonly MutableSolution current;
    private readonly EnvyMatrix matrix;
    private readonly float[] leastPrice;
    private readonly int[] types;
    private readonly List<int> copies = [];

    /// <summary>Envy as large as an agent's largest value costs at least <paramref name="leastWeight"/>.</summary>
    public PricedEnvy(MutableSolution current, double leastWeight)
    {
        this.current = current;
        SparseModel model = current.Model;
        matrix = new(model);
        types = Arithmetic.Indexes(model.Types);
        leastPrice = new float[model.Agents];
        for (int agent = 0; agent < model.Agents; agent++)
        {
            leastPrice[agent] = (float)(leastWeight / Math.Max(1, model.Largest[agent]) / matrix.PointsPerUnit[agent]);
            matrix.SetPrice(agent, leastPrice[agent]);
            matrix.Set(agent, CopiesOf(agent), types);
        }
    }

    public bool IsFair => matrix.IsFair;

    public static bool Fits(SparseModel model) => model.EnvyBinds && EnvyMatrix.Fits(model);

    /// <summary>The first envious agent from a random place on, or -1.</summary>
    public int AnyoneEnvious(ref SplitMix64 random) => matrix.NextEnvious(random.Below(leastPrice.Length));

    /// <summary>The cost of all the envy that has either party on either side.</summary>
    public double Around(in Swap swap) => matrix.PenaltyAround(swap.Agent, PartnerOf(swap));

    /// <summary>The same once the swap is made.</summary>
    public double After(in Swap swap, ref long work)
    {
        work += 10 + matrix.Width;
        return matrix.PenaltyAfter(swap.Agent, PartnerOf(swap), TypeOf(swap.Given), TypeOf(swap.Taken));
    }

    /// <summary>Called once the swap is made.</summary>
    public long Follow(in Swap swap)
    {
        long Show(int holder, int given, int taken) => holder < 0
            ? 0
            : 50 + (4 * matrix.Width) + (2 * matrix.Exchange(holder, TypeOf(given), TypeOf(taken), CopiesOf(holder), types) * copies.Count);
        return Show(swap.Agent, swap.Given, swap.Taken) + Show(swap.Partner, swap.Taken, swap.Given);
    }

    public long Raise(float factor)
    {
        long work = 2 * leastPrice.Length;
        for (int agent = 0; agent < leastPrice.Length; agent++)
        {
            if (matrix.IsEnvious(agent))
            {
                matrix.SetPrice(agent, Math.Min(matrix.Price(agent) * factor, leastPrice[agent] * HighestPrice));
                work += matrix.Width / 6;
            }
        }

        return work;
    }

    public long Lower(float factor)
    {
        for (int agent = 0; agent < leastPrice.Length; agent++)
        {
            matrix.SetPrice(agent, Math.Max(matrix.Price(agent) * factor, leastPrice[agent]));
        }

        matrix.Total();
        return matrix.Width * (5L + (matrix.Width / 8));
    }

    private int PartnerOf(in Swap swap) => swap.Partner < 0 ? leastPrice.Length : swap.Partner;

    private int TypeOf(int type) => type < 0 ? types.Length : type;

    private ReadOnlySpan<int> CopiesOf(int agent)
    {
        copies.Clear();
        foreach ((int type, int count) in current.Bundle(agent))
        {
            for (int copy = 0; copy < count; copy++)
            {
                copies.Add(type);
            }
        }

        return CollectionsMarshal.AsSpan(copies);
    }
}
